import { conversion, GRAVITY } from '#shared/dimensions';
import { fixed, percent, quoted, trimmed } from '#shared/format';
import { SIGN_CONVENTIONS } from '#shared/operability/motions';
import type { NamedPoint, Particulars } from '#shared/particulars';
import { isRotation } from '#shared/roles';
import { isSerious, note, warning, type Warning } from '#shared/warnings';
import { LEAST_CYCLES_FOR_INTERVALS } from '../confidence/bootstrap';
import { absent, type Absent, type Term } from './combination';
import { targetDoubts } from './sea-height';
import type { SignalFigures } from './signal-figures';
import { qualityDoubts, type Sensor, type Situation } from './situation';

const CUSTOMARY_CYCLES = 50;
/** The sine of this angle is 3 % short of it. */
const LARGEST_SMALL_ANGLE_DEG = 25;
/** It adds 5 % to an RMS. */
const MOST_IN_TOP_OCTAVE = 0.1;
/** A quarter of the strictest limit of any standard. Less noise than this turns no verdict. */
const NEGLIGIBLE_ACCELERATION = 0.005 * GRAVITY;
/** Further than this, a real sea is no longer the same sea. */
const FARTHEST_TRAVEL_M = 200;
/** A larger model holds points that the ship might have too. */
const LEAST_TELLING_SCALE = 5;

export const TOO_SHORT: Absent = absent(
  `The window holds fewer than ${LEAST_CYCLES_FOR_INTERVALS} cycles without a gap, which is too few to judge by.`,
);

export const cycleDoubts = (cycles: number): Warning[] =>
  cycles < CUSTOMARY_CYCLES
    ? [warning('short', `Some figures rest on fewer than the customary ${CUSTOMARY_CYCLES} cycles.`)]
    : [];

/** What bears on every figure of a run. */
export const runDoubts = (situation: Situation): Warning[] => [
  ...targetDoubts(situation),
  ...(situation.run.kind === null
    ? [warning('input', 'The kind of run is not set, so it is taken as irregular waves. Set it under Details.')]
    : []),
  ...situation.run.sources.flatMap(({ warnings }) =>
    warnings.filter(isSerious).map(({ code, message }) => warning(code, message)),
  ),
];

/** Coordinates that were entered at the model's scale, or from another origin, give believable and wrong figures. */
export function placeDoubts({ lppM, beamM, scale, points }: Particulars, { name, xM, yM }: NamedPoint): Warning[] {
  const isOutside = Math.abs(xM ?? 0) > 1.2 * (lppM ?? Infinity) || Math.abs(yM ?? 0) > (beamM ?? Infinity);
  if (isOutside) return [warning('input', `${quoted(name)} lies outside the vessel. Check its coordinates.`)];
  const modelM = lppM && scale && scale >= LEAST_TELLING_SCALE ? lppM / scale : 0;
  const fitsModel = points.every((one) => [one.xM, one.yM, one.zM].every((metres) => Math.abs(metres ?? 0) <= modelM));
  const message = 'All the named points would fit inside the model. Their coordinates must be at full scale.';
  return fitsModel && points.filter((one) => one.xM).length > 1 ? [warning('scale', message)] : [];
}

function angleDoubts({ channel, result: { min, max, mean } }: Sensor): Warning[] {
  if (!isRotation(channel.role) || min === null || max === null || mean === null) return [];
  const degrees = Math.max(max - mean, mean - min) * (conversion(channel.unit, 'deg') ?? 0);
  const message = `${quoted(channel.name)} reaches ${fixed(degrees, 0)}° from its mean, but motions at points assume small angles.`;
  return degrees > LARGEST_SMALL_ANGLE_DEG ? [warning('model', message)] : [];
}

function noiseDoubts(terms: Term[], { std, topShare, topHz }: SignalFigures, cutoffHz: number): Warning[] {
  const isNoisy = topShare > MOST_IN_TOP_OCTAVE && std * Math.sqrt(topShare) > NEGLIGIBLE_ACCELERATION;
  if (!isNoisy || !terms.some(({ order }) => order === 2)) return [];
  const mend = topHz < cutoffHz ? 'the record is sampled too slowly to hold all of it' : 'raise the low-pass';
  const message = `Over ${percent(MOST_IN_TOP_OCTAVE)} of an acceleration’s variance lies above ${trimmed(topHz / 2, 3)} Hz. If that is noise, which differentiating amplifies, lower the low-pass; if it is motion, ${mend}.`;
  return [warning('noise', message)];
}

function travelDoubts({ particulars, run, waterDepthM }: Situation, terms: Term[]): Warning[] {
  const distanceM = Math.max(...terms.map(({ travel }) => Math.abs(travel?.distanceM ?? 0)));
  if (distanceM === 0) return [];
  const wavelengthM = (GRAVITY * (run.targetPeriodS ?? Infinity) ** 2) / (2 * Math.PI);
  const cause = [
    particulars.kind === 'sea-trial' && 'a real sea is short-crested',
    distanceM > FARTHEST_TRAVEL_M && `the way is over ${FARTHEST_TRAVEL_M} m`,
    waterDepthM !== null && waterDepthM < wavelengthM / 2 && 'the water is not deep for these waves',
  ].find(Boolean);
  const message =
    'The wave probe is taken to travel with the ship. Its record is carried to the point as a long-crested sea in ' +
    'deep water, from starboard at heading 90°, without the hull’s own waves.';
  return [cause ? warning('model', `${message} The result is rough, because ${cause}.`) : note('model', message)];
}

/** Every reason to doubt a sum of channels. */
export function combinationDoubts(situation: Situation, terms: Term[], figures: SignalFigures): Warning[] {
  const { particulars, settings, sensors } = situation;
  const used = sensors.filter(({ channel }) => terms.some(({ channelId }) => channelId === channel.id));
  const signs = `The signs of the motions are not stated under Particulars. Positive is taken as ${SIGN_CONVENTIONS['z-up'].positive}.`;
  const files = 'Channels of different files are added together, which holds only if their clocks agree.';
  return [
    ...(used.length > 1 && !particulars.motionSigns ? [warning('input', signs)] : []),
    ...(new Set(used.map(({ channel }) => channel.sourceId)).size > 1 ? [warning('time', files)] : []),
    ...used.flatMap((sensor) => [...qualityDoubts(sensor), ...angleDoubts(sensor)]),
    ...noiseDoubts(terms, figures, settings.cutoffHz),
    ...travelDoubts(situation, terms),
  ];
}
