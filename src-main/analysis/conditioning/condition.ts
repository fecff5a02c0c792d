import { counted, percent, period, trimmed } from '#shared/format';
import { resampledBase, type Recipe } from '#shared/shown-run';
import { note, warning, type Warning } from '#shared/warnings';
import { placesText } from '../quality/inspection';
import { unsettledPeriods } from '../signal/butterworth';
import { derivative, displacementOf, UNSETTLED_PERIODS } from '../signal/calculus';
import { antiAliasHz, resampled } from '../signal/resample';
import { sampleStatistics } from '../signal/sample-statistics';
import {
  blankEnds,
  joinedStretches,
  stretchIn,
  timeAt,
  totalLength,
  validStretches,
  windowed,
  type Series,
  type Stretch,
} from '../signal/series';
import { bandPass, detrend } from './filters';
import { shareLostInIntegration } from './integration-loss';
import { despike, fillGaps, rebuildClipped, unwrap } from './repairs';
import { runInLength, withRunIn } from './run-in';

/** Of the variance. */
const MOST_QUIET_LOSS = { resampling: 0.02, integration: 0.05 };

const leftOutText = (seconds: number) =>
  `Within ${period(seconds)} s of a gap or an end of the record it is unknown, and left out.`;

export interface Conditioned {
  /** Inside the window. */
  series: Series;
  /** After the repairs, but before any step that would smooth a sensor's fault out of sight. */
  sensed: Series;
  /** Of `sensed`. */
  excluded: Stretch[];
  isDerivative?: boolean;
  /** What was done. */
  warnings: Warning[];
}

export const asRecorded = (series: Series): Conditioned => ({ series, sensed: series, excluded: [], warnings: [] });

/** Whether the samples inside the window differ from what they would be without one. */
export function dependsOnWindow({ conditioning, derivation }: Recipe): boolean {
  const { despike, rebuildClipped, detrend, fillGapsS, unwrapTurn, highPassHz, lowPassHz, resampleHz } = conditioning;
  return [derivation, despike, rebuildClipped, detrend, fillGapsS, unwrapTurn, highPassHz, lowPassHz, resampleHz].some(
    Boolean,
  );
}

export function changesSamples(recipe: Recipe): boolean {
  const { factor, offset, inverted, excluded } = recipe.conditioning;
  return (
    recipe.scaleFactor !== 1 ||
    factor !== 1 ||
    offset !== 0 ||
    inverted ||
    excluded.length > 0 ||
    dependsOnWindow(recipe)
  );
}

function resample(
  series: Series,
  { stored, conditioning: { resampleHz }, window }: Recipe,
  warnings: Warning[],
): Series {
  if (resampleHz === null) return series;
  const grid = resampledBase(stored, resampleHz);
  const from = Math.ceil((series.startS - grid.startS) * resampleHz - 1e-6);
  const to = Math.floor((timeAt(series, series.samples.length - 1) - grid.startS) * resampleHz + 1e-6) + 1;
  const result = resampled(series, {
    ...grid,
    startS: grid.startS + from / resampleHz,
    length: Math.max(0, to - from),
  });
  const cornerHz = antiAliasHz(series.sampleRateHz, resampleHz);
  const [before, after] = [series, result].map((one) => sampleStatistics(windowed(one, window).samples).std ?? 0);
  const lostShare = before ? 1 - (after / before) ** 2 : 0;
  if (cornerHz === null || lostShare <= MOST_QUIET_LOSS.resampling) return result;

  const unsettledS = unsettledPeriods(Math.sqrt(before ** 2 - after ** 2), after) / cornerHz;
  for (const { from, to } of validStretches(result.samples))
    blankEnds(result.samples.subarray(from, to), Math.ceil(unsettledS * resampleHz));
  const message = `The lower rate cannot hold ${percent(lostShare)} of the variance, which is lost. ${leftOutText(unsettledS)}`;
  warnings.push({ ...warning('resampled', message), lostShare });
  return result;
}

function integrationWarning(acceleration: Series, lowestHz: number): Warning {
  const lostShare = shareLostInIntegration(acceleration, lowestHz);
  const done = `Integrated twice above ${trimmed(lowestHz, 4)} Hz`;
  const ends = leftOutText(UNSETTLED_PERIODS / lowestHz);
  const loss = `That cuts about ${percent(lostShare)} off the variance of the motion, so σ is too low. Lower that frequency.`;
  const found =
    lostShare > MOST_QUIET_LOSS.integration
      ? warning('conditioned', `${done}. ${loss} ${ends}`)
      : note('conditioned', `${done}; slower motion is not in it. ${ends}`);
  return { ...found, lostShare };
}

