import { counted, quoted, trimmed } from '#shared/format';
import { allNamed } from '#shared/operability/motions';
import { CRITERION_QUANTITIES, quantityName, type CriterionQuantity } from '#shared/operability/quantities';
import type { Criterion } from '#shared/operability/settings';
import { omittedFrom, standardLimit, standardOf, standardPlace } from '#shared/operability/standards';
import { isScaleKnown } from '#shared/particulars';
import type { Interval } from '#shared/results';
import { froudeFactor } from '#shared/scaling';
import { note, warning, type Warning } from '#shared/warnings';
import { absent, isAbsent, type Absent } from './combination';
import { runDoubts } from './doubts';
import { sensorOfRole } from './inputs';
import { channelMeasure, pointMeasure } from './measures';
import type { PointResult } from './points';
import { lowSeaDoubts } from './sea-height';
import { distinctWarnings, NO_SCALE, sensorNamed, type Situation } from './situation';
import { gainAtLimit, intervalOf, verdictOf, worstOf, type Measure, type Understated, type Verdict } from './verdict';

export interface Judgement {
  quantity: CriterionQuantity;
  /** Such as "Vertical acceleration". */
  name: string;
  /** The point or the channel. */
  at: string | null;
  unit: string;
  limit: number | null;
  /** What must be known about the limit itself. */
  limitNote: string | null;
  value: number | null;
  interval: Interval | null;
  /** In place of the value, where what the filters leave of it fails already. */
  atLeast: number | null;
  /** Of the water at the point, from its level at rest. Only deck wetness and slamming have one. */
  meanRiseM: number | null;
  /** The limit less the value, as a share of the limit. */
  margin: number | null;
  /** What the motions would have to be multiplied by to reach the limit. */
  gainAtLimit: number | null;
  verdict: Verdict;
  /** Why it is not evaluated, or has no value. */
  reason: string | null;
  warnings: Warning[];
}

export interface JudgedSet {
  name: string;
  verdict: Verdict;
  criteria: Judgement[];
  /** How many of its standard's criteria it lacks. */
  omitted: number;
}

export function pointNamed(points: PointResult[], name: string): PointResult | Absent {
  const found = points.filter(({ point }) => allNamed([point], name).length > 0);
  if (found.length === 1) return found[0];
  return absent(`Particulars has ${found.length ? 'more than one' : 'no'} point named ${quoted(name)}.`);
}

function ofChannel(situation: Situation, { at, unit }: Criterion): Measure | Absent {
  if (at === null || unit === null) return absent('The criterion needs a channel, and the unit of its limit.');
  // An angle or a linear acceleration is the same at every scale.
  const isScaleFree = froudeFactor(unit, { scale: 2, densityRatio: 1 }) === 1;
  if (!isScaleKnown(situation.particulars) && !isScaleFree) return NO_SCALE;
  return channelMeasure(situation, sensorNamed(situation, at), unit);
}

function measured(
  situation: Situation,
  points: PointResult[],
  criterion: Criterion,
): [string | null, Measure | Absent] {
  const { quantity, exposureH } = criterion;
  if (quantity === 'channel') return [criterion.at, ofChannel(situation, criterion)];
  if (quantity === 'roll' || quantity === 'pitch')
    return [null, channelMeasure(situation, sensorOfRole(situation, quantity), 'deg')];
  const place = standardPlace(criterion, situation.particulars.points);
  const at = criterion.at ?? place?.point?.name;
  if (at === undefined) {
    const reason = place
      ? `No named point is known as ${place.name}. Add it under Particulars, or choose a point for the criterion.`
      : 'The criterion has no point yet.';
    return [place?.name ?? null, absent(reason)];
  }
  const result = pointNamed(points, at);
  return [at, isAbsent(result) ? result : pointMeasure(situation, result, quantity, exposureH ?? undefined)];
}

function limitNoteOf(criterion: Criterion, lppM: number | null): string | null {
  const standard = standardOf(criterion);
  const own = standardLimit(criterion, lppM);
  const changes = [
    criterion.limit !== null &&
      own !== null &&
      criterion.limit !== own &&
      `the limit was changed from ${trimmed(own, 3)}`,
    standard?.exposureH &&
      standard.exposureH !== criterion.exposureH &&
      `the exposure was changed from ${standard.exposureH} h`,
    standard?.doubt && criterion.limit === null && `check the limit against the standard: ${standard.doubt}`,
    standard?.doubt && criterion.limit !== null && 'check the limit against the standard',
  ];
  return changes.filter(Boolean).join('; ') || null;
}

