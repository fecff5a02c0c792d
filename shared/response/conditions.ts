import { instrumentNamed, type Instrument } from '../instruments';
import type { LoadingCondition } from '../particulars';
import { guessRole } from '../role-guess';
import { isMotion, isResponse, type Role } from '../roles';
import type { Channel, RunFields } from '../run';
import type { ShownChannel } from '../shown-run';

type Course = Pick<RunFields, 'speedKn' | 'headingDeg'>;

export const isInWaves = ({ kind }: RunFields): boolean => kind === 'irregular' || kind === 'regular';

/** Equal for those whose transfer functions are comparable. No speed is taken as rest. */
export const courseKey = ({ speedKn, headingDeg }: Course): string =>
  `${speedKn ?? 0} ${headingDeg === null ? '' : headingDeg % 360}`;

export const conditionKey = (run: RunFields): string => `${run.loadingId} ${courseKey(run)}`;

/** For example "12 kn, heading 180°, Design draught". The loading is named only where there are several. */
export function conditionName({ speedKn, headingDeg, loadingId }: RunFields, loadings: LoadingCondition[]): string {
  const loading = loadings.find(({ id }) => id === loadingId)?.name;
  return [
    speedKn ? `${speedKn} kn` : 'at rest',
    headingDeg === null ? 'no heading given' : `heading ${headingDeg}°`,
    ...(loadings.length > 1 || (loadings.length && !loading) ? [loading ?? 'no loading given'] : []),
  ].join(', ');
}

/** The six motions if the run has any, and else whatever responds to the waves. */
export function motionsAmong(channels: ShownChannel[]): ShownChannel[] {
  const motions = channels.filter(({ role }) => isMotion(role));
  const others = channels.filter(({ role }) => isResponse(role));
  return [motions, others].find(({ length }) => length > 0) ?? channels;
}

/** The paddle makes the wave, and a relative probe moves through it. */
export const isNoWave = (role: Role): boolean => role === 'wavemaker' || role === 'relative-wave';

/**
 * The probe that a run takes unless another is chosen: the one that the campaign names, or else the first wave. One
 * that is named like a paddle or a relative probe comes last, since an older import gave such channels the role of a wave.
 */
export function usualProbe<Kind extends Channel>(channels: Kind[], named: string | null = null): Kind | undefined {
  const waves = channels.filter(({ role }) => role === 'wave');
  return (
    channels.find(({ name, role }) => name.toLowerCase() === named?.toLowerCase() && !isNoWave(role)) ??
    waves.find((channel) => !isNoWave(guessRole(channel))) ??
    waves.at(0)
  );
}

/** At rest, with two or more probes that have a place in the basin. */
export const canBeSeparated = ({ speedKn }: Course, channels: Channel[], instruments: Instrument[]): boolean =>
  !speedKn &&
  channels.filter(
    ({ name, role }) => role === 'wave' && (instrumentNamed(instruments, name)?.fromWavemakerM ?? null) !== null,
  ).length > 1;
