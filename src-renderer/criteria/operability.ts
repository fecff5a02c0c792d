import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { operabilitySettingsSchema, type OperabilitySettings } from '#shared/operability/settings';
import type { RunKind } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import { call } from '../host/host';

export type OverviewTab =
  'summary' | 'statistic' | 'overlay' | 'repeats' | 'verdicts' | 'limitingHeight' | 'response' | 'agreement';

/** The campaign's criteria and the overview's choices, and what stays on show from run to run without being saved. */
export const useOperability = defineStore('operability', () => {
  const campaign = useCampaign();
  const settings = computed(() => campaign.current?.settings.operability ?? operabilitySettingsSchema.parse({}));
  const pointNames = computed(() => [
    ...new Set(campaign.current?.particulars.points.map(({ name }) => name.trim()).filter(Boolean)),
  ]);

  /** A setting that is changed to undefined goes back to its default. */
  const change = (changesTo: (current: OperabilitySettings) => Partial<OperabilitySettings>) =>
    campaign.configure(({ operability }) => ({
      operability: operabilitySettingsSchema.parse({ ...operability, ...changesTo(operability) }),
    }));
  const setter = (key: keyof OperabilitySettings) => (value: unknown) => change(() => ({ [key]: value ?? undefined }));

  /** Until another is chosen, a campaign of regular waves opens on its response curves. */
  const chosenTab = ref<OverviewTab>();
  watch(
    () => campaign.id,
    () => (chosenTab.value = undefined),
  );
  const hasKind = (wanted: RunKind) =>
    campaign.runs.some(({ kind, channelCount }) => kind === wanted && channelCount > 0);
  const overviewTab = computed({
    get: () => chosenTab.value ?? (hasKind('regular') && !hasKind('irregular') ? 'response' : 'summary'),
    set: (tab) => (chosenTab.value = tab),
  });

  return {
    settings,
    pointNames,
    change,
    setter,
    runSection: ref<'criteria' | 'points'>('criteria'),
    overviewTab,
    isEditing: ref(false),
  };
});

/** Of every run. */
export function useChannelNames() {
  const campaign = useCampaign();
  const names = shallowRef<string[]>([]);
  watch(
    () => campaign.runs,
    async () => campaign.id && (names.value = await call('campaign.channelNames', { campaignId: campaign.id })),
    { immediate: true },
  );
  return names;
}

/** A name that was chosen stays among the options when nothing bears it any more, so that the choice is still seen. */
export const nameOptions = (blank: string, names: string[], chosen?: string | null): [string | null, string][] => [
  [null, blank],
  ...[...new Set(chosen ? [...names, chosen] : names)].map((name): [string, string] => [name, name]),
];
