import type { ReadOptions } from './record';

/** A failure as it crosses a process boundary, where the fields of an Error are lost. */
export interface Failure {
  kind: 'input' | 'cancelled' | 'fault';
  message: string;
  /** The reading option that settles an ambiguous file. */
  option?: keyof ReadOptions;
}

export class FailureError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/** Something that the user can mend. The message names the cause, the place and the mend. */
export class InputError extends FailureError {
  constructor(message: string, option?: keyof ReadOptions) {
    super({ kind: 'input', message, option });
  }
}

export class CancelledError extends FailureError {
  constructor() {
    super({ kind: 'cancelled', message: 'Cancelled.' });
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof FailureError) return error.failure;
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: 'fault', message: `Keelmark met an unexpected error: ${cause}` };
}

export type Reply<T> = { ok: true; value: T } | { ok: false; failure: Failure };

export async function toReply<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

export function unwrap<T>(reply: Reply<T>): T {
  if (reply.ok) return reply.value;
  throw new FailureError(reply.failure);
}
