import { defineStore } from 'pinia';
import { computed, ref, watchEffect } from 'vue';
import { DARK, LIGHT } from '#shared/charts/style';
import { DEFAULT_PREFERENCES, type Preferences, type SheetOptions } from '#shared/preferences';
import { call, inTurn } from '../host/host';

export const usePreferences = defineStore('preferences', () => {
  const values = ref(DEFAULT_PREFERENCES);
  const systemScheme = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = ref(systemScheme.matches);
  systemScheme.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));

  const isDark = computed(() => (values.value.theme === 'system' ? systemIsDark.value : values.value.theme === 'dark'));
  const chartStyle = computed(() => (isDark.value ? DARK : LIGHT));
  const sheetOptions = computed((): SheetOptions => {
    const { paper, frequencyAxis, logFrequency, logDensity, fullScale } = values.value;
    return { paper, frequencyAxis, logFrequency, logDensity, fullScale, readingUnits: true };
  });
  watchEffect(() => (document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light'));

  async function load(): Promise<void> {
    values.value = await call('preferences.get', {});
  }

  async function update(changes: Partial<Preferences>): Promise<void> {
    await inTurn(async (send) => (values.value = await send('preferences.update', changes)));
  }

  return { values, isDark, chartStyle, sheetOptions, load, update };
});
