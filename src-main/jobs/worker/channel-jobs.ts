import type { Trace } from '#shared/results';
import type { ChannelSettings } from '#shared/settings';
import type { ShownChannel } from '#shared/shown-run';
import type { TimeSpan } from '#shared/warnings';
import { analyseConditioned } from '../../analysis/analyse-channel';
import { cyclePage, type CycleQuery } from '../../analysis/cycles/cycle-page';
import { decimate } from '../../analysis/signal/decimate';
import { hiddenClipping } from './blends';
import type { JobContext } from './context';
import { loadConditioned, loadEnvelope, loadSeries, loadWhole } from './series';

export interface ChannelInput {
  channel: ShownChannel;
  settings: ChannelSettings;
}

export const CHANNEL_JOBS = {
  analyseChannel: async ({ channel, settings }: ChannelInput, context: JobContext) => {
    const units = { series: channel.unit, sensed: channel.recipe.sourceUnit };
    const result = analyseConditioned(await loadConditioned(channel, context), settings, units);
    const isSeen = result.warnings.some(({ code }) => code === 'clipped');
    return isSeen ? result : { ...result, warnings: [...result.warnings, ...(await hiddenClipping(channel, context))] };
  },

  cyclePage: async ({ channel, settings, query }: ChannelInput & { query: CycleQuery }, context: JobContext) =>
    cyclePage(await loadSeries(channel, context), settings, query),

  traces: async (
    {
      channels,
      span,
      columns,
      withEnvelope,
    }: { channels: ShownChannel[]; span: TimeSpan; columns: number; withEnvelope?: boolean },
    context: JobContext,
  ) => {
    const traces: Trace[] = [];
    for (const channel of channels) {
      const trace = decimate(await loadWhole(channel, context), span, columns);
      traces.push(
        withEnvelope ? { ...trace, envelope: decimate(await loadEnvelope(channel, context), span, columns) } : trace,
      );
    }
    return traces;
  },
};
