import { windowed, type Series } from '../signal/series';
import { STEPS_PER_CYCLE } from './amplitude-track';
import { levelOf } from './steady';
import { followingPlateau, gridOf } from './steady-parts';
import { oneTrain } from './train-choice';

const MOST_DIFFERENCE = 0.05;

/**
 * Of several probes in one unit, by its index: the first, unless one that the waves reach sooner has another first
 * steady amplitude. The first then stands in the model's lee, or so near it that the echo comes with the wave.
 */
export function cleanestProbe(whole: Series[]): number {
  const train = oneTrain(whole[0]).ofWave;
  const probes = whole.map((probe) => windowed(probe, train));
  const grid = gridOf(probes[0], null);
  if (typeof grid === 'string') return 0;
  const fronts = probes.flatMap((probe, index) => {
    const plateau = followingPlateau(probe, grid);
    return plateau ? [{ index, onset: plateau.track.onset, level: levelOf(plateau.track, plateau.points) }] : [];
  });
  // A probe without a front may stand in a wave of its own.
  const [soonest] = fronts.filter(({ onset }) => onset > 0).sort((a, b) => a.onset - b.onset);
  if (!soonest || fronts[0].index !== 0) return 0;
  const [first] = fronts;
  const isLater = first.onset - soonest.onset > STEPS_PER_CYCLE;
  return isLater && Math.abs(first.level / soonest.level - 1) > MOST_DIFFERENCE ? soonest.index : 0;
}
