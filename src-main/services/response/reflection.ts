import { allChannels } from '#shared/shown-run';
import { namedWarnings, warning, type Warning } from '#shared/warnings';
import type { MeasuredReflection } from '../../views/response/reflection-view';
import { compute, slotOf } from '../computing';
import type { Work } from '../work';
import { channelDoubts } from './channel-doubts';
import type { ResponseSubject } from './conditions';
import { probeLineOf } from './probes';

export const unseparated = (cause: string): Warning =>
  warning('reflection', `The waves cannot be separated: ${cause}.`);

/** The incident and the reflected wave of a run, or a warning that says why they cannot be had. */
export async function measureReflection(subject: ResponseSubject, work: Work): Promise<MeasuredReflection | Warning> {
  const { run, campaign } = subject;
  const line = probeLineOf(subject);
  if (typeof line === 'string') return unseparated(line);
  const isRegular = run.kind === 'regular' ? true : run.kind === 'irregular' || run.targetSpectrum ? false : null;
  // A regular wave and its reflection are steady together for a time of their own.
  const span = run.kind === 'regular' ? null : run.windows.wave;
  const inTrainOf = run.settings.response.waveSteady ?? run.windows.wave;
  const input = { ...line, isRegular, span, isSpanFound: !run.settings.window, inTrainOf };
  const found = await compute(campaign, { name: 'reflection', input, slot: slotOf(run) }, work);
  if (typeof found === 'string') return unseparated(found);
  const warnings = [...found.warnings];
  for (const channel of allChannels(run).filter(({ id }) => line.probes.some((probe) => probe.channel.id === id)))
    warnings.push(...namedWarnings(channel.name, await channelDoubts(subject, channel, work)));
  return { ...found, ...line, warnings };
}
