import { KNOT_M_S } from '../../planning/encounter';
import { seededUniform } from '../../random';
import { groupSpeed, waveNumber } from '../../response/encounter';
import { jonswap } from '../sea-spectra';
import { rampAt, superpose, type Sinusoid } from '../superpose';
import { BASIN, BOW_PROBE, EXAMPLE_SCALE, FIXED_PROBES, FULL_SCALE_DEPTH_M, FULL_SCALE_RATE_HZ } from './basin';
import { lag, phasor, product, responsesTo, sum, type Phasor } from './phasor';
import { EXAMPLE_GAMMA, type ExampleRun } from './programme';
import { byMotion, excitation, MODES, omegaMet, oscillator, type Motion } from './ship';

/** At full scale, in m or rad, and in the ship's axes. */
export interface Happening {
  wavemaker?: Float64Array;
  /** By the probe's name. */
  waves: Record<string, Float64Array>;
  motions?: Record<Motion, Float64Array>;
}

const TWO_PI = 2 * Math.PI;
const WAVEMAKER_OMEGA = { from: 0.3, to: 2.2 };
/** A ramp spreads the waves' frequencies a little, and speed raises them. */
const HIGHEST_OMEGA = { atRest: 2.6, underWay: 6 };

const STILL_S = 50;
const RAMP_S = 50;
/** At rest, the logger runs on until the last waves have passed the model. Their echoes have not died by then. */
const RUN_OUT_S = { atRest: 200, underWay: 40 };

function steadySecondsOf({ kind, speedKn, headingDeg }: ExampleRun): number {
  if (kind === 'regular') return speedKn ? 160 : 400;
  return (speedKn > 0 && headingDeg < 90) || kind === 'wave-calibration' ? 3000 : 1800;
}

/** As from a basin's wavemaker: a sea has even frequencies, and repeats only after the run. */
function componentsOf(run: ExampleRun): Sinusoid[] {
  if (run.kind === 'regular') return [{ amplitude: run.heightM / 2, omega: TWO_PI / run.periodS, phase: 0 }];
  const [spectrum, uniform] = [jonswap(run.heightM, run.periodS, EXAMPLE_GAMMA), seededUniform(run.seed)];
  const step = TWO_PI / steadySecondsOf(run);
  return Array.from({ length: Math.floor((WAVEMAKER_OMEGA.to - WAVEMAKER_OMEGA.from) / step) }, (_, i) => {
    const omega = WAVEMAKER_OMEGA.from + i * step;
    return { amplitude: Math.sqrt(2 * spectrum(omega) * step), omega, phase: TWO_PI * uniform() };
  });
}

/** Still water, a ramp, the steady part, a ramp down and the run-out. */
function train(sinusoids: Sinusoid[], run: ExampleRun, earlierS = 0): Float64Array {
  const endS = STILL_S + 2 * RAMP_S + steadySecondsOf(run);
  const length = Math.round((endS + RUN_OUT_S[run.speedKn ? 'underWay' : 'atRest']) * FULL_SCALE_RATE_HZ);
  return superpose(sinusoids, length, FULL_SCALE_RATE_HZ).map((value, i) => {
    const timeS = i / FULL_SCALE_RATE_HZ + earlierS;
    return value * rampAt(Math.min(timeS - STILL_S, endS - timeS), RAMP_S);
  });
}

const cosineOf = (degrees: number) => Math.cos((degrees * Math.PI) / 180);

/** The stroke of a flap that is hinged at the bed, for a wave of unit amplitude (Biésel). Its velocity makes the crest. */
function flapStroke(omega: number): Phasor {
  const kh = waveNumber(omega, FULL_SCALE_DEPTH_M) * FULL_SCALE_DEPTH_M;
  const wave = (4 * Math.sinh(kh) * (kh * Math.sinh(kh) - Math.cosh(kh) + 1)) / (kh * (Math.sinh(2 * kh) + 2 * kh));
  return phasor(0, -1 / wave);
}

/** By linear theory, so that the front and its echo from the beach each travel at the group speed, and spread as they go. */
function atRest(run: ExampleRun): Happening {
  const through = responsesTo(train(componentsOf(run), run), HIGHEST_OMEGA.atRest);
  const [modelM, beachM] = [BASIN.modelM * EXAMPLE_SCALE, BASIN.beachM * EXAMPLE_SCALE];
  /** @param answer to a wave of this wave number, which is negative for the echo */
  const feltAt = (xM: number, answer: (omega: number, k: number) => Phasor = () => phasor(1)) =>
    through((omega) => {
      const k = waveNumber(omega, FULL_SCALE_DEPTH_M);
      const echo = product(phasor(BASIN.beachReflection), lag(k * (2 * beachM - xM)), answer(omega, -k));
      return sum(product(lag(k * xM), answer(omega, k)), echo);
    });
  const wavemaker = through(flapStroke);
  // The fixed probes are logged only where the reflection is wanted.
  const fixed = (run.kind === 'irregular' ? [] : FIXED_PROBES).map(({ name, fromWavemakerM }) => [
    name,
    feltAt(fromWavemakerM * EXAMPLE_SCALE),
  ]);
  const waves = {
    [BOW_PROBE.name]: feltAt(modelM + BOW_PROBE.xM * cosineOf(run.headingDeg)),
    ...Object.fromEntries(fixed),
  };
  if (run.kind === 'wave-calibration') return { wavemaker, waves };
  const motions = byMotion((motion) =>
    feltAt(modelM, (omega, k) =>
      product(excitation(motion, omega, k, run.headingDeg), oscillator(MODES[motion], omega)),
    ),
  );
  return { wavemaker, waves, motions };
}

/** The carriage runs into the waves and out of them, as if the basin had no end. So there is no echo. */
function underWay(run: ExampleRun): Happening {
  const { speedKn, headingDeg, periodS } = run;
  const waves = componentsOf(run);
  const met = (answer: (omega: number, k: number) => Phasor) =>
    waves.map(({ amplitude, omega, phase }) => {
      const { gain, phase: lead } = answer(omega, waveNumber(omega, FULL_SCALE_DEPTH_M));
      return { amplitude: amplitude * gain, omega: omegaMet(omega, speedKn, headingDeg), phase: phase + lead };
    });
  const oncomingMs = Math.max(0, -cosineOf(headingDeg)) * groupSpeed(TWO_PI / periodS, FULL_SCALE_DEPTH_M);
  const atProbe = met((_, k) => lag(k * BOW_PROBE.xM * cosineOf(headingDeg)));
  const motions = byMotion((motion) => {
    const forcing = met((omega, k) => excitation(motion, omega, k, headingDeg));
    return responsesTo(train(forcing, run), HIGHEST_OMEGA.underWay)((omega) => oscillator(MODES[motion], omega));
  });
  return {
    waves: { [BOW_PROBE.name]: train(atProbe, run, BOW_PROBE.xM / (speedKn * KNOT_M_S + oncomingMs)) },
    motions,
  };
}

export const inWaves = (run: ExampleRun): Happening => (run.speedKn ? underWay(run) : atRest(run));
