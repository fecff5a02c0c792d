<script setup lang="ts">
import { RotateCcw, WandSparkles } from '@lucide/vue';
import { computed } from 'vue';
import { InputError } from '#shared/failure';
import type { TimeSpan } from '#shared/warnings';
import { hasTwoWindows, isWindowChosen, type WindowName } from '#shared/windows';
import IconButton from '../common/IconButton.vue';
import NumberField from '../common/NumberField.vue';
import { useRunState } from './run-state';

const state = useRunState();
const { viewport } = state;

const kind = computed(() => state.stored?.kind ?? null);
const windows = computed((): { name: WindowName; caption: string; label: string; hint: string }[] =>
  hasTwoWindows(kind.value)
    ? [
        {
          name: 'wave',
          caption: 'Window of the wave',
          label: 'Wave window',
          hint: 'For the probes: after the ramp, and before the model’s echo',
        },
        {
          name: 'model',
          caption: 'of the model',
          label: 'Window',
          hint: 'For the responses: once they have settled, and before the echoes',
        },
      ]
    : [
        {
          name: 'model',
          caption: 'Window',
          label: 'Window',
          hint: 'The part of the record that is analysed, for every channel',
        },
      ],
);

const isChosen = (name: WindowName) => Boolean(state.run && isWindowChosen(state.run, name));
const canBeFound = computed(() => kind.value !== null);
const isFound = computed(
  () => windows.value.every(({ name }) => !isChosen(name)) && state.shownWindow('model') !== null,
);

/** An emptied edge goes back to that end of the record. */
const setEdge = (name: WindowName, edge: keyof TimeSpan) => (timeS: number | null) =>
  state.setWindow((settled) => {
    const { record } = viewport;
    const span: TimeSpan = { ...(settled(name) ?? record), [edge]: timeS ?? record[edge] };
    const { fromS } = span;
    // A later window is typed start first, when the end is still the old one.
    const toS = edge === 'fromS' && fromS >= span.toS ? record.toS : span.toS;
    if (toS <= fromS) throw new InputError('The window must end after it starts.');
    const isWhole = fromS <= record.fromS && toS >= record.toS && !hasTwoWindows(kind.value);
    return isWhole ? 'whole' : { name, span: { fromS, toS } };
  });

function shownEdge(name: WindowName, edge: keyof TimeSpan): number | null {
  const window = state.shownWindow(name);
  return window && viewport.tidy(window[edge]);
}
</script>

<template>
  <span class="inline">
    <span v-for="{ name, caption, label, hint } in windows" :key="name" class="inline" :title="hint">
      <span class="muted">{{ caption }}</span>
      <NumberField
        :value="shownEdge(name, 'fromS')"
        :label="`${label} start`"
        :placeholder="String(viewport.tidy(-Infinity))"
        :save="setEdge(name, 'fromS')"
      />
      <span class="muted">to</span>
      <NumberField
        :value="shownEdge(name, 'toS')"
        :label="`${label} end`"
        :placeholder="String(viewport.tidy(Infinity))"
        :save="setEdge(name, 'toS')"
      />
      <span class="muted">s</span>
    </span>
    <span
      v-if="isFound"
      class="found"
      title="Keelmark found this from the record. Drag an edge, or type, to overrule it."
      >found</span
    >
    <IconButton
      v-else-if="canBeFound && windows.some(({ name }) => isChosen(name))"
      :icon="WandSparkles"
      label="Find the window"
      @click="state.setWindow('found')"
    />
    <IconButton
      v-if="!hasTwoWindows(kind)"
      :icon="RotateCcw"
      label="Analyse the whole record"
      :disabled="!state.shownWindow('model')"
      @click="state.setWindow('whole')"
    />
  </span>
</template>

<style scoped>
.inline :deep(input) {
  width: 70px;
  text-align: right;
}

.found {
  padding: 1px 8px;
  border-radius: 10px;
  background: var(--accent-tint);
  color: var(--accent);
  font-size: 13px;
}
</style>
