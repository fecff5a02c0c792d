import { createHash } from 'node:crypto';
import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import type { Channel } from '#shared/run';
import { CHUNK_BYTES } from '../protocol';
import type { JobContext } from './context';

const CACHE_BYTES = 512 * 2 ** 20;

/** By hash, the most recently used last. */
const cache = new Map<string, Float64Array>();

const bytesOf = (samples: Float64Array) => new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
const hashOf = (samples: Float64Array): string => createHash('sha256').update(bytesOf(samples)).digest('hex');

function remember(hash: string, samples: Float64Array): void {
  cache.delete(hash);
  let total = [...cache.values()].reduce((sum, kept) => sum + kept.byteLength, samples.byteLength);
  for (const [oldest, kept] of cache) {
    if (total <= CACHE_BYTES) break;
    cache.delete(oldest);
    total -= kept.byteLength;
  }
  cache.set(hash, samples);
}

type Stored = Pick<Channel, 'name' | 'samplesSha256' | 'looseSamples'>;

async function fetchSamples(
  { name, samplesSha256 }: Stored,
  length: number,
  context: JobContext,
): Promise<Float64Array> {
  const samples = new Float64Array(length);
  const bytes = bytesOf(samples);
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    const chunk = await context.fetchChunk(samplesSha256, offset / CHUNK_BYTES);
    if (chunk) bytes.set(chunk.subarray(0, bytes.length - offset), offset);
  }
  if (hashOf(samples) !== samplesSha256) {
    throw new InputError(
      `The stored samples of ${quoted(name)} are damaged: they no longer match their SHA-256. ` +
        'Import the record again, or use a copy of the campaign.',
    );
  }
  return samples;
}

/** A channel's samples as they were read, checked against their hash. */
export async function loadStored(channel: Stored, length: number, context: JobContext): Promise<Float64Array> {
  if (channel.looseSamples) return channel.looseSamples;
  const hash = channel.samplesSha256;
  const samples = cache.get(hash) ?? (await fetchSamples(channel, length, context));
  remember(hash, samples);
  return samples;
}

/** Sends samples to main for storing, and returns their hash. */
export async function deliverSamples(samples: Float64Array, context: JobContext): Promise<string> {
  const samplesSha256 = hashOf(samples);
  const bytes = bytesOf(samples);
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    // A copy, because a view would take its whole buffer along.
    await context.deliverChunk({
      samplesSha256,
      position: offset / CHUNK_BYTES,
      bytes: bytes.slice(offset, offset + CHUNK_BYTES),
    });
  }
  return samplesSha256;
}
