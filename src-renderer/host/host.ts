import type { Method, Progress, Request, Responses } from '#shared/contract';
import { CancelledError, unwrap } from '#shared/failure';
import type { DesktopBridge, Host } from '#shared/host';
import { browserHost } from './browser-host';

const bridge = (window as { keelmarkDesktop?: DesktopBridge }).keelmarkDesktop;

export const host: Host = bridge
  ? { ...bridge, call: async (...given) => JSON.parse(await bridge.call(...given)) }
  : browserHost;
export const isDesktop = bridge !== undefined;

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

async function send<M extends Method>(method: M, request: Request<M>, { signal, onProgress }: CallOptions = {}) {
  if (signal?.aborted) throw new CancelledError();
  const callId = crypto.randomUUID();
  const cancel = () => host.cancel(callId);
  signal?.addEventListener('abort', cancel);
  // A copy, because Vue's proxies cannot cross to main.
  const envelope = { callId, method, request: JSON.parse(JSON.stringify(request)) };
  const reply = await host.call(envelope, (progress) => void onProgress?.(progress));
  signal?.removeEventListener('abort', cancel);
  return unwrap(reply) as Responses[M];
}

let edits: Promise<unknown> = Promise.resolve();
const tally = { waiting: 0, failed: 0 };

/** Waits for the edits before it, so that a sheet never misses what was typed a moment ago. */
export const call = <M extends Method>(method: M, request: Request<M>, options?: CallOptions): Promise<Responses[M]> =>
  edits.then(() => send(method, request, options));

/** Edits run one after another, each with its reply applied, so that the next builds on it and not on what it replaced. */
export function inTurn<T>(edit: (send: Send) => Promise<T>): Promise<T> {
  const done = edits.then(() => edit(send));
  tally.waiting++;
  edits = done.catch(() => tally.failed++).finally(() => tally.waiting--);
  return done;
}

async function allSaved(): Promise<boolean> {
  const failedBefore = tally.failed;
  while (tally.waiting > 0) {
    await edits;
    // An action of several edits queues its next one only now.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return tally.failed === failedBefore;
}

/** Null if no edit is waiting, and else a promise of whether all were saved. */
export const waitingEdits = (): Promise<boolean> | null => (tally.waiting > 0 ? allSaved() : null);

export type Send = typeof send;
