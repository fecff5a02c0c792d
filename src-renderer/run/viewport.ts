import { computed, reactive, shallowRef, ref, type Ref } from 'vue';
import { instant } from '#shared/format';
import type { TimeSpan } from '#shared/warnings';
import type { WindowName } from '#shared/windows';

export type DragTool = 'zoom' | 'pan' | 'window';

const LEAST_SAMPLES_IN_VIEW = 4;

/** The part of the time axis that all of a run's traces show. */
export function createViewport(record: Ref<TimeSpan>, sampleRateHz: Ref<number>) {
  const zoomed = shallowRef<TimeSpan | null>(null);
  const leastLength = computed(() => LEAST_SAMPLES_IN_VIEW / sampleRateHz.value);
  const whole = computed(() => ({
    fromS: record.value.fromS,
    toS: Math.max(record.value.toS, record.value.fromS + leastLength.value),
  }));
  const view = computed(() => zoomed.value ?? whole.value);
  const length = computed(() => view.value.toS - view.value.fromS);

  function show(span: TimeSpan | null): void {
    const { fromS: start, toS: end } = whole.value;
    const wanted = span && Math.max(span.toS - span.fromS, leastLength.value);
    if (!span || !wanted || wanted >= end - start) {
      zoomed.value = null;
      return;
    }
    const fromS = Math.min(Math.max((span.fromS + span.toS - wanted) / 2, start), end - wanted);
    zoomed.value = { fromS, toS: fromS + wanted };
  }

  /** The time `aboutS` stays where it is on screen. */
  function zoom(factor: number, aboutS = view.value.fromS + length.value / 2): void {
    const scale = Math.max(factor, leastLength.value / length.value);
    show({ fromS: aboutS + (view.value.fromS - aboutS) * scale, toS: aboutS + (view.value.toS - aboutS) * scale });
  }

  const pan = (seconds: number) => show({ fromS: view.value.fromS + seconds, toS: view.value.toS + seconds });

  /** Inside the record, and with no more decimals than tell samples apart. */
  const tidy = (timeS: number): number =>
    Number(instant(Math.min(Math.max(timeS, record.value.fromS), record.value.toS), sampleRateHz.value));

  return reactive({
    record,
    view,
    length,
    isZoomed: computed(() => zoomed.value !== null),
    tool: ref<DragTool>('zoom'),
    /** What is being dragged out, on every trace at once. */
    dragged: shallowRef<{ tool: DragTool; span: TimeSpan; window: WindowName } | null>(null),
    pointerS: ref<number | null>(null),
    show,
    zoom,
    pan,
    tidy,
  });
}

export type Viewport = ReturnType<typeof createViewport>;
