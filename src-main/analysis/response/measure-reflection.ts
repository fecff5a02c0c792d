import { percent } from '#shared/format';
import type { SpectrumCurve } from '#shared/results';
import { note, warning, type TimeSpan, type Warning } from '#shared/warnings';
import { aligned } from '../signal/resample';
import { sampleStatistics } from '../signal/sample-statistics';
import { longestOf, spanOfStretch, validStretches, windowed, type Series, type Stretch } from '../signal/series';
import { amplitudeOf, cycleSpan, cyclesIn, type Grid, type Track } from './amplitude-track';
import { fitHarmonics, LEAST_CYCLES, LEAST_LINE_SHARE, lineShare, phaseAt, refinedOmega } from './harmonics';
import {
  canSeparate,
  middleOf,
  probeTransforms,
  separate,
  separatedSeries,
  type Complex,
  type ProbeArray,
} from './reflection';
import { envelopeOf, type SteadyFit } from './regular';
import { firstPlateau, lengthOf, overlapOf, pointsFor, withoutShoulders } from './steady';
import { atLeast, gridOf, LEAST_WAVE_CYCLES, plateauOf, stepsOver, wholeCycles, type Plateau } from './steady-parts';
import { oneTrain, type TrainChoice } from './train-choice';
import { waveTrainsIn } from './wave-trains';

export interface Reflection {
  kind: 'regular' | 'irregular';
  /** Like the next, H_m0, or twice a regular wave's first harmonic. */
  incidentHeight: number;
  reflectedHeight: number;
  coefficient: number;
  /** Of a regular wave. */
  periodS: number | null;
  /** The share of the probes' variance at the frequencies that could be separated. */
  covered: number;
  /** Like the next, the part of the record that the height is of. */
  span: TimeSpan;
  reflectedSpan: TimeSpan;
  spectra: { incident: SpectrumCurve; reflected: SpectrumCurve } | null;
  /** Of a regular wave: each wave's amplitude along the record. */
  envelopes: Record<'incident' | 'reflected', SteadyFit['envelope']> | null;
  warnings: Warning[];
}

export interface ReflectionRequest extends ProbeArray {
  /** Null has it told from the record. */
  isRegular: boolean | null;
  /** Null has a regular wave's found, and takes all of a sea. */
  span: TimeSpan | null;
  /** The span was found, and not chosen by the user. */
  isSpanFound?: boolean;
  /** The wave's window, which tells the train where the record holds several. */
  inTrainOf?: TimeSpan | null;
  /** Of what reflects the waves, where that is known. */
  reflectorM: number | null;
}

/** Of the probes' amplitudes. Two probes always fit, and more do only if their places and the depth are right. */
const MOST_MISFIT = 0.15;
const LEAST_COVERED = 0.8;
const CURVE_POINTS = 120;

const misfitWarnings = (leftShare: number): Warning[] =>
  Math.sqrt(leftShare) > MOST_MISFIT
    ? [
        warning(
          'fit',
          `An incident and a reflected wave leave ${percent(Math.sqrt(leftShare))} of the probes’ amplitudes unexplained. Check the places, the depth and the calibrations; the waves may also be too steep, or cross the basin.`,
        ),
      ]
    : [];

const squared = ([real, imaginary]: Complex) => real ** 2 + imaginary ** 2;

type Spans = Record<'incident' | 'reflected', TimeSpan>;

const trimmed = (track: Track, points: Stretch) => withoutShoulders(track, points, pointsFor(2 * LEAST_CYCLES));

/** It is of the first incident waves for as much longer than they last as it came later. */
function firstReflection(reflected: Plateau, incident: Plateau, ofIncident: Stretch, notBefore: number): Stretch {
  const { from, to } = trimmed(reflected.track, firstPlateau(reflected.track, notBefore) ?? reflected.points);
  const end = Math.min(to, ofIncident.to + Math.max(0, reflected.track.onset - incident.track.onset));
  return { from: Math.min(from, end - pointsFor(LEAST_CYCLES)), to: end };
}

/**
 * The incident wave while it is still its first self, and its reflection once that has come back and settled: over the
 * same cycles wherever they have enough in common.
 */
