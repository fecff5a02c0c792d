import { conversion } from '#shared/dimensions';
import { fixed, trimmed } from '#shared/format';
import type { Figure } from '#shared/results';
import { unwindowed, type ShownChannel } from '#shared/shown-run';
import { isSerious, namedWarnings, warning, type Warning } from '#shared/warnings';
import { fitSea } from '../../analysis/response/sea-fit';
import { seaStateOf, seaFigures } from '../../analysis/response/sea-state';
import type { SeaSpectrum } from '../../analysis/synthesis/sea-spectra';
import type { Calibration, CalibratedProbe, Comparison } from '../../views/response/calibration-view';
import { unitOf } from '../../views/response/frame';
import { analyseRun } from '../analysing';
import { compute, slotOf } from '../computing';
import type { Work } from '../work';
import { channelDoubts } from './channel-doubts';
import { conditionsOf, NO_SCALE, responseSettingsOf, type ResponseSubject } from './conditions';
import { incidentChannel, probeLineOf, usesIncident } from './probes';
import { measureReflection, unseparated } from './reflection';
import { familyOf, shownSea } from './target-sea';

/** A few cycles of an irregular sea can look as regular, but they are a small part of it, which their warning says. */
const REGULAR = { share: 0.9, spread: 0.1, cycles: 8 };

function compared(measured: Figure, target: Figure, tolerancePercent: number): Comparison {
  const deviationPercent = measured === null || !target ? null : 100 * (measured / target - 1);
  const isWithin = deviationPercent === null ? null : Math.abs(deviationPercent) <= tolerancePercent;
  return { target, measured, deviationPercent, isWithin };
}

interface Found extends Pick<CalibratedProbe, 'spectra' | 'regular'> {
  height: Figure;
  periodS: Figure;
  warnings: Warning[];
}

async function asRegular(subject: ResponseSubject, wave: ShownChannel, work: Work): Promise<Found | null> {
  const { run, campaign } = subject;
  if (run.targetSpectrum !== null) return null;
  // Each probe is steady at a time of its own.
  const input = { wave: unwindowed(wave, run), steady: run.settings.response.steady };
  const found = await compute(campaign, { name: 'regularWave', input, slot: `${wave.id} ${slotOf(run)}` }, work);
  if (typeof found === 'string') return null;
  const { fit, spread, warnings } = found.wave;
  const isLong = warnings.length === 0 || found.steady.cycles >= REGULAR.cycles;
  if (!fit || fit.share < REGULAR.share || (spread ?? 1) > REGULAR.spread || !isLong) return null;
  return {
    height: 2 * fit.harmonics[0].amplitude,
    periodS: (2 * Math.PI) / fit.omega,
    spectra: null,
    regular: found.wave,
    warnings: [...warnings, ...found.warnings, ...(wave.blend ? [] : await channelDoubts(subject, wave, work))],
  };
}

const UNRESOLVED = warning(
  'short',
  'The spectrum is too coarse to give a peak period. Use a longer record or segment.',
);

async function asIrregular(
  subject: ResponseSubject,
  wave: ShownChannel,
  sea: SeaSpectrum | null,
  work: Work,
): Promise<Found> {
  const [{ result }] = await analyseRun(subject, work, [wave]);
  const { hm0, tp } = result.spectrum;
  const metres = conversion(unitOf(wave), 'm');
  const fitted = sea && fitSea(result, familyOf(subject));
  const target = sea && metres ? (omega: number) => sea(omega) / metres ** 2 : null;
  return {
    height: hm0,
    periodS: sea ? (fitted?.tpS ?? null) : tp,
    spectra: hm0 === null ? null : { measured: result.curve, target, gamma: fitted?.gamma ?? null },
    regular: null,
    warnings: [...(sea && hm0 !== null && !fitted ? [UNRESOLVED] : []), ...result.warnings.filter(isSerious)],
  };
}

