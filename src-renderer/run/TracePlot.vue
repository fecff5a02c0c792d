<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watchEffect } from 'vue';
import type { ChartStyle } from '#shared/charts/style';
import { traceChart, traceMargins } from '../charts/trace-chart';
import { atScale, instant } from '#shared/format';
import { NO_TRACE, type Trace } from '#shared/results';
import type { AnalysedChannel } from '#shared/run';
import type { ShownChannel } from '#shared/shown-run';
import { withUnit } from '#shared/units';
import type { TimeSpan } from '#shared/warnings';
import ChartView from '../common/ChartView.vue';
import { usePreferences } from '../common/preferences';
import { call } from '../host/host';
import { useModelChoices } from '../models/model-choices';
import { useRunState } from './run-state';
import { traceGestures } from './trace-gestures';

const props = defineProps<{ analysed: AnalysedChannel<ShownChannel>; highlight?: TimeSpan | null }>();
const [state, preferences, choices] = [useRunState(), usePreferences(), useModelChoices()];
const { viewport } = state;
const area = useTemplateRef('area');

const FILE_COLUMNS = 2000;

const columns = ref(0);
const onScreen = ref(false);

// A trace that is scrolled out of sight is neither fetched nor drawn.
const sight = new IntersectionObserver((entries) => (onScreen.value = entries[entries.length - 1].isIntersecting));
const size = new ResizeObserver(([{ contentRect }]) => (columns.value = Math.round(contentRect.width)));
onMounted(() => [sight, size].forEach((observer) => area.value && observer.observe(area.value)));
onBeforeUnmount(() => [sight, size].forEach((observer) => observer.disconnect()));

const windowName = computed(() => state.windowFor(props.analysed.channel));
const shownWindow = computed(() => state.shownWindow(windowName.value));

const channelId = computed(() => props.analysed.channel.id);
const { needs, traces } = state.traceLoader;
watchEffect((onOutdated) => {
  const id = channelId.value;
  if (onScreen.value && columns.value)
    needs.set(id, { columns: columns.value, version: [props.analysed.channel.recipe, props.analysed.channel.blend] });
  onOutdated(() => needs.delete(id));
});
// The axis moves when the samples for it have come, so that a step is drawn once.
const loaded = computed(() => traces.get(channelId.value));
const trace = computed(() => loaded.value?.trace ?? NO_TRACE);

function draw(drawn: Trace, view: TimeSpan, style: ChartStyle, stacked: boolean) {
  const { channel, result } = props.analysed;
  const { warnings, mean } = result;
  return traceChart(
    {
      channel,
      trace: drawn,
      view,
      window: shownWindow.value,
      warnings,
      mean,
      highlight: props.highlight,
      stacked,
    },
    style,
  );
}

/** From a trace of its own, since the one on screen may be loading still. */
async function drawForFile(style: ChartStyle, _: unknown, top: number) {
  const request = {
    ...state.shownAddress,
    channelIds: [channelId.value],
    span: viewport.view,
    columns: FILE_COLUMNS,
    withEnvelope: choices.showsEnvelope,
  };
  const option = draw((await call('run.traces', request))[0], request.span, style, false);
  return { ...option, grid: { ...option.grid, top } };
}
defineExpose({ drawForFile });

const option = computed(() =>
  onScreen.value && loaded.value ? draw(trace.value, loaded.value.view, preferences.chartStyle, true) : null,
);

const inset = computed(() => {
  const { top, right, bottom, left } = traceMargins(preferences.chartStyle, true);
  return [top, right, bottom, left].map((margin) => `${margin}px`).join(' ');
});

const gestures = traceGestures(viewport, () => area.value?.getBoundingClientRect() ?? new DOMRect(), {
  name: () => windowName.value,
  set: (span) => state.setWindow({ name: windowName.value, span }),
});

const shareAt = (timeS: number) => (timeS - viewport.view.fromS) / viewport.length;
const leftAt = (timeS: number) => `${100 * shareAt(timeS)}%`;

const edges = computed(() =>
  shownWindow.value
    ? [
        { timeS: shownWindow.value.fromS, otherS: shownWindow.value.toS },
        { timeS: shownWindow.value.toS, otherS: shownWindow.value.fromS },
      ]
    : [],
);

/** The drawn sample that is nearest to the pointer. */
const readout = computed(() => {
  const { pointerS } = viewport;
  const { timeS, values } = trace.value;
  if (pointerS === null || timeS.length === 0) return null;
  const nearest = timeS.reduce(
    (best, time, index) => (Math.abs(time - pointerS) < Math.abs(timeS[best] - pointerS) ? index : best),
    0,
  );
  const { channel, result } = props.analysed;
  const value = values[nearest];
  const text =
    value === null ? 'missing' : withUnit(atScale(value, result.twoSigma && result.twoSigma / 10), channel.unit);
  return { timeS: timeS[nearest], text: `${instant(timeS[nearest], channel.sampleRateHz)} s: ${text}` };
});
</script>

<template>
  <div class="plot" :data-drawn="option && loaded && `${loaded.view.fromS} ${loaded.view.toS}`">
    <ChartView v-if="option" :option="option" :label="`Trace of ${analysed.channel.name}`" />
    <div
      ref="area"
      class="area"
      :class="viewport.tool"
      :style="{ inset }"
      tabindex="0"
      role="application"
      :aria-label="`Time axis of ${analysed.channel.name}. Plus and minus zoom, the arrows pan, 0 shows everything.`"
      @pointerdown="gestures.start"
      @pointermove="gestures.move"
      @pointerup="gestures.finish"
      @pointercancel="gestures.abandon"
      @pointerleave="viewport.pointerS = null"
      @dblclick="viewport.show(null)"
      @wheel="gestures.wheel"
      @keydown="gestures.key"
    >
      <div
        v-if="viewport.dragged?.tool === 'zoom'"
        class="selection"
        :style="{
          left: leftAt(viewport.dragged.span.fromS),
          right: `calc(100% - ${leftAt(viewport.dragged.span.toS)})`,
        }"
      />
      <div
        v-if="readout"
        class="pointer"
        :class="{ flipped: shareAt(readout.timeS) > 0.75 }"
        :style="{ left: leftAt(readout.timeS) }"
      >
        <output>{{ readout.text }}</output>
      </div>
      <div
        v-for="({ timeS, otherS }, index) in edges"
        :key="index"
        class="edge"
        title="Drag to move this edge of the window"
        :style="{ left: leftAt(timeS) }"
        @pointerdown.stop="gestures.start($event, otherS)"
      />
    </div>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  min-width: 0;
}

.area {
  position: absolute;
  overflow: hidden;
  cursor: crosshair;
  touch-action: pan-y;
  user-select: none;
}

.area.pan {
  cursor: grab;
}

.area.window {
  cursor: col-resize;
}

.area > div {
  position: absolute;
  top: 0;
  bottom: 0;
}

.selection {
  background: color-mix(in srgb, var(--accent) 18%, transparent);
}

.pointer {
  border-left: 1px solid var(--muted);
  pointer-events: none;
}

output {
  position: absolute;
  left: 4px;
  padding: 0 5px;
  border-radius: 4px;
  background: var(--ink);
  color: var(--panel);
  font-size: 12px;
  white-space: nowrap;
}

.flipped output {
  right: 5px;
  left: auto;
}

.edge {
  width: 12px;
  margin-left: -6px;
  background:
    linear-gradient(var(--accent), var(--accent)) center / 2px 100% no-repeat,
    linear-gradient(var(--accent), var(--accent)) center / 7px 20px no-repeat;
  cursor: ew-resize;
}
</style>
