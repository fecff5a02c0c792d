import { GRAVITY } from '#shared/dimensions';
import { isRotation, isTranslation, type Role } from '#shared/roles';
import type { Decay } from './decay';

export interface Candidate {
  role: Role;
  /** What takes it to m or rad. Null when its unit is not known. */
  toSi: number | null;
  decay: Pick<Decay, 'amplitude' | 'periodS' | 'releaseS' | 'clearness' | 'isPlain' | 'releases'>;
}

/** A soft mooring lets a small push carry the model far, so surge, sway and yaw count for less. */
const UNRESTORED = 1 / 3;
/** For a motion that does not start as a released one does, or hardly stands above its noise. */
const DOUBTFUL = 0.1;
const LEAST_CLEARNESS = 12;
/** An angle smaller than this, in radians, may be only what a surge or a sway brings with it. */
const SMALL_ANGLE = 0.035;
/** How many times the angle a translation must be, taken as a slope, to be the one released. */
const MARGIN = { usual: 2, overSmallAngle: 0.1, ofClearness: 3 };
/** A rival is worth naming when it comes within this factor of the choice. */
const CLOSE = 1.5;

const isHorizontal = (role: Role) => role === 'surge' || role === 'sway' || role === 'yaw';
const trustIn = ({ decay }: Candidate) => (decay.isPlain && decay.clearness >= LEAST_CLEARNESS ? 1 : DOUBTFUL);

/** Over 1 if, of two angles or two translations, the first is likelier to be the one released. */
function leadAmongLike(one: Candidate, other: Candidate): number {
  // A channel without a unit is taken to have the other's.
  const isKnown = one.toSi !== null && other.toSi !== null;
  const sizeOf = ({ role, toSi, decay }: Candidate) =>
    decay.amplitude * (isKnown ? (toSi ?? 1) : 1) * (isHorizontal(role) ? UNRESTORED : 1);
  return sizeOf(one) / sizeOf(other);
}

/** A translation is set against an angle as the slope of a wave of its height, at the shorter of their periods. */
function leadOverAngle(translation: Candidate, angle: Candidate): number {
  const [shift, turn] = [translation.decay, angle.decay];
  const clearer = shift.clearness / turn.clearness;
  const lateS = shift.releaseS - turn.releaseS;
  // What the release only sets going has its first extreme later.
  if (lateS > turn.periodS / 2 && lateS < shift.periodS && trustIn(angle) === 1) return 0;
  if (translation.toSi === null || angle.toSi === null)
    return turn.amplitude < SMALL_ANGLE / 2 ? clearer : clearer / MARGIN.ofClearness;
  const radians = turn.amplitude * angle.toSi;
  const waveNumber = ((2 * Math.PI) / Math.min(shift.periodS, turn.periodS)) ** 2 / GRAVITY;
  const mayBeBrought = isHorizontal(translation.role) && radians < SMALL_ANGLE && clearer > 1;
  return (
    (waveNumber * shift.amplitude * translation.toSi) / radians / (mayBeBrought ? MARGIN.overSmallAngle : MARGIN.usual)
  );
}

function leadOf(one: Candidate, other: Candidate): number {
  const isMotion = ({ role }: Candidate) => isRotation(role) || isTranslation(role);
  if (!isMotion(one) || !isMotion(other)) return one.decay.clearness / other.decay.clearness;
  const trust = trustIn(one) / trustIn(other);
  if (isRotation(one.role) === isRotation(other.role)) return trust * leadAmongLike(one, other);
  return trust * (isRotation(other.role) ? leadOverAngle(one, other) : 1 / leadOverAngle(other, one));
}

/** The motion that was released: the largest angle, unless a translation clearly outdoes it. `rivals` came close. */
export function releasedMotion<T extends Candidate>(candidates: T[]): { chosen: T; rivals: T[] } | null {
  const bestOf = (some: T[]) =>
    some.length === 0 ? [] : [some.reduce((best, one) => (leadOf(one, best) > 1 ? one : best))];
  const finalists = [true, false].flatMap((is) => bestOf(candidates.filter(({ role }) => isRotation(role) === is)));
  const [chosen] = bestOf(finalists);
  if (!chosen) return null;
  return { chosen, rivals: candidates.filter((other) => other !== chosen && leadOf(chosen, other) < CLOSE) };
}

/** What a release sets going has its first extreme within a period of its own, or two of the quicker motion. */
function startsWith({ decay }: Candidate, { decay: other }: Candidate): boolean {
  const nearS = Math.max(decay.periodS, 2 * Math.min(decay.periodS, other.periodS));
  return decay.releases.every(({ releaseS }) =>
    other.releases.some((one) => Math.abs(one.releaseS - releaseS) <= nearS),
  );
}

/** The other motions that were released at times of their own, without those that a release only set going. */
export function releasedApart<T extends Candidate>(chosen: T, candidates: T[]): T[] {
  const left = candidates.filter((other) => trustIn(other) === 1 && !startsWith(other, chosen));
  const next = releasedMotion(left)?.chosen;
  return next ? [next, ...releasedApart(next, left)] : [];
}