function outside(name: string, { isWithin, deviationPercent }: Comparison, tolerancePercent: number): Warning[] {
  if (isWithin !== false || deviationPercent === null) return [];
  const off = `${fixed(Math.abs(deviationPercent), 1)} % ${deviationPercent > 0 ? 'above' : 'below'}`;
  return [warning('tolerance', `The ${name} is ${off} the target; ${trimmed(tolerancePercent)} % is allowed.`)];
}

/** The probes themselves, or the incident wave that they give. */
async function judgedWaves(subject: ResponseSubject, channels: ShownChannel[], work: Work) {
  if (!usesIncident(subject)) return { waves: channels.filter(({ role }) => role === 'wave'), warnings: [] };
  const line = probeLineOf(subject);
  if (typeof line === 'string') return { waves: [], warnings: [unseparated(line)] };
  const reflection = await measureReflection(subject, work);
  if ('code' in reflection) return { waves: [], warnings: [reflection] };
  return { waves: [incidentChannel(line, subject.run.windows.wave)], warnings: reflection.warnings };
}

/** Each wave probe of a run against the run's target. */
export async function calibrate(subject: ResponseSubject, channels: ShownChannel[], work: Work): Promise<Calibration> {
  const { run } = subject;
  const { heightTolerancePercent, periodTolerancePercent } = responseSettingsOf(subject);
  const { scale, course } = conditionsOf(subject);
  const sea = shownSea(run, subject);
  const spectrum = typeof sea === 'string' ? null : sea;
  const shape = spectrum && seaFigures(spectrum);
  // The depth lowers a TMA sea below its nominal height, and a fully developed sea has a period of its own.
  const heightM =
    run.targetSpectrum === 'tma' && shape ? shape.hm0M : run.targetHeightM && scale && run.targetHeightM / scale;
  const periodS = run.targetPeriodS === null ? (shape?.tpS ?? null) : scale && run.targetPeriodS / Math.sqrt(scale);
  const isAtRest = course?.withWavesMs === 0;

  const judged = await judgedWaves(subject, channels, work);
  const calibration: Calibration = { run, isModel: scale !== 1, probes: [], warnings: [...judged.warnings] };
  for (const channel of judged.waves) {
    const found =
      (await asRegular(subject, channel, work)) ??
      (await asIrregular(subject, channel, isAtRest ? spectrum : null, work));
    const metres = conversion(unitOf(channel), 'm');
    const height = compared(found.height, heightM && metres && heightM / metres, heightTolerancePercent);
    const period = compared(found.periodS, isAtRest ? periodS : null, periodTolerancePercent);
    const seaState =
      found.spectra && found.height && metres && scale ? seaStateOf(found.height * metres * scale) : null;
    calibration.probes.push({ channel, height, period, seaState, spectra: found.spectra, regular: found.regular });
    const warnings = [
      ...outside('height', height, heightTolerancePercent),
      ...outside('period', period, periodTolerancePercent),
      ...(metres === null ? [warning('unit', 'Its height cannot be judged without a confirmed unit of length.')] : []),
      ...found.warnings.filter(({ code }) => code !== 'unit'),
    ];
    calibration.warnings.push(...namedWarnings(channel.name, warnings));
  }

  const hasTarget = run.targetHeightM !== null || run.targetPeriodS !== null;
  const lacks = [
    calibration.probes.length + judged.warnings.length === 0 &&
      'No channel has the role of a wave. Set the role of the probe.',
    hasTarget && scale === null && `The target is at full scale, but ${NO_SCALE}.`,
    !isAtRest && 'The probe moves through the waves, so the period is the encountered one and is not judged.',
    (!hasTarget || (scale !== null && !(heightM && periodS))) &&
      'Give the run a target height and period, under Details, to judge the wave by.',
    heightM &&
      periodS &&
      typeof sea === 'string' &&
      calibration.probes.some(({ spectra }) => spectra) &&
      `There is no target spectrum: ${sea}. The period is that of the highest bin.`,
  ];
  calibration.warnings.unshift(...lacks.flatMap((message) => (message ? [warning('input', message)] : [])));
  return calibration;
}
