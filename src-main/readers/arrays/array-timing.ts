import { quoted } from '#shared/format';
import { LIMITS } from '#shared/limits';
import { wordsOf } from '#shared/role-guess';
import { parseHeading } from '../table/heading';
import { seriesColumn, type Column, type StatedRate } from '../table/table';
import { clocksIn, isTimeName } from '../table/time-column';
import { longAxes, sizeOf, type NamedArray } from './named-array';

const RATE_NAME = /^(fs|f_s|sampl(e|ing)_?(rate|freq|frequency)(_?hz)?)$/i;
const STEP_NAME = /^(dt|delta_?t|time_?step|sample_?(time|interval))$/i;

export interface TimeVector {
  array: NamedArray;
  column: () => Column;
}

/** An array that may be a record: `rows` samples of one or more channels. */
export interface Series {
  array: NamedArray;
  rows: number;
  time?: TimeVector;
  /** Another time vector that fits just as well. */
  rival?: TimeVector;
  /** What suggests that its stated rate is another array's. */
  rivalRate?: NamedArray;
  statedRate?: StatedRate;
}

/** A sample rate from a named number, such as fs or dt. */
export function rateNamed(name: string, value: number, statedBy = quoted(name)): StatedRate | undefined {
  const sampleRateHz = RATE_NAME.test(name) ? value : STEP_NAME.test(name) ? 1 / value : NaN;
  return sampleRateHz > 0 && Number.isFinite(sampleRateHz) ? { startS: 0, sampleRateHz, statedBy } : undefined;
}

/** It is called time; or it has a name such as t2 or timestamp, and rises. */
function timeVectorOf(array: NamedArray): TimeVector | undefined {
  const { name, unit } = parseHeading(array.leaf);
  if (longAxes(array).length !== 1 || sizeOf(array) > LIMITS.rows || array.statedRate) return undefined;
  if (!isTimeName(name) && !wordsOf(name).some((word) => word === 't' || word === 'tout')) return undefined;
  const column = () => seriesColumn(name, array.read(), { unit: array.unit ?? unit });
  const rises = () => clocksIn([{ ...column(), name: 'timestamp' }]).length > 0;
  return name.toLowerCase() === 'time' || rises() ? { array, column } : undefined;
}

function sharedDepth(a: NamedArray, b: NamedArray): number {
  const differing = a.groups.findIndex((group, depth) => group !== b.groups[depth]);
  return differing < 0 ? a.groups.length : differing;
}

const isAbove = (upper: NamedArray, array: NamedArray): boolean => sharedDepth(upper, array) === upper.groups.length;

/** The best of the time vectors that fit: the nearest in the tree, then the most alike in name, as t2 is to roll2. */
function nearestTimes(array: NamedArray, times: TimeVector[]): TimeVector[] {
  const words = wordsOf(array.leaf);
  const fitting = times.filter((time) => array.shape.includes(sizeOf(time.array)));
  const merits = fitting.map(({ array: time }) => {
    const likeness = wordsOf(time.leaf).filter((word) => words.includes(word)).length;
    const nearness = 2 * sharedDepth(time, array) + Number(isAbove(time, array));
    return 100 * nearness + 2 * likeness + Number(/^(t|time|tout)$/.test(time.leaf));
  });
  const best = merits.reduce((most, merit) => Math.max(most, merit), 0);
  return fitting.filter((_, index) => merits[index] === best);
}

const longestOf = ({ shape }: NamedArray): number => Math.max(...shape);

/** Finds each array's time: its own attributes, a time vector of its length, or a rate beside it or above it. */
export function findSeries(arrays: NamedArray[]): Series[] {
  const shaped = arrays.filter((array) => sizeOf(array) > 1 && longAxes(array).length <= 2);
  const times = shaped.flatMap((array) => timeVectorOf(array) ?? []);
  const rates = arrays
    .filter((array) => sizeOf(array) === 1 && rateNamed(array.leaf, 1))
    .sort((a, b) => b.groups.length - a.groups.length)
    .map((array) => ({
      array,
      rate: rateNamed(array.leaf, array.read()[0], quoted(array.name)),
      // Short vectors beside a record are settings, such as a centre of gravity.
      longest: shaped.reduce((most, other) => (isAbove(array, other) ? Math.max(most, longestOf(other)) : most), 0),
    }));
  // Such as fs_mocap.
  const otherRates = arrays.filter(
    (array) =>
      sizeOf(array) === 1 && !rateNamed(array.leaf, 1) && wordsOf(array.leaf).some((word) => rateNamed(word, 1)),
  );
  const longest = shaped.reduce((most, array) => Math.max(most, longestOf(array)), 0);

  function seriesOf(array: NamedArray, among: TimeVector[]): Series {
    const rows = longestOf(array);
    if (array.statedRate || array.abscissa) return { array, rows, statedRate: array.statedRate };
    const [time, rival] = nearestTimes(array, among);
    if (time) return { array, rows: sizeOf(time.array), time, rival };
    const stated = rates.find((scalar) => isAbove(scalar.array, array) && rows > scalar.longest / 2);
    const isRival = (other: NamedArray) =>
      stated && isAbove(other, array) && isAbove(stated.array, other) && other !== stated.array;
    const rivalRate = [
      ...otherRates,
      ...among.map((other) => other.array).filter((other) => Math.abs(sizeOf(other) - rows) > 2),
    ].find(isRival);
    return { array, rows, rivalRate, statedRate: stated?.rate ?? (rows > longest / 2 ? array.groupRate : undefined) };
  }

  const timeArrays = new Set(times.map(({ array }) => array));
  const series = shaped.filter((array) => !timeArrays.has(array)).map((array) => seriesOf(array, times));
  // A name such as T_water may only look like a time's.
  const used = new Set(series.flatMap(({ time }) => time ?? []));
  const unused = times.filter((time) => !used.has(time) && !isTimeName(time.array.leaf));
  return [...series, ...unused.map(({ array }) => seriesOf(array, [...used]))];
}
