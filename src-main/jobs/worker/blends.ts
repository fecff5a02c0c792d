import type { Motion } from '#shared/operability/motions';
import type { Body, TrackedColumn, Turn } from '#shared/ship-axes';
import type { ShownChannel } from '#shared/shown-run';
import { shipMotion } from '../../analysis/ship-axes';
import type { JobContext } from './context';
import { loadStored } from './samples';

/** From what is stored to the unit of the turn: gain × value + shift. */
function lineOf({ calibration, toCommonUnit }: TrackedColumn) {
  const sign = calibration?.inverted ? -toCommonUnit : toCommonUnit;
  return { gain: sign * (calibration?.factor ?? 1), shift: sign * (calibration?.offset ?? 0) };
}

/** What the tracker would have stored, had it worked in the ship's axes. */
export async function turnedSamples({ recipe }: ShownChannel, { motion, axes, columns }: Turn, context: JobContext) {
  const body: Body<Float64Array> = {};
  for (const [name, column] of Object.entries(columns)) {
    const { gain, shift } = lineOf(column);
    const stored = await loadStored(column, recipe.stored.length, context);
    body[name as Motion] = stored.map((value) => gain * value + shift);
  }
  const { gain, shift } = lineOf(columns[motion] as TrackedColumn);
  return shipMotion(motion as Exclude<Motion, 'heave'>, axes, body).map((value) => (value - shift) / gain);
}
