import type { ShownAs } from '#shared/preferences';
import type { Run } from '#shared/run';
import { spanOfRun } from '#shared/shown-run';
import { needsFinding, type Windows } from '#shared/windows';
import { windowOfPart } from '../analysis/response/steady-parts';
import { measureDecay } from './response/decay';
import { findSteadyRun } from './response/regular';
import { bareSubject, type OpenCampaign, type Subject } from './subject';
import { usefulWindowOf } from './useful-window';
import type { Work } from './work';

async function steadyWindows(subject: Subject, work: Work): Promise<Windows | null> {
  const found = await findSteadyRun(subject, work);
  if ('code' in found) return null;
  const { steady, waveSteady } = found.run;
  // A calibration run's wave has its window in that run.
  const [model, wave] = [steady, found.source.input.link ? steady : waveSteady].map((part) =>
    windowOfPart(part, spanOfRun(subject.run)),
  );
  return { model, wave };
}

/** @param subject as it was recorded, and with no found window yet */
async function findWindows(subject: Subject, given: Work): Promise<Partial<Windows>> {
  const work = { ...given, onProgress: undefined };
  const { kind } = subject.run;
  if (kind === 'decay') return { model: (await measureDecay(subject, work)).span };
  const steady = kind === 'regular' ? await steadyWindows(subject, work) : null;
  if (steady) return steady;
  const window = await usefulWindowOf(subject, work);
  return { model: window, wave: window };
}

/** The windows that are left to Keelmark, on the record's own time axis. They follow every change that bears on them. */
const foundWindowsOf = async (campaign: OpenCampaign, run: Run, work: Work): Promise<Partial<Windows>> =>
  run.channels.length > 0 && needsFinding(run) ? findWindows(bareSubject(campaign, run), work) : {};

/** A stored run, as it is analysed. */
export const subjectOf = async (campaign: OpenCampaign, run: Run, shownAs: ShownAs, work: Work): Promise<Subject> =>
  bareSubject(campaign, run, shownAs, await foundWindowsOf(campaign, run, work));
