import type { SheetOptions } from '#shared/preferences';
import { ROLE_LABELS } from '#shared/roles';
import type { ShownChannel } from '#shared/shown-run';
import type { SpectrumSettings } from '#shared/spectrum-settings';
import type { RecordLengthSettings, RunLengthSettings, SynthesisSettings } from '#shared/tools/settings';
import { planRecordLength } from '../../analysis/planning/record-length';
import { planRunLength } from '../../analysis/planning/run-length';
import { compareWithTarget } from '../../analysis/synthesis/achieved';
import { measuredSpectrum } from '../../analysis/synthesis/measured';
import { recordCsv } from '../../analysis/synthesis/record-csv';
import type { Sea } from '../../analysis/synthesis/sea';
import { synthesise } from '../../analysis/synthesis/synthesise';
import { recordLengthViews } from '../../views/tools/record-length-views';
import { runLengthView } from '../../views/tools/run-length-view';
import { synthesisView } from '../../views/tools/synthesis-view';
import type { JobContext } from './context';
import { deliverExampleRun } from './example-job';
import { deliverSamples } from './samples';
import { loadSeries } from './series';

interface SeaInput<Settings> {
  sea: Sea;
  settings: Settings;
  options: SheetOptions;
}

/** Hands the samples to main, and describes them as a reader would. */
const deliverWave = async (samples: Float64Array, sampleRateHz: number, context: JobContext) => ({
  name: ROLE_LABELS.wave,
  unit: 'm',
  unitAssumed: false,
  role: 'wave' as const,
  column: 1,
  startS: 0,
  sampleRateHz,
  length: samples.length,
  warnings: [],
  samplesSha256: await deliverSamples(samples, context),
});

/** Progress is sent in whole per cent, however often it is reported. */
function progressOf(label: string, context: JobContext) {
  let sent = -1;
  return (fraction: number) => {
    if (Math.floor(100 * fraction) > sent) context.progress(label, fraction);
    sent = Math.floor(100 * fraction);
  };
}

/** The record goes to main in chunks, as samples to store or as the text of a file. */
async function synthesiseSea(
  { sea, settings, options, deliver }: SeaInput<SynthesisSettings> & { deliver?: 'samples' | 'csv' },
  context: JobContext,
) {
  const synthesis = synthesise(sea, settings, progressOf('Summing the waves', context));
  const comparison = compareWithTarget(sea, synthesis);
  const { series, range, rampSamples } = synthesis;
  const { sampleRateHz } = settings;
  const scale = settings.scale ?? 1;
  const samples = scale === 1 ? series.samples : series.samples.map((value) => value / scale);
  if (deliver === 'csv') {
    context.progress('Writing the record', 1);
    for (const text of recordCsv({ ...series, samples, sampleRateHz }, sea.figures.hm0 / scale))
      await context.deliverChunk({ samplesSha256: '', position: 0, bytes: new TextEncoder().encode(text) });
  }
  return {
    figures: { count: samples.length, rampSamples, omegaRange: range, ...comparison.figures },
    views: [synthesisView(sea, settings, synthesis, comparison, options)],
    channels: deliver === 'samples' ? [await deliverWave(samples, sampleRateHz, context)] : [],
  };
}

export const TOOL_JOBS = {
  synthesiseSea,

  measuredSpectrum: async (input: { channel: ShownChannel; settings: SpectrumSettings }, context: JobContext) =>
    measuredSpectrum(await loadSeries(input.channel, context), input.channel, input.settings),

  planRunLength: ({ sea, settings, options }: SeaInput<RunLengthSettings>) => {
    const figures = planRunLength(sea.spectrum, settings);
    return { figures, views: [runLengthView(sea, settings, figures, options)] };
  },

  planRecordLength: (settings: RecordLengthSettings, context: JobContext) => {
    const figures = planRecordLength(settings, progressOf('Simulating records', context));
    return { figures, views: recordLengthViews(settings, figures) };
  },

  deliverExampleRun,
};
