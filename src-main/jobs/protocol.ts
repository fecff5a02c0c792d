import type { Progress } from '#shared/contract';
import type { Reply } from '#shared/failure';

/** Samples travel, and are stored, in chunks of this size, so that main is never busy for long. */
export const CHUNK_BYTES = 2 ** 20;

export interface Chunk {
  samplesSha256: string;
  position: number;
  bytes: Uint8Array;
}

/** A worker runs one job at a time and asks one thing at a time, so messages need no ids. */
export type ToWorker = { type: 'job'; name: string; input: unknown } | { type: 'answer'; bytes: Uint8Array | null };

export type FromWorker =
  | { type: 'progress'; progress: Progress }
  | { type: 'fetch'; samplesSha256: string; position: number }
  | { type: 'deliver'; chunk: Chunk }
  | { type: 'done'; reply: Reply<unknown> };

export interface WorkerHandle {
  post(message: ToWorker): void;
  kill(): void;
}

/** Starts a utility process on the desktop, and a thread elsewhere. */
export type SpawnWorker = (events: { onMessage(message: FromWorker): void; onExit(): void }) => WorkerHandle;
