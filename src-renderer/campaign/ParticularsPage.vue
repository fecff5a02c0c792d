<script setup lang="ts">
import { joined, plainText, symbol, type Label } from '#shared/label';
import { withPointRenamed } from '#shared/operability/settings';
import {
  CAMPAIGN_KIND_LABELS,
  LOADING_QUANTITIES,
  loadingFieldsSchema,
  namedPointSchema,
  particularsSchema,
  type LoadingFields,
  type NamedPoint,
  type Particulars,
} from '#shared/particulars';
import LabelText from '../common/LabelText.vue';
import NumberField from '../common/NumberField.vue';
import { optionsOf, withBlank } from '../common/options';
import SelectField from '../common/SelectField.vue';
import TextField from '../common/TextField.vue';
import MotionsPanel from '../criteria/MotionsPanel.vue';
import { useChannelNames, useOperability } from '../criteria/operability';
import PointDetails from '../criteria/PointDetails.vue';
import { useCampaign } from './campaign';
import EditableList from './EditableList.vue';

defineProps<{ particulars: Particulars }>();
const [campaign, operability] = [useCampaign(), useOperability()];
const channelNames = useChannelNames();

type KeyOf<Value> = { [Key in keyof Particulars]-?: Particulars[Key] extends Value ? Key : never }[keyof Particulars];
type FormField = { label: Label; width?: string; placeholder?: string } & (
  | { type: 'text' | 'notes' | 'date'; key: KeyOf<string | null> }
  | { type: 'number'; key: KeyOf<number | null> }
  | { type: 'kind'; key: 'kind' }
);

const FORMS: Record<string, FormField[]> = {
  Campaign: [
    { type: 'text', key: 'title', label: 'Title on the sheets', width: 'span-2' },
    { type: 'text', key: 'client', label: 'Client' },
    { type: 'text', key: 'facility', label: 'Facility' },
    { type: 'text', key: 'engineer', label: 'Engineer' },
    { type: 'kind', key: 'kind', label: 'Kind of test' },
    { type: 'date', key: 'startDate', label: 'First day' },
    { type: 'date', key: 'endDate', label: 'Last day' },
    { type: 'number', key: 'scale', label: 'Model scale, 1 to' },
    { type: 'number', key: 'basinDensityKgM3', label: 'Basin water density [kg/m³]' },
    { type: 'number', key: 'seaDensityKgM3', label: 'Sea water density [kg/m³]' },
    { type: 'notes', key: 'notes', label: 'Notes', width: 'span-all' },
  ],
  'Vessel, at full scale': [
    { type: 'text', key: 'vesselName', label: 'Vessel name' },
    { type: 'number', key: 'lppM', label: joined('Length ', symbol('L_{pp}'), ' [m]') },
    { type: 'number', key: 'beamM', label: 'Beam [m]' },
    { type: 'text', key: 'motionReference', label: 'Motions refer to', placeholder: 'such as the centre of gravity' },
  ],
};

const POINT_AXES = (['x', 'y', 'z'] as const).map((name) => ({ key: `${name}M` as const, name, unit: 'm' }));

const save = (key: keyof Particulars, value: unknown) => campaign.updateParticulars(() => ({ [key]: value }));

function addLoading(): Promise<void> {
  const blanks = Object.fromEntries(LOADING_QUANTITIES.map(({ key }) => [key, null]));
  return campaign.addLoading({ ...blanks, name: `Condition ${campaign.loadings.length + 1}` } as LoadingFields);
}

const changePoints = (update: (points: NamedPoint[]) => NamedPoint[]) =>
  campaign.updateParticulars(({ points }) => ({ points: update(points) }));

const addPoint = (point: NamedPoint) => changePoints((points) => [...points, point]);

async function savePoint({ name }: NamedPoint, index: number, changes: Partial<NamedPoint>): Promise<void> {
  await changePoints((points) => points.with(index, { ...points[index], ...changes }));
  const renamed = changes.name?.trim();
  if (renamed && !operability.pointNames.includes(name.trim()))
    await operability.change((settings) => withPointRenamed(settings, name, renamed));
}

async function removePoint(point: NamedPoint, index: number): Promise<void> {
  await changePoints((points) => points.toSpliced(index, 1));
  campaign.tellWithUndo(`Deleted ${point.name}.`, () => addPoint(point));
}
</script>

<template>
  <header class="page-header">
    <h1>Particulars</h1>
    <span class="muted">Saved as you type, and printed in the title block of each sheet</span>
  </header>
  <div class="page-body">
    <section v-for="(fields, title) in FORMS" :key="title" class="panel">
      <h2 class="panel-header">{{ title }}</h2>
      <div class="form-grid">
        <label v-for="field in fields" :key="field.key" class="field" :class="field.width">
          <LabelText :label="field.label" />
          <SelectField
            v-if="field.type === 'kind'"
            :value="particulars.kind"
            :label="plainText(field.label)"
            :options="withBlank(optionsOf(CAMPAIGN_KIND_LABELS))"
            :save="(kind) => save('kind', kind)"
          />
          <NumberField
            v-else-if="field.type === 'number'"
            :value="particulars[field.key]"
            :label="plainText(field.label)"
            :schema="particularsSchema.shape[field.key]"
            :save="(value) => save(field.key, value)"
          />
          <TextField
            v-else
            :value="particulars[field.key] ?? ''"
            :label="plainText(field.label)"
            :type="field.type === 'date' ? 'date' : undefined"
            :placeholder="field.placeholder"
            :multiline="field.type === 'notes'"
            live
            :save="(text) => save(field.key, field.type === 'date' ? text || null : text)"
          />
        </label>
      </div>
    </section>
    <EditableList
      title="Loading conditions"
      noun="loading condition"
      help="Each run can name one of these."
      :rows="campaign.loadings"
      :quantities="LOADING_QUANTITIES"
      :schemas="loadingFieldsSchema.shape"
      :save="(loading, _, changes) => campaign.updateLoading(loading.id, changes)"
      @add="addLoading"
      @remove="campaign.deleteLoading"
    />
    <EditableList
      title="Named points"
      noun="point"
      help="From the reference point of the motions: x forward, y to port, z up."
      :rows="particulars.points"
      :quantities="POINT_AXES"
      :schemas="namedPointSchema.shape"
      :save="savePoint"
      @add="addPoint({ name: `Point ${particulars.points.length + 1}`, xM: null, yM: null, zM: null })"
      @remove="removePoint"
    />
    <PointDetails v-if="particulars.points.length" :points="particulars.points" :channel-names="channelNames" />
    <MotionsPanel :particulars="particulars" />
  </div>
</template>
