import { conversion, GRAVITY } from '#shared/dimensions';
import { fixed, listed, quoted } from '#shared/format';
import { MOTIONS } from '#shared/operability/motions';
import type { NamedPoint } from '#shared/particulars';
import { note, warning, type Warning } from '#shared/warnings';
import { KNOT_M_S } from '../planning/encounter';
import { absent, isAbsent, type Absent, type Term } from './combination';
import { factorTo, sensorOfRole, waveSensor } from './inputs';
import { meanWithoutStillWater } from './losses';
import { sensorOf, traitsOf, type Sensor, type Situation } from './situation';

/** How far something stands from its level at rest, on average over the window. */
export interface Shift {
  mean: number;
  /** What the record cannot rule out, if a sensor's zero is not what it was taken for. */
  rivals: { instead: { mean: number }; reason: string }[];
  warnings: Warning[];
}

/** Of the opening's range, in σ of the window. */
const MOST_STILL_RANGE = 0.25;
/** In σ. A mean is known no better. */
const LEAST_SHIFT = 0.03;
/** In σ: the mean that waves can give a hull at rest, and what cannot quite be ruled out. */
const MEAN_IN_WAVES = { likely: 0.25, possible: 2 };
const DEGREE = Math.PI / 180;

/** The most that each can add to the rise under way, in stagnation heads and in lengths; and its angle at any speed. */
const MOST_SHIFT = {
  heave: { heads: 1 / 3, lengths: 0.03, angle: 0 },
  pitch: { heads: 1 / 3, lengths: 0.06, angle: 1 * DEGREE },
  roll: { heads: 0, lengths: 0, angle: 10 * DEGREE },
  probe: { heads: 2 / 3, lengths: 0.06, angle: 0 },
};
/** Below this Froude number a hull sinks under way, and is not lifted. */
const LEAST_LIFTING_FROUDE = 0.45;
/** Stands in for a speed that is not given. */
const USUAL_SPEED_KN = 15;
/** Of those bounds, for a sinkage that was seen to happen. Squat in shallow water comes near it. */
const MOST_SEEN = 3;

const isMotion = ({ channel }: Sensor) => MOTIONS.some((motion) => motion === channel.role);

function startsStill(situation: Situation, { channel, result }: Sensor): boolean {
  const { opening } = traitsOf(situation, channel.id);
  return opening !== null && opening.range < MOST_STILL_RANGE * (result.std ?? 0);
}

/** Its level in the still water that the record starts in. A motion that is all noise is vouched for by the others. */
function openingLevel(situation: Situation, sensor: Sensor): number | null {
  const wave = waveSensor(situation);
  if (!isAbsent(wave) && wave.result.std && !startsStill(situation, wave)) return null;
  const witnesses = situation.sensors.filter(
    (one) =>
      one === sensor ||
      (one.channel.sourceId === sensor.channel.sourceId && ['heave', 'pitch'].includes(one.channel.role)),
  );
  const isStill = witnesses.some((one) => startsStill(situation, one));
  return isStill ? (traitsOf(situation, sensor.channel.id).opening?.level ?? null) : null;
}

/** One channel's part in a shift. */
interface Part {
  sensor: Sensor;
  std: number;
  /** From the channel's own zero. */
  recorded: number;
  /** From the still water that the record starts in. */
  seen: number | null;
  /** The most that it can be. */
  most: number;
  /** Sinkage, trim or heel can explain what is recorded. */
  isLikely: boolean;
}

function partOf(situation: Situation, { channelId, weight }: Pick<Term, 'channelId' | 'weight'>): Part {
  const sensor = sensorOf(situation, channelId);
  const { role } = sensor.channel;
  const { heads, lengths, angle } =
    MOST_SHIFT[role === 'heave' || role === 'pitch' || role === 'roll' ? role : 'probe'];
  const [speedMS, { lppM }] = [(situation.run.speedKn ?? USUAL_SPEED_KN) * KNOT_M_S, situation.particulars];
  const underWay = heads && Math.min((heads * speedMS ** 2) / (2 * GRAVITY), lengths * (lppM ?? Infinity));
  const [{ mean }, level] = [traitsOf(situation, channelId), openingLevel(situation, sensor)];
  const [recorded, std] = [weight * mean, Math.abs(weight) * (sensor.result.std ?? 0)];
  const atRest =
    angle * Math.abs(weight) * (conversion('rad', sensor.channel.unit ?? '') ?? 0) + MEAN_IN_WAVES.likely * std;
  const mustSink = role === 'heave' && Math.abs(speedMS) < LEAST_LIFTING_FROUDE * Math.sqrt(GRAVITY * (lppM ?? 0));
  const most = atRest + underWay;
  const isLikely = recorded <= most && -recorded <= (mustSink ? atRest : most);
  return { sensor, std, recorded, seen: level === null ? null : weight * (mean - level), most, isLikely };
}

const ZEROS = {
  opening: 'the still water that the record starts in',
  recorded: 'zero as recorded, since the record does not start in still water at rest',
  mean: 'the mean, which is too far from zero for a hull at rest',
};

