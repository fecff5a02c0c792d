import type { Blend, PlacedProbe, ShownChannel } from '#shared/shown-run';
import {
  changesSamples,
  condition,
  conditionWhole,
  dependsOnWindow,
  type Conditioned,
} from '../../analysis/conditioning/condition';
import { envelopeOf } from '../../analysis/distributions/envelope';
import { resampled } from '../../analysis/signal/resample';
import { sampleStatistics } from '../../analysis/signal/sample-statistics';
import type { Series } from '../../analysis/signal/series';
import { turnedSamples } from './blends';
import type { JobContext } from './context';
import { loadStored } from './samples';

const CACHE_BYTES = 256 * 2 ** 20;

/** For drawing, so that a zoom does not filter the record again. The most recently used comes last. */
const drawn = new Map<string, Series>();

/** A loose record's samples travel inside its channels, and their hash stands for them. */
const keyOf = (...parts: unknown[]) =>
  JSON.stringify(parts, (key, value) => (key === 'looseSamples' ? undefined : value));

async function blended(channel: ShownChannel, blend: Blend, context: JobContext): Promise<Series> {
  const { stored } = channel.recipe;
  if (blend.kind === 'turned') return { ...stored, samples: await turnedSamples(channel, blend, context) };
  const probes = await loadProbes(blend.probes, context);
  const { separatedSeries } = await import('../../analysis/response/reflection');
  const array = { placesM: blend.probes.map(({ xM }) => xM), depthM: blend.depthM };
  return resampled(separatedSeries(probes, array, 'incident', blend.atM), stored);
}

/** In one unit. */
export async function loadProbes(probes: Omit<PlacedProbe, 'xM'>[], context: JobContext): Promise<Series[]> {
  const all: Series[] = [];
  for (const { channel, factor } of probes) {
    const series = await loadSeries(channel, context);
    all.push({ ...series, samples: series.samples.map((value) => value * factor) });
  }
  return all;
}

/** What a channel's recipe starts from. */
async function loadSamples(channel: ShownChannel, context: JobContext): Promise<Float64Array> {
  const { blend, recipe } = channel;
  if (!blend) return loadStored(channel, recipe.stored.length, context);
  return (await keptOr(keyOf(blend), () => blended(channel, blend, context))).samples;
}

export const loadConditioned = async (channel: ShownChannel, context: JobContext): Promise<Conditioned> =>
  condition(await loadSamples(channel, context), channel.recipe);

/** What is analysed: inside the window, conditioned, and at the scale in force. Its samples may be shared, so never change them. */
export const loadSeries = async (channel: ShownChannel, context: JobContext): Promise<Series> =>
  (await loadConditioned(channel, context)).series;

async function keptOr(key: string, make: () => Promise<Series>): Promise<Series> {
  const series = drawn.get(key) ?? (await make());
  drawn.delete(key);
  let total = [...drawn.values(), series].reduce((sum, { samples }) => sum + samples.byteLength, 0);
  for (const [oldest, { samples }] of drawn) {
    if (total <= CACHE_BYTES) break;
    drawn.delete(oldest);
    total -= samples.byteLength;
  }
  drawn.set(key, series);
  return series;
}

/** The same, with the record outside the window around it. */
export function loadWhole(channel: ShownChannel, context: JobContext): Promise<Series> {
  const recipe = dependsOnWindow(channel.recipe) ? channel.recipe : { ...channel.recipe, window: null };
  const make = async () => conditionWhole(await loadSamples(channel, context), recipe);
  return changesSamples(recipe) ? keptOr(keyOf(recipe, channel.blend), make) : make();
}

export const loadEnvelope = (channel: ShownChannel, context: JobContext): Promise<Series> =>
  keptOr(keyOf('envelope', channel.recipe, channel.blend), async () => {
    const series = await loadSeries(channel, context);
    return { ...series, samples: envelopeOf(series, sampleStatistics(series.samples).mean ?? 0).envelope };
  });
