import type { Chunk } from '../protocol';

/** What a job can ask of main. */
export interface JobContext {
  progress(label: string, fraction: number): void;
  fetchChunk(samplesSha256: string, position: number): Promise<Uint8Array | null>;
  deliverChunk(chunk: Chunk): Promise<unknown>;
}