interface Reading {
  zero: keyof typeof ZEROS;
  mean: number;
  rival: number;
}

function readingOf({ run }: Situation, part: Part, opensUnderWay: boolean): Reading | Absent {
  const { sensor, std, recorded, seen, most, isLikely } = part;
  const { role, name, recipe } = sensor.channel;
  const { offset, detrend, highPassHz } = recipe.conditioning;
  // Whoever removes a trend does not trust the sensor's zero to stay.
  const mayDrift = detrend || highPassHz !== null;
  if (seen !== null && !(opensUnderWay && isLikely)) {
    const isPossible = role !== 'heave' || Math.abs(seen) <= MOST_SEEN * most;
    if (isPossible) return { zero: 'opening', mean: seen, rival: mayDrift ? 0 : seen };
  }
  if (isLikely) return { zero: 'recorded', mean: recorded, rival: offset !== 0 && !mayDrift ? recorded : 0 };
  if (run.speedKn === 0 && role !== 'pitch' && role !== 'roll')
    return { zero: 'mean', mean: 0, rival: Math.abs(recorded) < MEAN_IN_WAVES.possible * std ? recorded : 0 };
  return absent(
    `The mean of ${quoted(name)} cannot be sinkage, trim or heel, so its level at rest is not known. Give it the offset that makes it zero at rest, under Conditioning.`,
  );
}

const UNSURE_ZERO =
  'The verdict turns on what the sensors read at rest, which the record does not settle. Start the record in still water at rest, or give their offsets under Conditioning.';

function shiftOf(situation: Situation, parts: Part[], subject: string): Shift | Absent {
  // A hull that gathers way sinks or trims. If nothing shifts, it may have been under way from the start.
  const opensUnderWay =
    Boolean(situation.run.speedKn) &&
    parts.every(({ seen, std }) => seen !== null && Math.abs(seen) < LEAST_SHIFT * std);
  const found = parts.map((part) => readingOf(situation, part, opensUnderWay));
  const lacking = found.find(isAbsent);
  if (lacking) return lacking;
  const readings = found as Reading[];
  const [mean, rival] = (['mean', 'rival'] as const).map((key) => readings.reduce((sum, one) => sum + one[key], 0));
  const zeros = Object.entries(ZEROS).flatMap(([zero, text]) => {
    const names = parts.filter((_, index) => readings[index].zero === zero).map(({ sensor }) => sensor.channel.name);
    return names.length
      ? note('input', `For ${subject}, the level at rest of ${listed(names.map(quoted))} is taken as ${text}.`)
      : [];
  });
  const unshifted =
    'The run is at speed, but its mean level is that of its start. If it started under way, the freeboard and draught must allow for sinkage and trim.';
  const isUnshifted = opensUnderWay && readings.some(({ zero }) => zero === 'opening');
  return {
    mean,
    rivals: [
      ...(rival === mean ? [] : [{ instead: { mean: rival }, reason: UNSURE_ZERO }]),
      ...meanWithoutStillWater(parts, mean),
    ],
    warnings: [...zeros, ...(isUnshifted ? [warning('input', unshifted)] : [])],
  };
}

/**
 * The mean rise of the water at a point [m], from sinkage, trim and heel, or from the point's own probe. The mean of the
 * undisturbed wave is the still water level, whatever its probe reads.
 *
 * @param terms of the relative motion
 */
export function riseAt(situation: Situation, { relativeChannel }: NamedPoint, terms: Term[]): Shift | Absent {
  const ofHull = terms.filter(({ channelId }) => relativeChannel || isMotion(sensorOf(situation, channelId)));
  return shiftOf(
    situation,
    ofHull.map((term) => partOf(situation, term)),
    'the mean rise',
  );
}

const LEAST_STATED_HEEL = 0.1 * DEGREE;
const MOST_QUIET_HEEL = 2 * DEGREE;

/** The steady heel [rad]. It is zero where roll is not on record. */
export function heelOf(situation: Situation): Shift | Absent {
  const roll = sensorOfRole(situation, 'roll');
  const weight = isAbsent(roll) ? roll : factorTo(roll, 'rad');
  if (isAbsent(roll) || isAbsent(weight)) return { mean: 0, rivals: [], warnings: [] };
  const heel = shiftOf(situation, [partOf(situation, { channelId: roll.channel.id, weight })], 'the heel');
  if (isAbsent(heel)) return heel;
  const size = Math.abs(heel.mean);
  const counted = `The MII counts a steady heel of ${fixed(size / DEGREE, 1)}°.`;
  const remark =
    size > MOST_QUIET_HEEL && heel.rivals.some(({ reason }) => reason === UNSURE_ZERO)
      ? warning('model', `${counted} If that is the sensor’s zero, give its offset under Conditioning.`)
      : note('model', counted);
  return { ...heel, warnings: size < LEAST_STATED_HEEL ? [] : [remark] };
}
