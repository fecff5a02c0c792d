import { conversion } from '#shared/dimensions';
import { listed, quoted } from '#shared/format';
import { MOTIONS, SIGN_CONVENTIONS, type Motion } from '#shared/operability/motions';
import type { NamedPoint } from '#shared/particulars';
import { isRotation, type Role } from '#shared/roles';
import { bareUnit } from '#shared/shown-run';
import { KNOT_M_S } from '../planning/encounter';
import { absent, isAbsent, type Absent, type Combination } from './combination';
import { pointSignals, type SignalName } from './rigid-body';
import { sensorNamed, type Sensor, type Situation } from './situation';
import { foldingFrequency, travelBetween } from './wave-travel';

/** A Bretschneider sea has 3 % of its energy above this multiple of its peak frequency. */
const TAIL_IN_PEAK_FREQUENCIES = 2.5;
/** Without a target period: no sea of interest has its peak at a shorter one. */
const SHORTEST_PEAK_PERIOD_S = 4;

/** What a channel's values are multiplied by to be in a unit. Nothing is guessed, and a dead sensor gives nothing. */
export function factorTo({ channel, result }: Sensor, unit: string): number | Absent {
  const [name, own] = [quoted(channel.name), bareUnit(channel)];
  if (own === null) return absent(`${name} has no unit. Enter it under Instruments.`);
  if (channel.unitAssumed) return absent(`The unit of ${name}, ${own}, is only assumed. Confirm it under Instruments.`);
  if (channel.scaledBy === null) return absent(`${name} is in ${own}, which cannot be taken to full scale.`);
  const factor = own === unit ? 1 : conversion(own, unit);
  if (factor === null) return absent(`${name} is in ${own}, which cannot be converted to ${unit}.`);
  if (result.std === null) return absent(`${name} has no samples in the window.`);
  return result.std === 0 ? absent(`${name} is constant, as from a dead sensor.`) : factor;
}

export function sensorOfRole({ sensors }: Situation, role: Role): Sensor | Absent {
  const found = sensors.filter(({ channel }) => channel.role === role);
  if (found.length === 1) return found[0];
  if (found.length === 0) return absent(`The run has no ${role} channel.`);
  const names = found.map(({ channel }) => quoted(channel.name));
  const mend =
    role === 'wave' ? 'Name the reference wave under Instruments' : 'Leave it to one of them under Instruments';
  return absent(`${listed(names, 3)} share the role of ${role}. ${mend}.`);
}

/** The probe of the undisturbed wave. A probe that measures relative motion is none. */
export function waveSensor(situation: Situation): Sensor | Absent {
  const { probe } = situation.settings;
  if (probe.channel !== null) return sensorNamed(situation, probe.channel);
  const relative = situation.particulars.points.map(
    ({ relativeChannel }) => relativeChannel && sensorNamed(situation, relativeChannel),
  );
  return sensorOfRole({ ...situation, sensors: situation.sensors.filter((one) => !relative.includes(one)) }, 'wave');
}

function inSi(sensor: Sensor | Absent, unit: string, sign = 1): Combination {
  if (isAbsent(sensor)) return sensor;
  const factor = factorTo(sensor, unit);
  return isAbsent(factor) ? factor : [{ channelId: sensor.channel.id, order: 0, weight: sign * factor }];
}

/** Declared as restrained, and not on record as moving. */
export const isHeld = ({ settings, sensors }: Situation, motion: Motion): boolean =>
  settings.restrained.includes(motion) &&
  sensors.every(({ channel, result }) => channel.role !== motion || result.std === 0);

function signOf({ particulars }: Situation, motion: Motion): number {
  const reversed: Motion[] = SIGN_CONVENTIONS[particulars.motionSigns ?? 'z-up'].reversed;
  return reversed.includes(motion) ? -1 : 1;
}

function motionOf(situation: Situation, motion: Motion): Combination {
  if (isHeld(situation, motion)) return [];
  if (!situation.sensors.some(({ channel }) => channel.role === motion))
    return absent(`The run has no ${motion} channel. If the model was held in ${motion}, say so under Particulars.`);
  return inSi(sensorOfRole(situation, motion), isRotation(motion) ? 'rad' : 'm', signOf(situation, motion));
}

function waveAt(situation: Situation, { name, xM, yM }: NamedPoint): Combination {
  const { run, settings } = situation;
  const wave = inSi(waveSensor(situation), 'm');
  if (isAbsent(wave)) return wave;
  const { probe } = settings;
  if (probe.xM === null || probe.yM === null)
    return absent(
      'The place of the wave probe is not known. Enter its x and y under Instruments, or name a relative probe under Particulars.',
    );
  if (xM === null || yM === null) return absent(`${quoted(name)} needs its x and y. Enter them under Particulars.`);
  if (xM === probe.xM && yM === probe.yM) return wave;
  if (run.headingDeg === null || run.speedKn === null)
    return absent('Carrying the wave from the probe to a point takes the run’s speed and heading.');
  const travel = travelBetween({ xM: probe.xM, yM: probe.yM }, { xM, yM }, run.headingDeg, run.speedKn * KNOT_M_S);
  if (travel.distanceM === 0) return wave;
  const tail = (TAIL_IN_PEAK_FREQUENCIES * 2 * Math.PI) / (run.targetPeriodS ?? SHORTEST_PEAK_PERIOD_S);
  if (foldingFrequency(travel.speedMS) < tail) {
    return absent(
      'With the sea astern at this speed, waves of different lengths are met at one frequency, so the wave cannot be ' +
        'carried from the probe to the point. It takes a probe abreast of the point.',
    );
  }
  return wave.map((term) => ({ ...term, travel }));
}

/** How each signal at a point is made from the run's channels, or why it cannot be. */
export function combinationsAt(situation: Situation, point: NamedPoint): Record<SignalName, Combination> {
  const { tippingCoefficient, bodyHeightM } = situation.settings;
  const coordinate = (axis: 'x' | 'y' | 'z') =>
    point[`${axis}M`] ?? absent(`${quoted(point.name)} has no ${axis}. Enter it under Particulars.`);
  const measured = (name: string | null | undefined, unit: string, sign = 1) =>
    name ? inSi(sensorNamed(situation, name), unit, sign) : undefined;
  const motions = Object.fromEntries(MOTIONS.map((motion) => [motion, motionOf(situation, motion)]));
  return pointSignals({
    motions: motions as Record<Motion, Combination>,
    place: { x: coordinate('x'), y: coordinate('y'), z: coordinate('z') },
    wave: waveAt(situation, point),
    measured: {
      vertical: measured(point.verticalChannel, 'm/s²', signOf(situation, 'heave')),
      lateral: measured(point.lateralChannel, 'm/s²', signOf(situation, 'sway')),
      relative: measured(point.relativeChannel, 'm'),
    },
    tippingCoefficient,
    bodyHeightM,
  });
}
