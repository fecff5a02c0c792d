import type { ShownChannel } from '#shared/shown-run';
import { decayOf, type DecayResult, type PeakChoice } from '../../analysis/response/decay';
import type { Travel } from '../../analysis/response/carriage';
import { unlessFilterSpoils } from '../../analysis/response/decay-filtered';
import type { JobContext } from './context';
import { loadSeries } from './series';

export interface DecayInput extends PeakChoice {
  channel: ShownChannel;
  travels: (Omit<Travel, 'series'> & { channel: ShownChannel })[];
}

function withoutFilter(channel: ShownChannel): ShownChannel {
  const conditioning = { ...channel.recipe.conditioning, highPassHz: null, lowPassHz: null };
  return { ...channel, recipe: { ...channel.recipe, conditioning } };
}

/** The carriage's run is judged on the whole record, with its trend. */
function asTravelled(channel: ShownChannel): ShownChannel {
  const { recipe } = withoutFilter(channel);
  return { ...channel, recipe: { ...recipe, window: null, conditioning: { ...recipe.conditioning, detrend: false } } };
}

export async function loadTravels(given: DecayInput['travels'], context: JobContext): Promise<Travel[]> {
  const travels: Travel[] = [];
  for (const { channel, ...travel } of given)
    travels.push({ ...travel, series: await loadSeries(asTravelled(channel), context) });
  return travels;
}

export async function findDecay(input: DecayInput, context: JobContext): Promise<DecayResult> {
  const travels = await loadTravels(input.travels, context);
  const decayIn = async (channel: ShownChannel) => decayOf(await loadSeries(channel, context), input, travels);
  const { conditioning } = input.channel.recipe;
  const result = await decayIn(input.channel);
  if (conditioning.highPassHz === null && conditioning.lowPassHz === null) return result;
  return unlessFilterSpoils(result, await decayIn(withoutFilter(input.channel)), conditioning);
}
