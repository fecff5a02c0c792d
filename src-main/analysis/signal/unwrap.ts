/** Takes the shorter way round at each step, also across a gap. Returns whether any sample changed. */
export function unwrapInPlace(angles: Float64Array, turn: number): boolean {
  let [previous, isChanged] = [NaN, false];
  for (let i = 0; i < angles.length; i++) {
    if (Number.isNaN(angles[i])) continue;
    const turns = Math.round((angles[i] - previous) / turn) || 0;
    isChanged ||= turns !== 0;
    previous = angles[i] -= turn * turns;
  }
  return isChanged;
}