const NO_FIGURES = { value: null, interval: null, margin: null, gainAtLimit: null, verdict: 'not evaluated' } as const;

const isUnderstated = (measure: Absent): measure is Understated => 'atLeast' in measure;

/** A pass must hold for every reading that the record cannot rule out. A fail that does not is marked. */
function weighed(measure: Measure, limit: number) {
  const interval = intervalOf(measure);
  const own = { verdict: verdictOf(interval, limit), interval, reason: null, doubts: [] as Warning[] };
  const rivals = measure.rivals.map(({ valueAt, reason }) => {
    const theirs = intervalOf({ valueAt, error: measure.error });
    return { reason, high: theirs[1], verdict: verdictOf(theirs, limit) };
  });
  const saying = (verdict: Verdict) => rivals.find((one) => one.verdict === verdict);
  const [failing, marginal, passing] = [saying('fail'), saying('marginal'), saying('pass')];
  if (own.verdict === 'fail' && passing) return { ...own, doubts: [warning('input', passing.reason)] };
  if (own.verdict !== 'pass') return own;
  if (failing) return { ...own, verdict: 'not evaluated' as const, reason: failing.reason };
  if (!marginal) return own;
  const widened: Interval = [interval[0], marginal.high];
  return { ...own, verdict: 'marginal' as const, interval: widened, doubts: [warning('input', marginal.reason)] };
}

function judge(situation: Situation, points: PointResult[], criterion: Criterion): Judgement {
  const { quantity } = criterion;
  const { lppM } = situation.particulars;
  const [at, measure] = measured(situation, points, criterion);
  const limit = criterion.limit ?? standardLimit(criterion, lppM);
  const common = {
    quantity,
    name: quantityName(quantity, criterion.exposureH ?? situation.settings.exposureH),
    at,
    unit: quantity === 'channel' ? (criterion.unit ?? '') : CRITERION_QUANTITIES[quantity].unit,
    limit,
    limitNote: limitNoteOf(criterion, lppM),
    atLeast: null,
    meanRiseM: isAbsent(measure) ? null : (measure.riseM ?? null),
  };
  const doubtsOf = ({ warnings }: Measure) => distinctWarnings([...runDoubts(situation), ...warnings]);
  if (isAbsent(measure)) {
    const withheld = { ...common, ...NO_FIGURES, reason: measure.reason, warnings: [] };
    if (!isUnderstated(measure) || limit === null) return withheld;
    const { atLeast } = measure;
    if (verdictOf(intervalOf(atLeast), limit) !== 'fail') return withheld;
    const bounds = { atLeast: atLeast.valueAt(1), gainAtLimit: gainAtLimit(atLeast, limit) };
    return { ...withheld, ...bounds, verdict: 'fail', warnings: doubtsOf(atLeast) };
  }

  const [value, warnings] = [measure.valueAt(1), doubtsOf(measure)];
  if (limit === null) {
    const reason = standardOf(criterion)
      ? 'The limit depends on Lpp. Enter it under Particulars.'
      : 'It has no limit yet.';
    return { ...common, ...NO_FIGURES, value, interval: intervalOf(measure), reason, warnings };
  }
  const { verdict, interval, reason, doubts } = weighed(measure, limit);
  if (reason !== null) return { ...common, ...NO_FIGURES, reason, warnings };
  const gain = gainAtLimit(measure, limit);
  warnings.unshift(...doubts, ...(verdict === 'pass' ? lowSeaDoubts(situation, gain) : []));
  return { ...common, value, interval, margin: 1 - value / limit, gainAtLimit: gain, verdict, reason, warnings };
}

/** Each set of the campaign that has any criteria. */
export const judgeSets = (situation: Situation, points: PointResult[]): JudgedSet[] =>
  situation.settings.sets
    .filter(({ criteria }) => criteria.length > 0)
    .map(({ name, criteria }) => {
      const judged = criteria.map((criterion) => judge(situation, points, criterion));
      return {
        name,
        verdict: worstOf(judged.map(({ verdict }) => verdict)),
        criteria: judged,
        omitted: omittedFrom(criteria),
      };
    });

export const criterionLabel = ({ name, at }: Judgement): string => (at ? `${name}, ${at}` : name);

export const limitNotes = ({ criteria, omitted }: JudgedSet): Warning[] => [
  ...(omitted ? [warning('standard', `This set leaves out ${counted(omitted, 'limit')} of the standard.`)] : []),
  ...criteria.flatMap((one) => (one.limitNote ? [note('standard', `${criterionLabel(one)}: ${one.limitNote}.`)] : [])),
];
