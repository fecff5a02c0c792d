import { conversion } from './dimensions';
import type { ChannelLabels } from './record';

const NAMED_CARRIAGE = /carriage/i;
const NOT_OF_THE_MODEL = /wind|air|current|flow/i;
const NAMED_FORWARD = /carriage|speed|^[uv]m?$/i;
type Labels = Pick<ChannelLabels, 'name' | 'role' | 'unit'>;

/** Whether a channel may tell how the model travels, as its position in the basin or as a speed. `toSi` takes it to m or m/s. */
export function travelOf({ name, role, unit }: Labels) {
  if (NOT_OF_THE_MODEL.test(name)) return null;
  const [toMs, toM] = [conversion(unit, 'm/s'), conversion(unit, 'm')];
  const isSpeed = toMs !== null || (unit === null && role === 'velocity');
  const isPosition =
    role === 'surge' || role === 'sway' || (NAMED_CARRIAGE.test(name) && role !== 'wave' && (toM !== null || !unit));
  if (!isSpeed && !isPosition) return null;
  const toSi = isSpeed ? toMs : toM;
  return { is: isSpeed ? ('speed' as const) : ('position' as const), toSi: toSi ?? 1, isUnitKnown: toSi !== null };
}

/** In waves a moored model drifts and stops too, so only a channel that is named for the purpose is asked. */
export const tellsCarriageRun = (channel: Labels): boolean =>
  NAMED_FORWARD.test(channel.name) && travelOf(channel) !== null;