function steadySpans(waves: Record<keyof Spans, Series>, request: ReflectionRequest, grid: Grid): Spans | null {
  const [incident, reflected] = [plateauOf(waves.incident, grid), plateauOf(waves.reflected, grid)];
  if (!incident) return null;
  const atM = middleOf(request.placesM);
  const wayM = incident.track.onset > 0 ? 2 * ((request.reflectorM ?? atM) - atM) : 0;
  const back = incident.points.from + stepsOver(wayM, grid, request.depthM);
  const ofIncident = trimmed(incident.track, incident.points);
  const ofReflected = reflected ? firstReflection(reflected, incident, ofIncident, back) : ofIncident;
  const both = overlapOf(ofIncident, ofReflected);
  const spanOf = (points: Stretch) =>
    wholeCycles(
      grid,
      lengthOf(both) >= pointsFor(LEAST_CYCLES) ? both : atLeast(LEAST_WAVE_CYCLES, points, incident.track),
    );
  return { incident: spanOf(ofIncident), reflected: spanOf(ofReflected) };
}

const UNSEPARABLE = 'the probes’ spacing cannot tell the two waves apart at this wavelength';

/** From the probes' first harmonics over whole cycles. */
function separateOver(probes: Series[], array: ProbeArray, omega: number, { fromS }: TimeSpan, cycles: number) {
  const span = cycleSpan(fromS, omega, 0, cycles);
  const fits = probes.flatMap((probe) => fitHarmonics(probe, omega, span) ?? []);
  if (!(cycles >= LEAST_WAVE_CYCLES) || fits.length < probes.length)
    return `it needs ${LEAST_WAVE_CYCLES} whole steady cycles on every probe`;
  const amplitudes = fits.map((fit): Complex => {
    const phase = phaseAt(fit, span.fromS);
    return [amplitudeOf(fit) * Math.cos(phase), amplitudeOf(fit) * Math.sin(phase)];
  });
  const waves = separate(amplitudes, omega, array);
  return waves
    ? { ...waves, span, leftShare: waves.left / amplitudes.reduce((sum, z) => sum + squared(z), 0) }
    : UNSEPARABLE;
}

function ofRegularWave(probes: Series[], request: ReflectionRequest, grid: Grid): Reflection | string {
  if (!canSeparate(grid.omega, request)) return UNSEPARABLE;
  const seriesOf = (which: keyof Spans) => separatedSeries(probes, request, which, middleOf(request.placesM));
  const waves = { incident: seriesOf('incident'), reflected: seriesOf('reflected') };
  const spans = request.span ? { incident: request.span, reflected: request.span } : steadySpans(waves, request, grid);
  if (!spans) return 'the incident wave has no steady part';
  const omega = refinedOmega(waves.incident, grid.omega, spans.incident);
  const [first, second] = [spans.incident, spans.reflected].map((span) =>
    separateOver(probes, request, omega, span, cyclesIn(span, request.span ? omega : grid.omega)),
  );
  if (typeof first === 'string') return first;
  if (typeof second === 'string') return second;
  const [incidentHeight, reflectedHeight] = [first.incident, second.reflected].map((wave) => 2 * Math.hypot(...wave));
  return {
    kind: 'regular',
    ...{ incidentHeight, reflectedHeight, coefficient: reflectedHeight / incidentHeight },
    periodS: (2 * Math.PI) / omega,
    covered: 1,
    span: first.span,
    reflectedSpan: second.span,
    spectra: null,
    envelopes: { incident: envelopeOf(waves.incident, omega), reflected: envelopeOf(waves.reflected, omega) },
    warnings: misfitWarnings(Math.max(first.leftShare, second.leftShare)),
  };
}

/** Averaged over neighbouring bins, up to where nearly all of the incident variance lies below. */
function curvesOf(variances: { incident: number; reflected: number }[], stepHz: number, incidentVariance: number) {
  let [count, below] = [0, 0];
  while (count < variances.length && below < 0.995 * incidentVariance) below += variances[count++].incident;
  const width = Math.max(Math.ceil(count / CURVE_POINTS), Math.round(Math.sqrt(count) / 2));
  const starts = Array.from({ length: Math.ceil(count / width) }, (_, index) => index * width);
  const curve = (which: 'incident' | 'reflected'): SpectrumCurve => ({
    frequencyHz: starts.map((start) => (start + (width + 1) / 2) * stepHz),
    densityPerHz: starts.map(
      (start) => variances.slice(start, start + width).reduce((sum, bin) => sum + bin[which], 0) / (width * stepHz),
    ),
  });
  return { incident: curve('incident'), reflected: curve('reflected') };
}

