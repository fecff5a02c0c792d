import type { Leading } from '#shared/leading';
import { decayLead, regularLeads, wavelessLeads } from '../views/response/leads';
import { analyseRun } from './analysing';
import { withoutFoundWindows } from './response/conditions';
import { measureDecay } from './response/decay';
import { measureRegular } from './response/regular';
import { measureWaveless } from './response/waveless';
import type { Subject } from './subject';
import type { Work } from './work';

/** The figures that a run's kind puts beside its traces. */
export async function leadingFigures(subject: Subject, work: Work): Promise<Leading> {
  const { kind, windows, channels } = subject.run;
  const plain = { windows, channels: {}, lack: null };
  if (channels.length === 0) return plain;
  if (kind === 'regular') {
    const waveless = await measureWaveless(subject, work);
    if (waveless) return { ...plain, channels: wavelessLeads(waveless) };
    const measured = await measureRegular(subject, work);
    if ('code' in measured) return { ...plain, lack: measured };
    return { ...plain, channels: regularLeads(measured, await analyseRun(subject, work)) };
  }
  if (kind !== 'decay') return plain;
  const { channel, decay, warnings } = await measureDecay(withoutFoundWindows(subject), work);
  return decay ? { ...plain, channels: { [channel.id]: decayLead(decay) } } : { ...plain, lack: warnings[0] };
}
