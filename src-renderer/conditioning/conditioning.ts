import { conditioningSchema, NO_CONDITIONING, type Conditioning } from '#shared/conditioning';
import { sourceIdOf } from '#shared/derived-channels';
import { InputError } from '#shared/failure';
import { complaint } from '#shared/validation';
import type { Mend } from '#shared/warnings';
import type { RunState } from '../run/run-state';

/** Changes the conditioning of channels, at the scale on show. That of a derived channel is its source's. */
export const changeConditioning = (
  state: RunState,
  channelIds: number[],
  update: (current: Conditioning) => Partial<Conditioning>,
) =>
  state.configure(({ conditioning }) => {
    const changed = channelIds.map(sourceIdOf).map((id) => {
      const current = conditioning[id] ?? NO_CONDITIONING;
      const { data, error } = conditioningSchema.safeParse({ ...current, ...update(current) });
      if (error) throw new InputError(`The conditioning ${complaint(error.issues[0])}.`);
      return [id, data];
    });
    return { conditioning: { ...conditioning, ...Object.fromEntries(changed) } };
  });

export function applyMend(
  state: RunState,
  channelId: number,
  { conditioning, exclude = [], window }: Mend,
): Promise<void> {
  const channel = state.run?.channels.find(({ id }) => id === channelId);
  if (window) return state.setWindow({ name: channel ? state.windowFor(channel) : 'model', span: window });
  return changeConditioning(state, [channelId], ({ excluded }) => ({
    ...conditioning,
    excluded: [...excluded, ...exclude],
  }));
}
