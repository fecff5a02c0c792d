import { period, quoted } from '#shared/format';
import type { Figure } from '#shared/results';
import { note, type TimeSpan, type Warning } from '#shared/warnings';
import type { Series } from '../signal/series';
import { delayBetween } from './delay';
import type { Course } from './encounter';

/** How a wave that was measured in another run relates to this one. */
export interface Link<Channel = Series> {
  /** Both runs met the waves at the same frequencies. Otherwise the calibration was at rest, and `course` is needed. */
  isAlike: boolean;
  course: Course | null;
  /** As the user gave it. */
  delayS: Figure;
  /** Channels that both records have, by which the delay can be found. */
  shared: { name: string; own: Channel; theirs: Channel }[];
  /** The steady part that was chosen in the calibration run. */
  steady: TimeSpan | null;
}

const LEAST_LIKENESS = 0.9;

export interface Delay {
  delayS: Figure;
  warnings: Warning[];
}

export function delayOf({ delayS, shared }: Link): Delay {
  if (delayS !== null) return { delayS, warnings: [] };
  const [best] = shared
    .map(({ name, own, theirs }) => ({ name, ...delayBetween(own, theirs) }))
    .sort((a, b) => b.likeness - a.likeness);
  if (!(best?.likeness >= LEAST_LIKENESS)) return { delayS: null, warnings: [] };
  const message = `The two records were brought into step by ${quoted(best.name)}, which comes ${period(Math.abs(best.delayS))} s ${best.delayS < 0 ? 'earlier' : 'later'} here. The phases hold if the model does not disturb that channel.`;
  return { delayS: best.delayS, warnings: [note('time', message)] };
}
