import { NO_CONDITIONING } from '#shared/conditioning';
import type { Motion } from '#shared/operability/motions';
import type { Body, TrackedColumn, Turn } from '#shared/ship-axes';
import type { ShownChannel } from '#shared/shown-run';
import { type Warning } from '#shared/warnings';
import { condition } from '../../analysis/conditioning/condition';
import { clippedStretches } from '../../analysis/quality/clipping';
import { inspect, placedWarning, placesText } from '../../analysis/quality/inspection';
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

const MIXED: Motion[][] = [['surge', 'sway'], ['roll', 'pitch'], ['yaw']];

/** The turn mixes a column's flat peaks with another column, so that they no longer show. */
export async function hiddenClipping({ blend, recipe }: ShownChannel, context: JobContext): Promise<Warning[]> {
  if (blend?.kind !== 'turned') return [];
  const bare = {
    ...recipe,
    derivation: null,
    conditioning: { ...NO_CONDITIONING, excluded: recipe.conditioning.excluded },
  };
  const warnings: Warning[] = [];
  for (const column of MIXED.find((pair) => pair.includes(blend.motion))?.flatMap((one) => blend.columns[one] ?? []) ??
    []) {
    const samples = await loadStored(column, recipe.stored.length, context);
    const { series } = condition(samples, bare);
    const inspection = inspect(series, null);
    const plateaus = inspection ? clippedStretches(inspection).flatMap((limit) => limit.plateaus) : [];
    if (plateaus.length === 0) continue;
    plateaus.sort((a, b) => a.from - b.from);
    const message = `It is turned from the column ${column.name}, whose peaks are cut flat ${placesText(series, plateaus)}. If the sensor was at its limit, the large cycles and σ are too low.`;
    warnings.push(placedWarning('clipped', series, plateaus, message));
  }
  return warnings;
}
