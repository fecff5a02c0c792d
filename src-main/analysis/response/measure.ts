import { percent, period } from '#shared/format';
import { isWithheld } from '#shared/response/states';
import type { Figure, Trace } from '#shared/results';
import { namedWarnings, note, warning, type TimeSpan, type Warning } from '#shared/warnings';
import { decimate } from '../signal/decimate';
import { durationOf, stretchIn, windowed, type Series } from '../signal/series';
import { amplitudeOf, cyclesIn, cycleSpan, extentOf, type Grid } from './amplitude-track';
import { encounterOmega, wrappedDeg } from './encounter';
import {
  fitHarmonics,
  LEAST_CYCLES,
  LEAST_LINE_SHARE,
  lineShare,
  phaseAt,
  refinedOmega,
  strongestOmega,
} from './harmonics';
import { delayOf, type Delay, type Link } from './link';
import { clockSlipOf, steadyFit, type SteadyFit } from './regular';
import { beforeStandingWave } from './standing-wave';
import {
  findSteadySpans,
  followingPlateau,
  gridOf,
  LEAST_WAVE_CYCLES,
  modelPoints,
  TOO_FEW,
  wholeCycles,
  type Layout,
  type SteadyPart,
} from './steady-parts';
import { chooseTrain, isInLaterTrain } from './train-choice';

const MOST_MISMATCH = 0.03;
const TRACE_COLUMNS = 600;

export interface RegularChannel extends SteadyFit {
  gain: Figure;
  phaseDeg: Figure;
}

export interface RegularWave {
  steady: SteadyPart;
  wave: SteadyFit;
}

export interface RegularRun extends RegularWave {
  /** On the time axis of the run that measured the wave. */
  waveSteady: SteadyPart;
  channels: RegularChannel[];
  /** The channel that the frequency is taken from, by its index; null for the wave. */
  lead: number | null;
  trace: Trace;
  warnings: Warning[];
}

/** What else is known of a run than its wave and its responses. */
export interface Knowledge {
  /** The wave's own window. Left out, it shares the model's; null has it found. */
  waveChosen?: TimeSpan | null;
  layout?: Layout | null;
  /** The wavemaker's motion, which keeps the best time. */
  paddle?: Series | null;
  /** The other wave probes, in the wave's unit. */
  probes?: Series[];
}

/** As many whole cycles as were found, or as fit into what was chosen. */
function partOf(span: TimeSpan, omega: number, foundAt: number | null): SteadyPart {
  const cycles = cyclesIn(span, foundAt ?? omega);
  return { ...cycleSpan(span.fromS, omega, 0, cycles), omega, cycles };
}

/** Of the model's part. A wave that is steady for less keeps time less well than the motions do. */
const LEAST_FOR_TIMING = 0.6;
const SAME_FREQUENCY = 0.025;

/** A motion that is still building up slips in phase, so the wavemaker or the wave is asked first. */
function frequencyOf(
  grid: Grid,
  wave: Series,
  spans: Record<'wave' | 'model', TimeSpan>,
  motions: Series[],
  paddle?: Series | null,
) {
  const driven = paddle && followingPlateau(paddle, grid);
  const ofPaddle = driven && refinedOmega(driven.series, grid.omega, wholeCycles(grid, driven.points));
  const isLong = durationOf(spans.wave) >= LEAST_FOR_TIMING * durationOf(spans.model);
  const shareOf = (motion: Series) => fitHarmonics(motion, grid.omega, spans.model)?.share ?? 0;
  const [purest] = isLong ? [] : [...motions].sort((a, b) => shareOf(b) - shareOf(a));
  const measured = purest ? refinedOmega(purest, grid.omega, spans.model) : refinedOmega(wave, grid.omega, spans.wave);
  // Under way, the waves are not met at the wavemaker's frequency.
  return ofPaddle && Math.abs(ofPaddle / measured - 1) < SAME_FREQUENCY ? ofPaddle : measured;
}

interface Parts {
  wave: SteadyPart;
  model: SteadyPart;
  warnings: Warning[];
  ofTrains?: Warning[];
}

const ECHOED =
  'The model’s echo reaches this probe before the ramp has passed it, so it never has the incident wave alone. Separate the incident wave, or take a probe further from the model.';

