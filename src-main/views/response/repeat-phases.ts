import { fixed } from '#shared/format';
import { nameKey } from '#shared/operability/motions';
import { isMotion } from '#shared/roles';
import { warning, type Warning } from '#shared/warnings';
import { wrappedDeg } from '../../analysis/response/encounter';
import type { Curve } from './curves';

/** Repeats lie at frequencies this close. */
export const SAME_WAVE = 0.01;
/** More than a resonance turns over that step, or another wave height explains. */
const MOST_DIFFERENCE_DEG = 45;

/** A delay between two loggers cannot be seen in one run, but one that varies shows in repeats of a regular wave. */
export function repeatPhaseWarnings(runs: { number: number; curves: Curve[] }[]): Warning[] {
  const points = runs.flatMap(({ number, curves }) =>
    curves
      .filter(({ kind }) => kind === 'regular')
      .flatMap(({ name, role, points: [{ encounterOmega, phaseDeg, state = 'steady' }] }) =>
        isMotion(role) && state === 'steady' && phaseDeg !== null ? [{ number, name, encounterOmega, phaseDeg }] : [],
      ),
  );
  for (const [index, one] of points.entries()) {
    for (const other of points.slice(index + 1)) {
      const isRepeat =
        nameKey(one.name) === nameKey(other.name) &&
        Math.abs(one.encounterOmega / other.encounterOmega - 1) < SAME_WAVE / 2;
      const difference = Math.abs(wrappedDeg(one.phaseDeg - other.phaseDeg));
      if (!isRepeat || difference <= MOST_DIFFERENCE_DEG) continue;
      const message = `Runs ${one.number} and ${other.number} are at one period, but the phase of ${one.name} differs by ${fixed(difference, 0)}°. If the motions’ logger has a delay that varies, none of their phases holds. The gains do.`;
      return [warning('time', message)];
    }
  }
  return [];
}