/** Bin by bin on one transform of the whole stretch, since smoothing first would blur the probes' phases. */
function ofSea(probes: Series[], array: ProbeArray): Reflection | string {
  const shared = probes[0].samples.map((_, i) => probes.reduce((sum, { samples }) => sum + samples[i], 0));
  const stretch = longestOf(validStretches(shared));
  if (!stretch) return 'the probes share no samples';
  const span = spanOfStretch(probes[0], stretch);
  const size = lengthOf(stretch);
  const amplitudesAt = probeTransforms(
    probes.map((probe) => windowed(probe, span)),
    size,
  );
  const stepHz = probes[0].sampleRateHz / size;
  let [all, separable, left] = [0, 0, 0];
  const variances = Array.from({ length: Math.ceil(size / 2) - 1 }, (_, index) => {
    const amplitudes = amplitudesAt(index + 1);
    const waves = separate(amplitudes, 2 * Math.PI * stepHz * (index + 1), array);
    const power = amplitudes.reduce((sum, z) => sum + squared(z), 0);
    all += power;
    if (!waves) return { incident: 0, reflected: 0 };
    separable += power;
    left += waves.left;
    return {
      incident: (2 * squared(waves.incident)) / size ** 2,
      reflected: (2 * squared(waves.reflected)) / size ** 2,
    };
  });
  const [incident, reflected] = (['incident', 'reflected'] as const).map((which) =>
    variances.reduce((sum, bin) => sum + bin[which], 0),
  );
  const covered = separable / all || 0;
  if (covered < LEAST_COVERED)
    return `the probes’ spacing tells the two waves apart for only ${percent(covered)} of the energy`;
  const isCut = size < shared.length;
  return {
    kind: 'irregular',
    incidentHeight: 4 * Math.sqrt(incident),
    reflectedHeight: 4 * Math.sqrt(reflected),
    coefficient: Math.sqrt(reflected / incident),
    periodS: null,
    ...{ covered, span, reflectedSpan: span },
    envelopes: null,
    spectra: curvesOf(variances, stepHz, incident),
    warnings: [
      ...misfitWarnings(left / separable),
      ...(isCut
        ? [note('gap', `Gaps leave ${percent(size / shared.length)} of the window in one stretch, and that is taken.`)]
        : []),
    ],
  };
}

/** By the incident wave, since a short train and its reflection pass a probe one after the other. */
function trainOf(probes: Series[], request: ReflectionRequest): TrainChoice | null {
  if (request.span || request.isRegular === false || !probes.some((probe) => waveTrainsIn(probe).length)) return null;
  return oneTrain(separatedSeries(probes, request, 'incident', middleOf(request.placesM)), request.inTrainOf);
}

/** A string is the end of a sentence that begins "The waves cannot be separated:". */
export function measureReflection(all: Series[], request: ReflectionRequest): Reflection | string {
  const whole = aligned(all);
  const train = trainOf(whole, request);
  const probes = whole.map((probe) => windowed(probe, train?.ofWave ?? null));
  const inside = probes.map((probe) => windowed(probe, request.span));
  const deviations = inside.map(({ samples }) => sampleStatistics(samples).std ?? 0);
  if (deviations.includes(0)) return 'a probe is constant, or has no samples';
  // One of them may stand at a node.
  const strongest = deviations.indexOf(Math.max(...deviations));
  const grid = request.isRegular === false ? null : gridOf(probes[strongest], null, request.span);
  if (typeof grid === 'string') return request.isRegular ? grid : ofSea(inside, request);
  const isRegular = grid && (request.isRegular ?? lineShare(inside[strongest], grid.omega) >= LEAST_LINE_SHARE);
  if (!isRegular) return ofSea(inside, request);
  // The window that is found for a regular wave ends before its reflection comes.
  if (request.span && request.isSpanFound) return measureReflection(all, { ...request, span: null, isRegular });
  const found = ofRegularWave(probes, request, grid);
  return typeof found === 'string' ? found : { ...found, warnings: [...found.warnings, ...(train?.warnings ?? [])] };
}
