import { GRAVITY } from '#shared/dimensions';
import { quoted } from '#shared/format';
import type { PointQuantity } from '#shared/operability/quantities';
import { note, warning, type Warning } from '#shared/warnings';
import { LEAST_CYCLES_FOR_INTERVALS } from '../confidence/bootstrap';
import { Z_95 } from '../confidence/spectral-error';
import { absent, isAbsent, type Absent } from './combination';
import { cycleDoubts, TOO_SHORT } from './doubts';
import { interruptionsPerMinute, slamProbability, slamThreshold, wetnessProbability } from './events';
import { factorTo } from './inputs';
import { filterReason, isMuchFiltered, MOST_FILTERED, outOfBandShortfalls, stillShortfalls } from './losses';
import type { Filtered, PointResult, Signal } from './points';
import { heelOf } from './rest';
import { sicknessDose, sicknessIn2Hours, sicknessIncidence } from './sickness';
import { qualityDoubts, traitsOf, type Sensor, type Situation, type Vessel } from './situation';
import type { Measure, Understated } from './verdict';

/** The frequencies at which the sickness models were measured. */
const SICKNESS_HZ = [0.083, 0.7];

/** The same σ and interval as the run's statistics show. */
export function channelMeasure(situation: Situation, sensor: Sensor | Absent, unit: string): Measure | Absent {
  if (isAbsent(sensor)) return sensor;
  const factor = factorTo(sensor, unit);
  if (isAbsent(factor)) return factor;
  const { std, confidence, upCrossing, spectrum, count, sampleRateHz } = sensor.result;
  // Noise adds crossings, but leaves the peak period alone.
  const cycles = Math.min(upCrossing.count, spectrum.tp ? (2 * count) / sampleRateHz / spectrum.tp : Infinity);
  if (std === null || cycles < LEAST_CYCLES_FOR_INTERVALS) return TOO_SHORT;
  if (!confidence.twoSigma)
    return absent(
      `${quoted(sensor.channel.name)} drifts or ramps in the window, so its σ has no interval to judge by.`,
    );
  const still = stillShortfalls([{ sensor, std }], std);
  if (isAbsent(still)) return still;
  const wholeStd = traitsOf(situation, sensor.channel.id).wholeStd ?? std;
  const reason = filterReason(situation, [sensor.channel.id], Infinity);
  const shortfalls = [{ factor: wholeStd / std, reason }, ...still, ...outOfBandShortfalls(situation, sensor)];
  const valueAt = (gain: number) => gain * factor * std;
  const measure: Measure = {
    valueAt,
    error: Math.log(confidence.twoSigma[1] / (2 * std)) / Z_95,
    rivals: shortfalls.map((one) => ({ valueAt: (gain) => valueAt(one.factor * gain), reason: one.reason })),
    warnings: [...qualityDoubts(sensor), ...cycleDoubts(cycles)],
  };
  return wholeStd > std && isMuchFiltered(std, wholeStd) ? understated(reason, measure) : measure;
}

const understated = (reason: string, atLeast: Measure): Understated => ({ reason, atLeast });

interface Need {
  rivals?: { instead: object; reason: string }[];
  warnings: Warning[];
}
type Needs = Record<string, Need | Absent>;
type Present<Given extends Needs> = { [Name in keyof Given]: Exclude<Given[Name], Absent> };

const isFiltered = (need: Need | Absent): need is Filtered => 'kept' in need;

/** A measure of signals and clearances, unless one of them is absent or too short, or filters have changed it much. */
function from<Given extends Needs>(
  needs: Given,
  valueAt: (present: Present<Given>, gain: number) => number,
  remarks: (present: Present<Given>) => Warning[] = () => [],
): Measure | Absent {
  const kept = Object.values(needs).map((need) => (isFiltered(need) ? need.kept : need));
  const lacking = kept.find(isAbsent);
  if (lacking) return lacking;
  const all = kept as Need[];
  const signals = all.filter((need): need is Signal => 'std' in need);
  const cycles = Math.min(...signals.map((signal) => signal.cycles));
  if (cycles < LEAST_CYCLES_FOR_INTERVALS) return TOO_SHORT;

  /** With the rivals of one reason in their places, if one is given. */
  const presentBy = (reason?: string) =>
    Object.fromEntries(
      Object.keys(needs).map((name, index) => {
        const rival = all[index].rivals?.find((one) => one.reason === reason);
        return [name, { ...all[index], ...rival?.instead }];
      }),
    ) as Present<Given>;
  const valueBy = (present: Present<Given>) => (gain: number) => valueAt(present, gain);
  const reasons = new Set(all.flatMap(({ rivals = [] }) => rivals.map(({ reason }) => reason)));
  const measure: Measure = {
    valueAt: valueBy(presentBy()),
    error: Math.max(...signals.map(({ error }) => error)),
    rivals: [...reasons].map((reason) => ({ valueAt: valueBy(presentBy(reason)), reason })),
    warnings: [...all.flatMap(({ warnings }) => warnings), ...cycleDoubts(cycles), ...remarks(presentBy())],
  };
  // A figure may not need what its signal has lost, as the sickness dose needs no quick motion.
  for (const { reason } of Object.values(needs).filter(isFiltered)) {
    const whole = valueAt(presentBy(reason), 1);
    if (whole > measure.valueAt(MOST_FILTERED)) return understated(reason, measure);
    if (whole < measure.valueAt(1 / MOST_FILTERED)) return absent(reason);
  }
  return measure;
}

