import { quoted } from '#shared/format';
import { isScaleKnown, type NamedPoint } from '#shared/particulars';
import { warning, type Warning } from '#shared/warnings';
import { absent, isAbsent, type Absent, type Combination, type Term } from './combination';
import { combinationDoubts, placeDoubts, TOO_SHORT } from './doubts';
import { combinationsAt } from './inputs';
import { filterReason, isMuchFiltered, outOfBandShortfalls, stillShortfalls, wholeLowPasses } from './losses';
import { riseAt, type Shift } from './rest';
import type { SignalName } from './rigid-body';
import type { SignalFigures, SignalRequest, SumFigures } from './signal-figures';
import { NO_SCALE, sensorOf, type Situation } from './situation';

export interface Signal extends SignalFigures {
  /** What its figures may really be, and why. */
  rivals: { instead: Partial<SignalFigures>; reason: string }[];
  warnings: Warning[];
}

/** A signal that filters have changed too much to show. Among its rivals, that of the same reason is the whole of it. */
export interface Filtered extends Absent {
  kept: Signal;
}

interface Clearance {
  heightM: number;
  warnings: Warning[];
}

export interface PointResult {
  point: NamedPoint;
  /** In metres and seconds, at full scale. */
  signals: Record<SignalName, Signal | Absent>;
  freeboard: Clearance | Absent;
  draught: Clearance | Absent;
  /** Of the water against the point, from its level at rest [m]. */
  rise: Shift | Absent;
}

/** Does the heavy part. */
export type Combine = (requests: SignalRequest[]) => Promise<(SumFigures | null)[]>;

const DRAWN: string[] = ['vertical', 'lateral'] satisfies SignalName[];
const OF_WATER: string[] = ['relative', 'relativeVelocity'] satisfies SignalName[];
const HELD = absent('Every motion that it is made of is restrained.');

function clearanceOf({ run, loadings }: Situation, point: NamedPoint, name: 'freeboard' | 'draught') {
  const own = run.loadingId === null ? null : point.byLoading?.[run.loadingId]?.[`${name}M`];
  if (own) return { heightM: own, warnings: [] };
  const heightM = point[`${name}M`];
  if (!heightM) return absent(`${quoted(point.name)} has no ${name} for this run. Enter it under Particulars.`);
  const message = `The ${name} at ${quoted(point.name)} is not given for this run’s own loading condition, so the general one is used.`;
  return { heightM, warnings: loadings.length > 1 ? [warning('input', message)] : [] };
}

function signalOf(situation: Situation, point: NamedPoint, name: string, terms: Term[], found: SumFigures) {
  const { partStds, whole, ...figures } = found;
  const { std, weightedStd } = figures;
  const sensors = terms.map(({ channelId }) => sensorOf(situation, channelId));
  const still = stillShortfalls(
    sensors.map((sensor, index) => ({ sensor, std: partStds[index] })),
    std,
  );
  if (isAbsent(still)) return still;
  const isMeasured = terms.length === 1 && terms[0].order === 0 && !OF_WATER.includes(name);
  const outOfBand = isMeasured ? outOfBandShortfalls(situation, sensors[0], std / Math.abs(terms[0].weight)) : [];
  const ids = terms.map(({ channelId }) => channelId);
  const reason = filterReason(situation, ids, situation.settings.cutoffHz, OF_WATER.includes(name));
  const kept: Signal = {
    ...figures,
    rivals: [
      ...(whole ? [{ instead: whole, reason }] : []),
      ...[...still, ...outOfBand].map(({ factor, reason }) => ({
        instead: { std: factor * std, weightedStd: factor * weightedStd },
        reason,
      })),
    ],
    warnings: [...placeDoubts(situation.particulars, point), ...combinationDoubts(situation, terms, figures)],
  };
  return whole && isMuchFiltered(std, whole.std) ? ({ reason, kept } satisfies Filtered) : kept;
}

/** The motions at each of the vessel's named points. */
export async function pointResults(situation: Situation, combine: Combine): Promise<PointResult[]> {
  const { particulars } = situation;
  const usable = (terms: Combination): Combination =>
    !isScaleKnown(particulars) ? NO_SCALE : isAbsent(terms) || terms.length > 0 ? terms : HELD;
  const requests: SignalRequest[] = [];
  const plans = particulars.points.map((point) => {
    const freeboard = clearanceOf(situation, point, 'freeboard');
    const draught = clearanceOf(situation, point, 'draught');
    const combinations = combinationsAt(situation, point);
    const relative = usable(combinations.relative);
    const rise = isAbsent(relative) ? relative : riseAt(situation, point, relative);
    // The count at a level that is not known is never read.
    const [above, below] = [freeboard, draught].map((one) => (isAbsent(one) ? 0 : one.heightM));
    const riseM = isAbsent(rise) ? 0 : rise.mean;
    const places = Object.entries(combinations).map(([name, combination]): [string, number | Absent] => {
      const terms = usable(combination);
      if (isAbsent(terms)) return [name, terms];
      const request: SignalRequest = {
        terms,
        withCurve: DRAWN.includes(name),
        levels: name === 'relative' ? [above - riseM, -below - riseM] : undefined,
        wholeHz: wholeLowPasses(situation, terms, OF_WATER.includes(name)),
      };
      return [name, requests.push(request) - 1];
    });
    return { point, freeboard, draught, rise, places };
  });

  const figures = requests.length ? await combine(requests) : [];
  function signalAt(point: NamedPoint, name: string, place: number | Absent): Signal | Absent {
    if (isAbsent(place)) return place;
    const found = figures[place];
    return found ? signalOf(situation, point, name, requests[place].terms, found) : TOO_SHORT;
  }
  return plans.map(({ places, ...plan }) => {
    const signals = Object.fromEntries(places.map(([name, place]) => [name, signalAt(plan.point, name, place)]));
    return { ...plan, signals: signals as PointResult['signals'] };
  });
}

/** How often the record itself passes the freeboard upward, or the draught downward. */
export function eventsCounted(result: PointResult, clearance: 'freeboard' | 'draught'): number | Absent {
  const { relative } = result.signals;
  if (isAbsent(relative)) return [result[clearance]].find(isAbsent) ?? relative;
  return [result[clearance], result.rise].find(isAbsent) ?? relative.crossings[clearance === 'freeboard' ? 0 : 1];
}
