import { listed } from '#shared/format';
import type { ShownChannel } from '#shared/shown-run';
import { isSerious, warning, warningTitles, type TimeSpan, type Warning, type WarningCode } from '#shared/warnings';
import { analyseRun } from '../analysing';
import type { Subject } from '../subject';
import type { Work } from '../work';

/** What spoils a gain or a damping. A record in regular waves or a decay is short and unsteady by nature. */
const FAULTS: WarningCode[] = ['spike', 'clipped', 'wrap', 'damaged'];
export const ABOUT_LABELS: WarningCode[] = ['scale', 'unit', 'axes'];

async function findingsOf(subject: Subject, channel: ShownChannel, work: Work): Promise<Warning[]> {
  const [{ result }] = await analyseRun(subject, { ...work, onProgress: undefined }, [channel]);
  return result.warnings.filter(isSerious);
}

/** What the checks of a channel found that bears on its response. */
export async function channelDoubts(subject: Subject, channel: ShownChannel, work: Work): Promise<Warning[]> {
  const findings = await findingsOf(subject, channel, work);
  const faults = findings.filter(({ code }) => FAULTS.includes(code));
  const message = `The statistics carry a warning (${listed(warningTitles(faults)).toLowerCase()}), which bears on these figures too.`;
  return [
    ...(faults.length ? [warning(faults[0].code, message)] : []),
    ...findings.filter(({ code, lostShare }) => ABOUT_LABELS.includes(code) || lostShare !== undefined),
  ];
}

/** Where the sensor was dead or frozen, inside the window. */
export const deadSpansOf = async (subject: Subject, channel: ShownChannel, work: Work): Promise<TimeSpan[]> =>
  (await findingsOf(subject, channel, work)).flatMap(({ code, mend }) => (code === 'flat' && mend?.exclude) || []);

export function withExcluded(channel: ShownChannel, spans: TimeSpan[]): ShownChannel {
  const { recipe } = channel;
  const conditioning = { ...recipe.conditioning, excluded: [...recipe.conditioning.excluded, ...spans] };
  return { ...channel, recipe: { ...recipe, conditioning } };
}