const withRise = (measure: Measure | Absent, { rise }: PointResult): Measure | Absent =>
  isAbsent(measure) || isAbsent(rise) ? measure : { ...measure, riseM: rise.mean };

const rms = (signal: Signal | Absent, unitInSi = 1) =>
  from({ signal }, (present, gain) => (gain * present.signal.std) / unitInSi);

/** √(m₄/m₂) of the vertical motion. An accelerometer has no velocity beside it, so its own spectrum gives that. */
export function sicknessFrequencyHz({ point, signals: { vertical, zVelocity } }: PointResult): number | null {
  if (isAbsent(vertical)) return null;
  if (point.verticalChannel || isAbsent(zVelocity)) return vertical.integralPeriodS && 1 / vertical.integralPeriodS;
  return vertical.std / zVelocity.std / (2 * Math.PI);
}

function sickness(result: PointResult, incidence: (rms: number, hz: number) => number): Measure | Absent {
  const hz = sicknessFrequencyHz(result);
  const { vertical } = result.signals;
  if (hz === null) return isAbsent(vertical) ? absent(vertical.reason) : TOO_SHORT;
  const message = `The vertical motion at ${quoted(result.point.name)} lies outside ${SICKNESS_HZ.join(' to ')} Hz, where sickness incidence was measured.`;
  return from(
    { vertical },
    (present, gain) => incidence(gain * present.vertical.std, hz),
    () => (hz < SICKNESS_HZ[0] || hz > SICKNESS_HZ[1] ? [warning('model', message)] : []),
  );
}

export const slamVelocityOf = ({ settings, particulars: { lppM } }: Vessel): number | null =>
  settings.slamVelocityMS ?? (lppM && slamThreshold(lppM));

function slamming(situation: Situation, { signals, draught, rise }: PointResult): Measure | Absent {
  const threshold = slamVelocityOf(situation);
  if (threshold === null) return absent('The threshold of slamming needs Lpp. Enter it under Particulars.');
  const { relative, relativeVelocity } = signals;
  return from({ draught, relative, relativeVelocity, rise }, (present, gain) =>
    slamProbability(
      present.draught.heightM + present.rise.mean,
      threshold,
      gain * present.relative.std,
      gain * present.relativeVelocity.std,
    ),
  );
}

const SICKNESS_READING = note(
  'standard',
  'MSI feeds the RMS acceleration to McCauley’s formula. Some programs feed it 0.798 RMS, which gives less.',
);

export function pointMeasure(
  situation: Situation,
  result: PointResult,
  quantity: PointQuantity,
  exposureH = situation.settings.exposureH,
): Measure | Absent {
  const { signals, freeboard, rise } = result;
  const { vertical, relative, tipToPort, tipToStarboard } = signals;
  switch (quantity) {
    case 'vertical':
    case 'lateral':
    case 'longitudinal':
      return rms(signals[quantity], GRAVITY);
    case 'velocity':
      return rms(signals.zVelocity);
    case 'displacement':
      return rms(signals.z);
    case 'relative':
      return rms(relative);
    case 'wetness':
      return withRise(
        from({ freeboard, relative, rise }, (present, gain) =>
          wetnessProbability(present.freeboard.heightM - present.rise.mean, gain * present.relative.std),
        ),
        result,
      );
    case 'slamming':
      return withRise(slamming(situation, result), result);
    case 'msi': {
      const measure = sickness(result, (std, hz) => sicknessIncidence(std, hz, exposureH));
      return isAbsent(measure) ? measure : { ...measure, warnings: [...measure.warnings, SICKNESS_READING] };
    }
    case 'msi1974':
      return sickness(result, sicknessIn2Hours);
    case 'msdv':
      return from({ vertical }, (present, gain) => sicknessDose(gain * present.vertical.weightedStd, exposureH));
    case 'mii':
      return from({ tipToPort, tipToStarboard, heel: heelOf(situation) }, (present, gain) =>
        interruptionsPerMinute(
          [present.tipToPort, present.tipToStarboard].map(({ std, periodS }, isStarboard) => ({
            mean: (isStarboard ? GRAVITY : -GRAVITY) * present.heel.mean,
            std: gain * std,
            periodS,
          })),
          situation.settings.tippingCoefficient,
        ),
      );
  }
}
