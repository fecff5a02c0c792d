import { joined, symbol } from '#shared/label';
import type { SheetOptions } from '#shared/preferences';
import { conditionKey, conditionName, courseKey, isInWaves } from '#shared/response/conditions';
import type { HarmonicState } from '#shared/response/states';
import { isResponse } from '#shared/roles';
import type { Run } from '#shared/run';
import { scalingOf } from '#shared/scaling';
import { isSerious, namedWarnings, warning, type Warning } from '#shared/warnings';
import { acrossRuns } from '../../views/operability/wording';
import type { ConditionCurves } from '../../views/response/campaign-transfer-view';
import { sharedWarnings } from '../../views/response/channel-warnings';
import type { Curve } from '../../views/response/curves';
import type { CampaignViewRequest } from '../sections/types';
import type { Subject } from '../subject';
import { subjectOf } from '../windows';
import type { Work } from '../work';
import { ABOUT_LABELS } from './channel-doubts';
import { frameOf } from './conditions';
import { measureTransfers } from './irregular';
import { measureRegular } from './regular';

/** Below this share of the wave's energy, the few coherent frequencies of a channel are chance. */
const LEAST_COVERED = 0.1;
const UNRELATED: HarmonicState[] = ['noise', 'constant', 'missing'];

type Doubted = Parameters<typeof sharedWarnings>[0][number];

/** The responses of a run that follow its wave, and what puts them in doubt. */
async function curvesOf(
  subject: Subject,
  work: Work,
): Promise<{ curves: Curve[]; warnings: Warning[]; channels: Doubted[] } | Warning> {
  const measured = await (subject.run.kind === 'regular' ? measureRegular : measureTransfers)(subject, work);
  if ('code' in measured) return measured;
  const drawn = measured.channels.filter(
    (one) =>
      isResponse(one.channel.role) &&
      ('found' in one ? !UNRELATED.includes(one.found.state) : one.transfer.covered >= LEAST_COVERED),
  );
  if (drawn.length === 0) return warning('coherence', 'None of its channels has a gain.');
  // A point from regular waves carries its own remark, and what is masked is not drawn.
  const channels = drawn.map((one) => ({
    channel: one.channel,
    warnings: ('found' in one ? one.doubts : one.warnings).filter(
      (item) => isSerious(item) && item.code !== 'coherence',
    ),
  }));
  return { curves: drawn.map(({ curve }) => curve), warnings: measured.warnings.filter(isSerious), channels };
}

const labelOf = ({ number, targetHeightM }: Run) =>
  joined(`Run ${number}`, ...(targetHeightM ? [symbol(', H_{s}'), ` ${targetHeightM} m`] : []));

/** What is said of a unit or the scale is said of the instrument, whichever the run. */
const withCodes = (channels: Doubted[], areOfLabels: boolean): Doubted[] =>
  channels.map((one) => ({
    ...one,
    warnings: one.warnings.filter(({ code }) => ABOUT_LABELS.includes(code) === areOfLabels),
  }));

async function gather(subjects: Subject[], options: SheetOptions, work: Work) {
  const [runs, warnings]: [ConditionCurves['runs'], Warning[]] = [[], []];
  const doubted: { run: Run; warnings: Warning[] }[] = [];
  const channels: Doubted[] = [];
  for (const subject of subjects) {
    const { run } = subject;
    const found = await curvesOf(subject, work);
    if ('code' in found) {
      warnings.push(...namedWarnings(`Run ${run.number} is left out`, [found]));
      continue;
    }
    runs.push({ number: run.number, label: labelOf(run), curves: found.curves });
    doubted.push({ run, warnings: [...found.warnings, ...sharedWarnings(withCodes(found.channels, false))] });
    channels.push(...found.channels);
  }
  return {
    runs,
    warnings: [...warnings, ...acrossRuns(doubted), ...sharedWarnings(withCodes(channels, true))],
    frame: frameOf(subjects[0], options),
  };
}

/** The transfer functions of the runs in waves, by loading condition, speed and heading. */
export async function campaignCurves(
  { campaign, runs, options }: CampaignViewRequest,
  work: Work,
): Promise<ConditionCurves[]> {
  const groups = new Map<string, Run[]>();
  for (const run of runs.filter(isInWaves))
    groups.set(conditionKey(run), [...(groups.get(conditionKey(run)) ?? []), run]);
  const conditions: ConditionCurves[] = [];
  for (const members of groups.values()) {
    const name = conditionName(members[0], campaign.loadings);
    work.onProgress?.({ label: `Transfer functions, ${name}`, fraction: conditions.length / groups.size });
    const subjects: Subject[] = [];
    for (const run of members) subjects.push(await subjectOf(campaign, run, options, work));
    conditions.push({
      name,
      densityRatio: scalingOf(campaign.particulars)?.densityRatio ?? null,
      tables: campaign.settings.response.computed.filter((table) => courseKey(table) === courseKey(members[0])),
      ...(await gather(subjects, options, work)),
    });
  }
  return conditions;
}
