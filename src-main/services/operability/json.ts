import { POINT_QUANTITY_IDS } from '#shared/operability/quantities';
import type { LoadingCondition } from '#shared/particulars';
import type { Run } from '#shared/run';
import type { Followed } from '../../analysis/criteria/across-runs';
import type { Assessment } from '../../analysis/criteria/assessment';
import { isAbsent, type Absent } from '../../analysis/criteria/combination';
import { limitingHeight } from '../../analysis/criteria/limiting-height';
import { pointMeasure, sicknessFrequencyHz } from '../../analysis/criteria/measures';
import { eventsCounted, type PointResult, type Signal } from '../../analysis/criteria/points';
import { isSeaway } from '../../analysis/criteria/situation';
import { intervalOf } from '../../analysis/criteria/verdict';
import type { Overlay } from '../../views/operability/overlay-view';
import { DIRECTIONS, pointWarnings } from '../../views/operability/points-view';

function runJson(run: Run, loadings: LoadingCondition[]) {
  const { id, number, name, kind, speedKn, headingDeg, targetHeightM, targetPeriodS, simulated } = run;
  const loading = loadings.find((one) => one.id === run.loadingId)?.name ?? null;
  return { id, number, name, kind, loading, speedKn, headingDeg, targetHeightM, targetPeriodS, simulated };
}

const signalJson = (signal: Signal | Absent) =>
  isAbsent(signal)
    ? { rms: null, peak: null, periodS: null, reason: signal.reason }
    : { rms: signal.std, peak: signal.peak, periodS: signal.periodS, reason: null };

function pointJson({ situation }: Assessment, result: PointResult) {
  const { point, signals } = result;
  const directions = Object.entries(DIRECTIONS).map(([direction, names]) => {
    const [displacement, velocity, acceleration, onDeck] = names.map((name) => signalJson(signals[name]));
    return [direction.toLowerCase(), { displacement, velocity, acceleration, onDeck }];
  });
  const quantities = POINT_QUANTITY_IDS.map((id) => {
    const measure = pointMeasure(situation, result, id);
    if (isAbsent(measure)) return [id, { value: null, interval: null, reason: measure.reason }];
    return [id, { value: measure.valueAt(1), interval: intervalOf(measure), reason: null }];
  });
  const [wettings, emergences] = (['freeboard', 'draught'] as const)
    .map((clearance) => eventsCounted(result, clearance))
    .map((count) => (isAbsent(count) ? null : count));
  return {
    name: point.name,
    placeM: [point.xM, point.yM, point.zM],
    ...Object.fromEntries(directions),
    relative: { displacement: signalJson(signals.relative), velocity: signalJson(signals.relativeVelocity) },
    meanRiseM: isAbsent(result.rise) ? null : result.rise.mean,
    wettings,
    emergences,
    sicknessFrequencyHz: sicknessFrequencyHz(result),
    quantities: isSeaway(situation.run) ? Object.fromEntries(quantities) : null,
  };
}

const withRun = <Rest>({ situation: { run, loadings } }: Assessment, rest: Rest) => ({
  ...runJson(run, loadings),
  ...rest,
});

export const pointsJson = (assessment: Assessment) =>
  withRun(assessment, {
    points: assessment.points.map((result) => pointJson(assessment, result)),
    warnings: pointWarnings(assessment),
  });

export const criteriaJson = (assessment: Assessment) => withRun(assessment, { sets: assessment.sets });

export const limitsJson = (assessment: Assessment) =>
  withRun(assessment, {
    sets: assessment.sets.map((set) => {
      const limit = limitingHeight(assessment, set);
      if (isAbsent(limit)) return { name: set.name, limitingHeightM: null, reason: limit.reason };
      const { tested, heightM, ...rest } = limit;
      const heights = { limitingHeightM: heightM, testedHeightM: tested.heightM, testedHeightFrom: tested.source };
      return { name: set.name, ...heights, reason: null, ...rest };
    }),
  });

export const followedJson = ({ subject, statistic, unit, readings }: Followed, loadings: LoadingCondition[]) => ({
  name: subject,
  statistic,
  unit: unit || null,
  runs: readings.map(({ run, ...reading }) => ({ ...runJson(run, loadings), ...reading })),
});

export const overlayJson = ({ leading, overlaid }: Overlay, loadings: LoadingCondition[]) => ({
  name: leading.name,
  unit: leading.unit,
  runs: overlaid.map(({ run, found }) => {
    if (isAbsent(found)) return { ...runJson(run, loadings), trace: null, spectrum: null, reason: found.reason };
    const { factor, trace, result } = found;
    return {
      ...runJson(run, loadings),
      trace: { ...trace, values: trace.values.map((value) => value && value * factor) },
      spectrum: { ...result.curve, densityPerHz: result.curve.densityPerHz.map((density) => density * factor ** 2) },
      reason: null,
    };
  }),
});