function partsOfTrain(wave: Series, motions: Series[], chosen: TimeSpan | null, known: Knowledge): Parts | string {
  const { waveChosen = chosen, layout = null, paddle } = known;
  const isShort = waveChosen !== chosen;
  const grid = gridOf(wave, null, isShort ? null : waveChosen);
  if (typeof grid === 'string') return grid;
  const found = chosen && waveChosen ? null : findSteadySpans(wave, motions, grid, layout);
  const [ofWave, ofModel] = [waveChosen ?? found?.wave, chosen ?? found?.model];
  if (!ofWave || !ofModel) return TOO_FEW;

  const inRecord = (span: TimeSpan) => ({ fromS: Math.max(span.fromS, grid.fromS), toS: Math.min(span.toS, grid.toS) });
  const spans = {
    wave: waveChosen ? inRecord(ofWave) : ofWave,
    model: chosen && !isShort ? inRecord(ofModel) : ofModel,
  };
  const following = found?.following ?? motions.filter((motion) => followingPlateau(motion, grid));
  const omega = frequencyOf(grid, wave, spans, following, paddle);
  const parts = {
    wave: partOf(spans.wave, omega, waveChosen ? null : grid.omega),
    model: partOf(spans.model, omega, chosen ? null : grid.omega),
  };
  const leastOfModel = motions.length > 0 || chosen ? LEAST_CYCLES : LEAST_WAVE_CYCLES;
  if (!(omega > 0 && parts.model.cycles >= leastOfModel)) return TOO_FEW;
  if (parts.wave.cycles < LEAST_WAVE_CYCLES) return `the wave needs ${LEAST_WAVE_CYCLES} whole cycles in its window`;

  const share = waveChosen ? 1 : lineShare(wave, omega);
  if (share < LEAST_LINE_SHARE)
    return `the wave is not regular, with only ${percent(share)} of its variance at one period`;
  return { ...parts, warnings: found?.isEchoed && !waveChosen ? [warning('reflection', ECHOED)] : [] };
}

/** The wave's own train, and then missing samples until the model's has ended. */
function withOnly(wave: Series, own: TimeSpan | null, ofModel: TimeSpan | null): Series {
  if (!own || !ofModel || ofModel.toS === own.toS) return windowed(wave, own);
  const longer = windowed(wave, { ...own, toS: ofModel.toS });
  return { ...longer, samples: longer.samples.slice().fill(NaN, stretchIn(longer, own).to) };
}

/** Both windows lie in one wave train. */
function steadyParts(wave: Series, motions: Series[], chosen: TimeSpan | null, known: Knowledge): Parts | string {
  const { paddle, waveChosen = chosen } = known;
  const train = chooseTrain(wave, { motions, paddle, wave: waveChosen, model: chosen === waveChosen ? null : chosen });
  if (typeof train === 'string') return train;
  // The tracks of a run share one grid, so the wave keeps the model's length.
  const ofWave = withOnly(wave, train.ofWave, train.ofModel);
  const ofModel = motions.map((motion) => windowed(motion, train.ofModel));
  const parts = partsOfTrain(ofWave, ofModel, chosen, { ...known, paddle: paddle && windowed(paddle, train.ofWave) });
  return typeof parts === 'string' ? parts : { ...parts, ofTrains: train.warnings };
}

/** A string is the end of a sentence that begins "There is no steady part:". */
export function measureWave(wave: Series, chosen: TimeSpan | null): (RegularWave & { warnings: Warning[] }) | string {
  const parts = steadyParts(wave, [], chosen, {});
  if (typeof parts === 'string') return parts;
  return { steady: parts.wave, wave: steadyFit(wave, parts.wave, 'none'), warnings: parts.ofTrains ?? [] };
}

