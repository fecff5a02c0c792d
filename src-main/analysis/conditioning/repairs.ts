import { conversion, dimensionOf } from '#shared/dimensions';
import { counted, percent } from '#shared/format';
import { note, warning, type Warning } from '#shared/warnings';
import { clippedStretches } from '../quality/clipping';
import { inspect, placedWarning, placesText } from '../quality/inspection';
import { findSpikes } from '../quality/spikes';
import { MOST_SPAN_IN_TURNS } from '../quality/wrapping';
import { sampleStatistics } from '../signal/sample-statistics';
import { unwrapInPlace } from '../signal/unwrap';
import { gapsIn, totalLength, type Series, type Stretch } from '../signal/series';

const MOST_HARMLESS_SHARE = 0.01;
const MOST_HARMLESS_IN_MAIN_PERIODS = 0.25;
const MOST_PASSES = 5;

/** Replaces a stretch by the cubic through two samples on each side, or by a line or a level where there are fewer. */
function bridge(samples: Float64Array, { from, to }: Stretch): void {
  // Spread out, so that noise does not set the slopes.
  const spread = Math.ceil((to - from) / 3);
  const all = [from - 1 - spread, from - 1, to, to + spread];
  const knots = all.every((index) => Number.isFinite(samples[index]))
    ? all
    : [from - 1, to].filter((index) => Number.isFinite(samples[index]));
  if (knots.length === 0) return;
  for (let i = from; i < to; i++) {
    samples[i] = knots.reduce(
      (sum, knot) =>
        sum +
        knots.reduce((term, other) => (other === knot ? term : (term * (i - other)) / (knot - other)), samples[knot]),
      0,
    );
  }
}

/** Each repair changes the series in place, and says what it did. A lone spike inside a gap becomes missing. */
export function despike(series: Series): Warning[] {
  const repaired: Stretch[] = [];
  // Large spikes raise σ, and so hide smaller ones.
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const inspection = inspect(series, null);
    const spikes = inspection ? findSpikes(inspection).flatMap(({ faulty }) => faulty ?? []) : [];
    if (spikes.length === 0) break;
    for (const { from, to } of spikes) series.samples.fill(NaN, from, to);
    for (const spike of spikes) bridge(series.samples, spike);
    repaired.push(...spikes);
  }
  if (repaired.length === 0) return [];
  repaired.sort((a, b) => a.from - b.from);
  const lost = repaired.filter(({ from }) => Number.isNaN(series.samples[from]));
  const share = totalLength(repaired) / series.samples.length;
  const message =
    `${counted(totalLength(repaired), 'sample')} in ${counted(repaired.length, 'spike')} ` +
    `${totalLength(repaired) === 1 ? 'was' : 'were'} repaired, ${placesText(series, repaired)}.` +
    (lost.length ? ` ${totalLength(lost)} of them, alone in a gap, could only be left out.` : '') +
    (share > MOST_HARMLESS_SHARE
      ? ` That is ${percent(share)} of the window, so the figures rest partly on estimates.`
      : '');
  return [
    {
      ...placedWarning('spike', series, repaired, message),
      severity: share > MOST_HARMLESS_SHARE ? 'warning' : 'note',
    },
  ];
}

export function rebuildClipped(series: Series): Warning[] {
  const inspection = inspect(series, null);
  const plateaus = inspection ? clippedStretches(inspection).flatMap(({ plateaus }) => plateaus) : [];
  const { samples } = series;
  const rebuilt = plateaus.filter(({ from, to }) => Number.isFinite(samples[from - 1]) && Number.isFinite(samples[to]));
  if (!inspection || rebuilt.length === 0) return [];
  for (const plateau of rebuilt) {
    const limit = samples[plateau.from];
    const beyond = limit > inspection.mean ? Math.max : Math.min;
    bridge(samples, plateau);
    for (let i = plateau.from; i < plateau.to; i++) samples[i] = beyond(limit, samples[i]);
  }
  rebuilt.sort((a, b) => a.from - b.from);
  const message =
    `${counted(rebuilt.length, 'clipped peak')} ${rebuilt.length === 1 ? 'was' : 'were'} rebuilt from the flanks, ` +
    `${placesText(series, rebuilt)}. The largest cycles are estimates, not measurements.`;
  return [placedWarning('clipped', series, rebuilt, message)];
}

/** A gap that touches an excluded stretch, or an end, stays. */
export function fillGaps(series: Series, longestS: number, excluded: Stretch[]): Warning[] {
  const { samples, sampleRateHz } = series;
  const mainPeriod = inspect(series, null)?.mainPeriod ?? Infinity;
  const filled = gapsIn(samples).filter(
    ({ from, to }) =>
      from > 0 &&
      to < samples.length &&
      to - from <= longestS * sampleRateHz + 0.01 &&
      !excluded.some((other) => other.from < to && other.to > from),
  );
  if (filled.length === 0) return [];
  for (const gap of filled) bridge(samples, gap);
  const share = totalLength(filled) / samples.length;
  const done = `${counted(filled.length, 'gap')} of ${counted(totalLength(filled), 'sample')} in all (${percent(share)}) ${filled.length === 1 ? 'was' : 'were'} filled, ${placesText(series, filled)}.`;
  if (filled.some(({ from, to }) => to - from > MOST_HARMLESS_IN_MAIN_PERIODS * mainPeriod)) {
    return [warning('gap', `${done} Some last over a quarter of a cycle, so the cycles there are invented.`)];
  }
  return share > MOST_HARMLESS_SHARE
    ? [warning('gap', `${done} The figures rest partly on estimates.`)]
    : [note('gap', done)];
}

/** Takes the shorter way round at every step, also across a gap. A flag reaches every channel, so it spares what is no angle. */
export function unwrap({ samples }: Series, turn: number, unit: string | null): Warning[] {
  const isAngle = conversion(unit, 'rad') !== null;
  if (dimensionOf(unit) && !isAngle) return [note('conditioned', 'It is no angle, and was not unwrapped.')];
  const { min, max } = sampleStatistics(samples);
  const isChanged = unwrapInPlace(samples, turn);
  const message =
    'It spanned more than one turn before it was unwrapped, which a wrapping angle cannot. If it is none, every figure is wrong.';
  return isChanged && !isAngle && (max ?? 0) - (min ?? 0) > MOST_SPAN_IN_TURNS * turn
    ? [warning('conditioned', message)]
    : [];
}
