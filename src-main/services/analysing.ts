import { NO_CONFIDENCE, type ChannelResult } from '#shared/results';
import type { AnalysedChannel, RunKind } from '#shared/run';
import { channelSettings } from '#shared/settings';
import type { ShownChannel } from '#shared/shown-run';
import { isSerious, note, type Warning, type WarningCode } from '#shared/warnings';
import type { Lane } from '../jobs/lane';
import { withChannelWarnings } from './channel-warnings';
import { channelSlotOf, compute } from './computing';
import type { Subject } from './subject';
import type { Work } from './work';

/** Below it, starting the second worker costs more than it saves. */
const LEAST_SAMPLES_FOR_BOTH_WORKERS = 2_000_000;

const NATURAL_IN_A_DECAY: WarningCode[] = ['drift', 'unsteady', 'resolution', 'short', 'noise'];

const withNotes = (warnings: Warning[], codes: WarningCode[]): Warning[] =>
  warnings.map((item) => (codes.includes(item.code) ? { ...item, severity: 'note' } : item));

/** A decay is unsteady by design, so one note stands in for all that follows from that. Its peaks are fitted between the samples. */
const asDecay = (result: ChannelResult): ChannelResult =>
  result.upCrossing.count === 0
    ? { ...result, warnings: withNotes(result.warnings, NATURAL_IN_A_DECAY) }
    : {
        ...result,
        confidence: NO_CONFIDENCE,
        warnings: [
          ...withNotes(result.warnings, ['coarse']).filter(({ code }) => !NATURAL_IN_A_DECAY.includes(code)),
          note(
            'unsteady',
            'A decay has no steady state: these statistics and the spectrum only describe this window, and have no intervals. Its period and damping come from the decay analysis.',
          ),
        ],
      };

/** Few cycles, all alike, are what a regular run is for. */
const NATURAL_IN_REGULAR_WAVES: WarningCode[] = ['short', 'resolution'];
/** These bear on counted cycles and on σ. The harmonics are fitted with a drift, and have their own checks. */
const HARMLESS_TO_HARMONICS: WarningCode[] = ['noise', 'drift', 'coarse'];
/** A model in calm water holds its values, and what is left is noise. */
const NATURAL_IN_CALM_WATER: WarningCode[] = ['unsteady', 'short', 'resolution', 'noise', 'coarse'];

/** Without the checks that do not apply to the kind of run. One that bears only on its lesser figures becomes a note. */
function asKind(kind: RunKind | null, { recipe, role }: ShownChannel, result: ChannelResult): ChannelResult {
  if (kind === 'decay') return asDecay(result);
  const natural = kind === 'regular' ? NATURAL_IN_REGULAR_WAVES : kind === 'calm-water' ? NATURAL_IN_CALM_WATER : [];
  // The paddle starts and stops before its waves do, at the probes that the window goes by.
  const mayRamp = recipe.window && (kind === 'regular' || role === 'wavemaker');
  const lesser: WarningCode[] = [
    ...(kind === 'regular' ? HARMLESS_TO_HARMONICS : []),
    ...(mayRamp ? (['unsteady'] as const) : []),
  ];
  const warnings = result.warnings.filter((item) => !(isSerious(item) && natural.includes(item.code)));
  return { ...result, warnings: withNotes(warnings, lesser) };
}

export async function analyseRun(
  { run, campaign }: Subject,
  work: Work,
  channels = run.channels,
): Promise<AnalysedChannel<ShownChannel>[]> {
  const analysed: AnalysedChannel<ShownChannel>[] = [];
  const waiting = [...channels.entries()];
  async function workOff(lane: Lane): Promise<void> {
    for (let next; (next = waiting.shift());) {
      const [index, channel] = next;
      work.onProgress?.({ label: `Analysing ${channel.name}`, fraction: index / channels.length });
      const input = {
        channel,
        settings: { ...channelSettings(run.settings, channel.id), window: channel.recipe.window },
      };
      const slot = channelSlotOf(run, channel);
      const result = await compute(campaign, { name: 'analyseChannel', input, slot, lane }, work);
      analysed[index] = withChannelWarnings({ channel, result: asKind(run.kind, channel, result) });
    }
  }
  const isLarge = channels.reduce((sum, { length }) => sum + length, 0) >= LEAST_SAMPLES_FOR_BOTH_WORKERS;
  await Promise.all((isLarge ? [work.pool.heavy, work.pool.quick] : [work.pool.heavy]).map(workOff)).finally(() =>
    waiting.splice(0),
  );
  return analysed;
}