/** The run's own steady part, led by the motion that follows the calibrated wave most purely. */
function steadyAgainst(calibrated: SteadyPart, motions: Series[], link: Link, chosen: TimeSpan | null) {
  const expected =
    link.isAlike || !link.course ? calibrated.omega : Math.abs(encounterOmega(calibrated.omega, link.course));
  const shares = motions.map((motion) => strongestOmega(motion, expected)?.share ?? 0);
  const lead = motions[shares.indexOf(Math.max(...shares))];
  const grid = lead ? gridOf(lead, expected, chosen) : 'the run has no channel';
  if (typeof grid === 'string') return grid;
  const plateaus = chosen ? [] : motions.flatMap((motion) => followingPlateau(motion, grid) ?? []);
  const span = plateaus.length ? wholeCycles(grid, modelPoints(plateaus, null)) : chosen;
  const steady = span && partOf(span, refinedOmega(lead, grid.omega, span), chosen ? null : grid.omega);
  if (!steady || !(steady.cycles >= LEAST_CYCLES)) return TOO_FEW;
  const [found, wanted] = [steady.omega, expected].map((value) => period((2 * Math.PI) / value));
  const message = `The motions have a period of ${found} s, but the calibrated wave would give ${wanted} s. Check that it is the same wave.`;
  const warnings = Math.abs(steady.omega / expected - 1) > MOST_MISMATCH ? [warning('fit', message)] : [];
  return { lead, wave: calibrated, model: steady, warnings };
}

function linkedParts(wave: Series, motions: Series[], link: Link, chosen: TimeSpan | null) {
  const calibrated = steadyParts(wave, [], link.steady, {});
  if (typeof calibrated === 'string') return `in the calibration run, ${calibrated}`;
  const parts = steadyAgainst(calibrated.wave, motions, link, chosen);
  if (typeof parts === 'string') return parts;
  const { ofTrains = [] } = calibrated;
  if (ofTrains.length > 0 && !link.steady && chosen && isInLaterTrain(parts.lead, chosen))
    return 'the calibration run holds several wave trains. Set the wave’s window there, on the one that is meant';
  return { ...parts, ofTrains: namedWarnings('In the calibration run', ofTrains) };
}

/**
 * A string is the end of a sentence that begins "There is no steady part:".
 *
 * @param motions those of the responses that must have settled
 */
export function measureRegular(
  wave: Series,
  { responses, motions }: { responses: Series[]; motions: Series[] },
  link: Link | null,
  chosen: TimeSpan | null,
  known: Knowledge = {},
): RegularRun | string {
  const parts: (Parts & { lead?: Series }) | string = link
    ? linkedParts(wave, motions, link, chosen)
    : steadyParts(wave, motions, chosen, known);
  if (typeof parts === 'string') return parts;

  const delay: Delay = link?.isAlike ? delayOf(link) : { delayS: link ? null : 0, warnings: [] };
  if (delay.delayS === null) {
    const mend = link?.isAlike ? 'Give the delay between them.' : 'The wave was calibrated at rest.';
    delay.warnings = [note('time', `There are no phases, because nothing ties the two records in time. ${mend}`)];
  }
  const clean = beforeStandingWave(wave, known.probes ?? [], parts.wave, Boolean(known.waveChosen));
  const ofWave: SteadyFit = { ...steadyFit(wave, clean.part, 'none'), ...(clean.isEchoed && { state: 'echoed' }) };
  const clockSlip = clockSlipOf(motions, parts.model);
  const waveFit = isWithheld(ofWave.state) ? null : ofWave.fit;
  const channels = responses.map((response): RegularChannel => {
    const found = steadyFit(response, parts.model, motions.includes(response) ? clockSlip : 0);
    const { fit } = found;
    if (!fit || isWithheld(found.state) || !waveFit || !amplitudeOf(waveFit))
      return { ...found, gain: null, phaseDeg: null };
    const gain = amplitudeOf(fit) / amplitudeOf(waveFit);
    if (delay.delayS === null || gain === 0 || !found.keepsTime) return { ...found, gain, phaseDeg: null };
    const lead = phaseAt(fit, fit.middleS) - phaseAt(waveFit, fit.middleS - delay.delayS);
    return { ...found, gain, phaseDeg: wrappedDeg((lead * 180) / Math.PI) };
  });
  const { lead = wave } = parts;
  return {
    steady: parts.model,
    wave: ofWave,
    waveSteady: clean.part,
    channels,
    lead: link ? responses.indexOf(lead) : null,
    trace: decimate(lead, extentOf(lead), TRACE_COLUMNS),
    warnings: [
      ...(clean.warnings.length ? clean.warnings : parts.warnings),
      ...(parts.ofTrains ?? []),
      ...delay.warnings,
    ],
  };
}
