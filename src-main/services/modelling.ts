import { listed, quoted } from '#shared/format';
import type { ModelSection } from '#shared/model-sections';
import type { SheetOptions } from '#shared/preferences';
import type { AnalysedChannel } from '#shared/run';
import { scalingOf, timeFactor } from '#shared/scaling';
import type { ShownChannel } from '#shared/shown-run';
import type { View } from '#shared/view';
import { isSerious, note, warning } from '#shared/warnings';
import { isRamped, isRegular } from '../analysis/confidence/confidence';
import type { Agreement } from '../analysis/spectra/agreement';
import type { Modelled } from '../views/models/subject';
import { analyseRun } from './analysing';
import { channelSlotOf, compute } from './computing';
import type { CampaignViewRequest } from './sections/types';
import type { Subject } from './subject';
import { subjectOf } from './windows';
import type { Work } from './work';

function toFullScale({ run, campaign }: Subject): number | null {
  if (run.scaling || campaign?.particulars.kind === 'sea-trial') return 1;
  const scaling = campaign && scalingOf(campaign.particulars);
  return scaling && timeFactor(scaling);
}

export function modelChannel(
  subject: Subject,
  analysed: AnalysedChannel<ShownChannel>,
  section: ModelSection,
  options: SheetOptions,
  work: Work,
): Promise<Modelled> {
  const { spectrum, models } = subject.run.settings;
  const input = { ...analysed, section, spectrum, models, options, toFullScale: toFullScale(subject) };
  return compute(subject.campaign, { name: 'modelView', input }, work);
}

const MOST_RUNS_NAMED = 12;
const runsText = (numbers: number[]) =>
  `${numbers.length > 1 ? 'runs' : 'run'} ${listed(numbers.map(String), MOST_RUNS_NAMED)}`;

/** The chosen channel, or else the first wave probe, of every irregular run that has it. */
export async function campaignAgreement({ campaign, runs, options }: CampaignViewRequest, work: Work): Promise<View[]> {
  const subjects: Subject[] = [];
  for (const run of runs.filter(({ kind }) => kind === null || kind === 'irregular' || kind === 'wave-calibration'))
    subjects.push(await subjectOf(campaign, run, options, work));
  const all = subjects.flatMap(({ run }) => run.channels);
  const first =
    all.find(({ name }) => name === campaign.settings.agreement.channelName) ??
    all.find(({ role }) => role === 'wave') ??
    all.at(0);
  if (!first) return [];

  const agreements: Agreement[] = [];
  const [unlike, regular, doubtful]: number[][] = [[], [], []];
  for (const [index, subject] of subjects.entries()) {
    const { number, channels, settings } = subject.run;
    work.onProgress?.({ label: `Estimating run ${number}`, fraction: index / subjects.length });
    const channel = channels.find(({ name, unit }) => name === first.name && unit === first.unit);
    if (!channel) {
      unlike.push(number);
      continue;
    }
    const [{ result }] = await analyseRun(subject, { ...work, onProgress: undefined }, [channel]);
    if (isRegular(result.upCrossing) || isRamped(result.upCrossing)) {
      regular.push(number);
      continue;
    }
    if (result.warnings.some(isSerious)) doubtful.push(number);
    const job = {
      input: { channel, result, spectrum: settings.spectrum },
      slot: channelSlotOf(subject.run, channel),
    };
    agreements.push(await compute(campaign, { name: 'agreement', ...job }, work));
  }
  const warnings = [
    doubtful.length > 0 && warning('model', `The channel has warnings of its own in ${runsText(doubtful)}.`),
    unlike.length > 0 &&
      note('skipped', `Left out for lack of ${quoted(first.name)} in the same unit: ${runsText(unlike)}.`),
    regular.length > 0 && note('skipped', `Left out as regular: ${runsText(regular)}.`),
  ].filter((item) => item !== false);
  return [
    await compute(campaign, { name: 'agreementView', input: { channel: first, runs: agreements, warnings } }, work),
  ];
}
