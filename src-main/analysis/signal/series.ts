import type { TimeSpan } from '#shared/warnings';

/** Evenly spaced samples; a missing one is NaN. */
export interface Series {
  samples: Float64Array;
  startS: number;
  sampleRateHz: number;
}

/** The samples from `from` up to, but not including, `to`. */
export interface Stretch {
  from: number;
  to: number;
}

export const timeAt = ({ startS, sampleRateHz }: Series, index: number): number => startS + index / sampleRateHz;

export const spanOfStretch = (series: Series, { from, to }: Stretch): TimeSpan => ({
  fromS: timeAt(series, from),
  toS: timeAt(series, Math.max(from, to - 1)),
});

/** In samples. A typed edge keeps the sample that it names, even if the file's time was rounded. */
const EDGE_TOLERANCE = 0.01;

/** The samples inside a span, both edges included. */
export function stretchIn({ samples, startS, sampleRateHz }: Series, { fromS, toS }: TimeSpan): Stretch {
  const within = (index: number) => Math.min(samples.length, Math.max(0, index));
  const from = within(Math.ceil((fromS - startS) * sampleRateHz - EDGE_TOLERANCE));
  const to = within(Math.floor((toS - startS) * sampleRateHz + EDGE_TOLERANCE) + 1);
  return { from, to: Math.max(from, to) };
}

export function windowed(series: Series, window: TimeSpan | null): Series {
  if (!window) return series;
  const { from, to } = stretchIn(series, window);
  return { ...series, samples: series.samples.subarray(from, to), startS: timeAt(series, from) };
}

/** The first place from `from` that is missing, or that is not; the length if there is none. */
function nextWhere(samples: Float64Array, from: number, missing: boolean): number {
  let i = from;
  while (i < samples.length && Number.isNaN(samples[i]) !== missing) i++;
  return i;
}

function stretchesWhere(samples: Float64Array, missing: boolean): Stretch[] {
  if (!samples.includes(NaN)) return missing || samples.length === 0 ? [] : [{ from: 0, to: samples.length }];
  const stretches: Stretch[] = [];
  for (let from = nextWhere(samples, 0, missing); from < samples.length;) {
    const to = nextWhere(samples, from, !missing);
    stretches.push({ from, to });
    from = nextWhere(samples, to, missing);
  }
  return stretches;
}

export const validStretches = (samples: Float64Array): Stretch[] => stretchesWhere(samples, false);
export const gapsIn = (samples: Float64Array): Stretch[] => stretchesWhere(samples, true);

/** Makes so many values missing at each end. */
export function blankEnds(values: Float64Array, count: number): void {
  values.fill(NaN, 0, count).fill(NaN, Math.max(0, values.length - count));
}

export const totalLength = (stretches: Stretch[]): number =>
  stretches.reduce((sum, { from, to }) => sum + to - from, 0);

export const longestOf = (stretches: Stretch[]): Stretch | undefined =>
  stretches.reduce<Stretch | undefined>(
    (most, stretch) => (most && most.to - most.from >= stretch.to - stretch.from ? most : stretch),
    undefined,
  );

/** In order, without the empty ones, and with those that touch made one. */
export function joinedStretches(stretches: Stretch[]): Stretch[] {
  const joined: Stretch[] = [];
  for (const { from, to } of [...stretches].sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (to > from) joined.push({ from, to });
  }
  return joined;
}

export const durationOf = ({ fromS, toS }: TimeSpan): number => toS - fromS;
