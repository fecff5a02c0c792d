import { conversion } from '#shared/dimensions';
import { counted, trimmed } from '#shared/format';
import { withUnit } from '#shared/units';
import type { Warning } from '#shared/warnings';
import type { Stretch } from '../signal/series';
import { placedWarning, placesText, type Inspection } from './inspection';

/** A wrap is a step of nearly one turn, in a record that spans no more than one. */
const LEAST_STEP_IN_TURNS = 0.9;
/** A tracker may wrap a little late. */
export const MOST_SPAN_IN_TURNS = 1.02;
/** The angle moves on during a gap, and unwrapping takes the shorter way round. */
const LEAST_STEP_ACROSS_GAP = 0.5;

export function checkWrapping({ series, unit, min, max }: Inspection): Warning[] {
  const radians = conversion(unit, 'rad');
  const turns = radians ? [(2 * Math.PI) / radians] : unit === null ? [360, 2 * Math.PI] : [];
  const turn = turns.find((size) => max - min > LEAST_STEP_IN_TURNS * size && max - min < MOST_SPAN_IN_TURNS * size);
  // An angle wraps at zero or at half a turn; a spike in a channel without a unit can reach anywhere.
  if (!turn || ![0, -0.5].some((start) => Math.abs(min / turn - start) < 0.05)) return [];
  const wraps: Stretch[] = [];
  const { samples } = series;
  for (let i = 1, last = 0; i < samples.length; i++) {
    if (Number.isNaN(samples[i])) continue;
    const least = last === i - 1 ? LEAST_STEP_IN_TURNS : LEAST_STEP_ACROSS_GAP;
    if (Math.abs(samples[i] - samples[last]) > least * turn) wraps.push({ from: i, to: i + 1 });
    last = i;
  }
  if (wraps.length === 0) return [];
  const message =
    `The angle jumps by a whole turn of ${withUnit(trimmed(turn, 4), unit)} in ${counted(wraps.length, 'place')}: ` +
    `${placesText(series, wraps)}. Each jump counts as a huge cycle, so every figure is wrong.`;
  const mend = { label: 'Unwrap', conditioning: { unwrapTurn: Number(turn.toPrecision(15)) } };
  return [{ ...placedWarning('wrap', series, wraps, message), mend }];
}
