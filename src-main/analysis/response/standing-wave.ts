import { percent } from '#shared/format';
import { warning, type Warning } from '#shared/warnings';
import type { Series } from '../signal/series';
import { amplitudeOf, cycleFit, cycleSpan, STEPS_PER_CYCLE } from './amplitude-track';
import { pointsFor, spreadOf } from './steady';
import { LEAST_WAVE_CYCLES, type SteadyPart } from './steady-parts';

/** In steps. Probes that the waves reach this close together stand side by side. */
const TOGETHER = 0.75 * STEPS_PER_CYCLE;
/** Half the range of their amplitudes: when they begin to part, and when no calibration explains it. */
const [PARTING, STANDING] = [0.05, 0.12];
/** One neighbour that differs may be the disturbed one. */
const LEAST_TO_PROVE = 3;

/** At each point of the part, the wave's amplitude and then those of the probes beside it, as far behind as their fronts were. */
function amplitudesBeside(wave: Series, others: Series[], { omega, fromS, cycles }: SteadyPart): number[][] {
  const half = amplitudeOf(cycleFit(wave, omega, fromS, 0)) / 2;
  const before = Math.floor(((fromS - wave.startS) * omega * STEPS_PER_CYCLE) / (2 * Math.PI));
  // Counted from the record's start. A probe's own largest amplitude will not do as the measure, since echoes raise it.
  function onsetOf(probe: Series): number {
    for (let point = 0; point <= before + TOGETHER; point++)
      if (amplitudeOf(cycleFit(probe, omega, wave.startS, point / STEPS_PER_CYCLE)) >= half) return point;
    return NaN;
  }
  const onset = others.length ? onsetOf(wave) : 0;
  // Without the front in the record, nothing tells which probes those are.
  const beside = (onset > 0 ? others : [])
    .map((probe) => ({ probe, lag: onsetOf(probe) - onset }))
    .filter(({ lag }) => Math.abs(lag) <= TOGETHER);
  return Array.from({ length: beside.length && pointsFor(cycles) }, (_, point) =>
    [{ probe: wave, lag: 0 }, ...beside].map(({ probe, lag }) =>
      amplitudeOf(cycleFit(probe, omega, fromS, (point + lag) / STEPS_PER_CYCLE)),
    ),
  );
}

/**
 * Probes side by side read the same until an echo comes. A found part ends there. If too little of it is left, the
 * probe never had the incident wave alone.
 */
export function beforeStandingWave(
  wave: Series,
  others: Series[],
  part: SteadyPart,
  isChosen: boolean,
): { part: SteadyPart; isEchoed: boolean; warnings: Warning[] } {
  const points = amplitudesBeside(wave, others, part);
  const spreads = points.map(spreadOf);
  const most = spreads.reduce((largest, spread) => Math.max(largest, spread), 0);
  if (most <= STANDING) return { part, isEchoed: false, warnings: [] };

  const from = spreads.findIndex((spread) => spread <= PARTING);
  const to = spreads.findIndex((spread, point) => point > from && spread > PARTING);
  const cycles = Math.floor((to - from - 1) / STEPS_PER_CYCLE) + 1;
  if (!isChosen && from >= 0 && cycles >= LEAST_WAVE_CYCLES) {
    const first = from / STEPS_PER_CYCLE;
    return {
      part: { ...part, ...cycleSpan(part.fromS, part.omega, first, first + cycles), cycles },
      isEchoed: false,
      warnings: [],
    };
  }

  const isEchoed = points[0].length >= LEAST_TO_PROVE && !isChosen;
  const message = `The wave and the probes beside it differ by up to ±${percent(most)} in its window, so it ${isEchoed ? 'holds an echo, and there are no gains' : 'may hold an echo'}. Separate the incident wave, or take a probe further from the model.`;
  return { part, isEchoed, warnings: [warning('reflection', message)] };
}