function derive(series: Series, { derivation, conditioning: { integrationHz } }: Recipe, warnings: Warning[]): Series {
  if (!derivation) return series;
  let derived: Series;
  if (derivation.kind === 'displacement' && integrationHz !== null) {
    derived = displacementOf(series, integrationHz);
    warnings.push(integrationWarning(series, integrationHz));
  } else derived = derivative(series, derivation.kind === 'velocity' ? 1 : 2);
  return { ...derived, samples: derived.samples.map((value) => value * derivation.factor) };
}

/** Calibrated and scaled, with the excluded stretches missing. */
function calibrated(raw: Series, { conditioning, scaleFactor }: Recipe): { series: Series; excluded: Stretch[] } {
  const { factor, offset, inverted } = conditioning;
  const gain = (inverted ? -1 : 1) * scaleFactor;
  const series = { ...raw, samples: raw.samples.map((value) => gain * (factor * value + offset)) };
  const excluded = joinedStretches(conditioning.excluded.map((span) => stretchIn(series, span)));
  for (const { from, to } of excluded) series.samples.fill(NaN, from, to);
  return { series, excluded };
}

/** The steps after the repairs. They run in on the record beyond the window, so that they have settled at its edges. */
function processed(sensed: Series, record: Series, recipe: Recipe, warnings: Warning[]): Series {
  const { conditioning } = recipe;
  const reach = runInLength(recipe);
  if (reach === 0 && !conditioning.detrend) return sensed;
  const { from, to } = recipe.window ? stretchIn(record, recipe.window) : { from: 0, to: record.samples.length };
  const first = Math.max(0, from - reach);
  const raw = { ...record, samples: record.samples.subarray(first, to + reach), startS: timeAt(record, first) };
  const around = raw.samples.length > to - from ? calibrated(raw, recipe).series : sensed;
  const { series, window } = withRunIn(sensed, around, { from: from - first, to: to - first });

  if (conditioning.detrend) detrend(series, window);
  if (conditioning.highPassHz !== null || conditioning.lowPassHz !== null)
    warnings.push(...bandPass(series, window, conditioning));
  const result = derive(resample(series, recipe, warnings), recipe, warnings);
  return conditioning.resampleHz === null
    ? { ...sensed, samples: result.samples.subarray(window.from, window.to) }
    : windowed(result, recipe.window);
}

/** Applies a recipe, in the order that the manual states. The stored samples are left as they are. */
export function condition(stored: Float64Array, recipe: Recipe): Conditioned {
  const { conditioning } = recipe;
  const { unwrapTurn, fillGapsS } = conditioning;
  const record = { samples: stored, startS: recipe.stored.startS, sampleRateHz: recipe.stored.sampleRateHz };
  const raw = windowed(record, recipe.window);
  if (!changesSamples(recipe)) return asRecorded(raw);

  const { series: sensed, excluded } = calibrated(raw, recipe);
  const warnings: Warning[] = [];
  if (excluded.length > 0) {
    const count = totalLength(excluded);
    const message = `${counted(count, 'sample')} (${percent(count / sensed.samples.length)}) ${count === 1 ? 'is' : 'are'} excluded, ${placesText(sensed, excluded)}, and counted as missing.`;
    warnings.push(note('conditioned', message));
  }
  // Ahead of the repairs, so that they see a continuous angle and do not take a wrap for a spike.
  if (unwrapTurn !== null) warnings.push(...unwrap(sensed, unwrapTurn, recipe.sourceUnit));
  if (conditioning.despike) warnings.push(...despike(sensed));
  if (conditioning.rebuildClipped) warnings.push(...rebuildClipped(sensed));
  if (fillGapsS !== null) warnings.push(...fillGaps(sensed, fillGapsS, excluded));

  const series = processed(sensed, record, recipe, warnings);
  const isDerivative = recipe.derivation !== null && recipe.derivation.kind !== 'displacement';
  return { series, sensed, excluded, isDerivative, warnings };
}

/** The whole record for drawing. Inside the window it holds the very samples that are analysed. */
export function conditionWhole(stored: Float64Array, recipe: Recipe): Series {
  const whole = condition(stored, { ...recipe, window: null }).series;
  if (recipe.window && dependsOnWindow(recipe)) {
    const inside = condition(stored, recipe).series;
    if (inside.samples.length)
      whole.samples.set(inside.samples, Math.round((inside.startS - whole.startS) * whole.sampleRateHz));
  }
  return whole;
}
