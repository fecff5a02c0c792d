import { listed, quoted, trimmed } from '#shared/format';
import { instrumentNamed } from '#shared/instruments';
import { isNoWave, usualProbe } from '#shared/response/conditions';
import type { Figure } from '#shared/results';
import { isResponse } from '#shared/roles';
import { allChannels, unwindowed, type ShownChannel, type ShownRun } from '#shared/shown-run';
import { namedWarnings, note, warning, type Warning } from '#shared/warnings';
import { needsFinding } from '#shared/windows';
import { travelBetween } from '../../analysis/criteria/wave-travel';
import type { WaveInput } from '../../jobs/worker/response-jobs';
import { listRuns } from '../../store/runs';
import { compute, slotOf } from '../computing';
import { bareSubject, storedRun } from '../subject';
import { usefulWindowOf } from '../useful-window';
import type { Work } from '../work';
import { channelDoubts } from './channel-doubts';
import { conditionsOf, instrumentsOf, type ResponseSubject } from './conditions';
import { incidentChannel, isInLee, modelPlace, placeInBasin, probeLineOf, probesLike, usesIncident } from './probes';
import { measureReflection, unseparated } from './reflection';

export interface WaveSource {
  input: WaveInput;
  /** The run that measured the wave. */
  holder: ShownRun;
  /** The one that is the wave, or those that it was separated from. */
  probes: ShownChannel[];
  waveName: string;
  /** How far the waves travel from the probe to the reference point, at the scale on show. Null when that is not known. */
  upwaveM: Figure;
  /** Whether the probe has a place at all. Without one, phases are against the wave at the probe. */
  isPlaced: boolean;
  warnings: Warning[];
}

const MOST_SHARED = 8;

async function calibrationRunOf(
  { run, campaign, loose }: ResponseSubject,
  work: Work,
): Promise<ShownRun | string | null> {
  const { calibrationRunId } = run.settings.response;
  if (!campaign || calibrationRunId === null || calibrationRunId === run.id) return loose?.calibration ?? null;
  const summary = campaign.file.read(listRuns).find(({ id }) => id === calibrationRunId);
  if (!summary || summary.deleted) return 'Its calibration run has been deleted. Restore it, or choose another.';
  if (summary.status === 'rejected') return `Its calibration, run ${summary.number}, is rejected. Choose another.`;
  const stored = storedRun(campaign, summary.id);
  const window =
    needsFinding(stored) && stored.channels.length ? await usefulWindowOf(bareSubject(campaign, stored), work) : null;
  return bareSubject(campaign, stored, run.shownAs, { model: window, wave: window }).run;
}

function linkTo(calibration: ShownRun, subject: ResponseSubject): WaveInput['link'] | string {
  const { run } = subject;
  const { course } = conditionsOf(subject);
  const isAlike = calibration.speedKn
    ? calibration.speedKn === run.speedKn && calibration.headingDeg === run.headingDeg
    : course?.withWavesMs === 0;
  if (!isAlike && calibration.speedKn)
    return 'The calibration run must be at rest, or at this run’s speed and heading.';
  if (!isAlike && !course) return 'A wave that was calibrated at rest needs this run’s heading and the model scale.';
  const shared = allChannels(run).flatMap((own) => {
    const theirs = allChannels(calibration).find(({ name }) => name.toLowerCase() === own.name.toLowerCase());
    return theirs && (!isResponse(own.role) || own.role === 'other')
      ? [{ name: own.name, own: unwindowed(own, run), theirs: unwindowed(theirs, calibration) }]
      : [];
  });
  const { calibrationDelayS: delayS } = run.settings.response;
  const needed = isAlike && delayS === null ? shared.slice(0, MOST_SHARED) : [];
  return { isAlike, course, delayS, shared: needed, steady: calibration.settings.response.steady };
}

const targetsDiffer = (one: ShownRun, other: ShownRun) =>
  (['targetHeightM', 'targetPeriodS'] as const).some((key) => one[key] && other[key] && one[key] !== other[key]);

type Reference = Pick<WaveSource, 'probes' | 'warnings'> & { wave: ShownChannel; inBasinM: Figure; isUsual: boolean };

/** In regular waves, the record tells whether another probe has the incident wave more to itself. */
async function cleanest(usual: ShownChannel, others: ShownChannel[], subject: ResponseSubject, work: Work) {
  const { run, campaign } = subject;
  const probes = [{ channel: usual, factor: 1 }, ...probesLike(usual, others)];
  if (run.kind !== 'regular' || probes.length === 1) return usual;
  const input = { probes: probes.map((one) => ({ ...one, channel: unwindowed(one.channel, run) })) };
  return probes[await compute(campaign, { name: 'cleanestProbe', input, slot: slotOf(run) }, work)].channel;
}

async function referenceOf(subject: ResponseSubject, holder: ShownRun, work: Work): Promise<Reference | Warning> {
  const { run, campaign } = subject;
  const { waveChannelId } = run.settings.response;
  const channels = allChannels(holder);
  if (usesIncident(subject, holder)) {
    const line = probeLineOf(subject, holder);
    if (typeof line === 'string') return unseparated(line);
    const { atM, ...wave } = incidentChannel(line, holder.windows.wave);
    const probes = channels.filter(({ id }) => line.probes.some(({ channel }) => channel.id === id));
    return { wave, probes, inBasinM: atM, isUsual: false, warnings: [] };
  }
  const named = campaign?.settings.operability.probe.channel ?? null;
  const exposed = holder === run ? channels.filter((channel) => !isInLee(subject, channel)) : channels;
  const usual = usualProbe(named ? channels : exposed, named) ?? usualProbe(channels);
  const isFree = usual && waveChannelId === null && named === null && holder === run;
  const wave = isFree
    ? await cleanest(usual, exposed, subject, work)
    : waveChannelId === null
      ? usual
      : channels.find(({ id }) => id === waveChannelId);
  if (!wave) {
    const cause = waveChannelId === null ? 'No channel has the role of a wave' : 'The chosen wave channel is gone';
    return warning('input', `${cause}. Choose the probe, in this run or in a calibration run.`);
  }
  const warnings = [
    isFree &&
      wave !== usual &&
      note(
        'reflection',
        `${wave.name} is the reference: the waves reach it before ${usual.name}, where the model disturbs them.`,
      ),
    isNoWave(wave.role) &&
      warning(
        'input',
        `${quoted(wave.name)} does not measure the incident wave, so these are not its transfer functions.`,
      ),
    holder === run &&
      isInLee(subject, wave) &&
      warning('reflection', `${quoted(wave.name)} stands behind the model, and measures only what passes it.`),
  ].filter((item) => typeof item === 'object');
  return {
    wave,
    probes: [wave],
    inBasinM: placeInBasin(subject, wave),
    isUsual: wave === usual && holder === run,
    warnings,
  };
}

/** At the scale on show: as typed, or from the places. A string is what it lacks, and null a probe without a place. */
function upwaveOf(
  subject: ResponseSubject,
  holder: ShownRun,
  { wave, inBasinM, isUsual }: Reference,
): number | string | null {
  const { run, campaign } = subject;
  const { scale } = conditionsOf(subject);
  const shown = (fullScaleM: number) => fullScaleM && (scale === null ? 'model scale' : fullScaleM / scale);
  if (run.settings.response.probeUpwaveM !== null) return shown(run.settings.response.probeUpwaveM);
  if (inBasinM !== null) {
    const modelM = modelPlace(subject);
    return modelM === null ? null : modelM - inBasinM;
  }
  const own = holder === run ? instrumentNamed(instrumentsOf(subject), wave.name) : undefined;
  const { xM, yM } =
    [own, isUsual ? campaign?.settings.operability.probe : undefined].find(
      (place) => (place?.xM ?? place?.yM ?? null) !== null,
    ) ?? {};
  if (xM === undefined) return null;
  if (!xM && !yM) return 0;
  if (run.headingDeg === null) return 'heading';
  return shown(travelBetween({ xM: xM ?? 0, yM: yM ?? 0 }, { xM: 0, yM: 0 }, run.headingDeg, 0).distanceM);
}

/** The wave that a run's responses are measured against, or a warning that says why there is none. */
export async function waveSourceOf(subject: ResponseSubject, work: Work): Promise<WaveSource | Warning> {
  const { run, campaign } = subject;
  const calibration = await calibrationRunOf(subject, work);
  if (typeof calibration === 'string') return warning('input', calibration);
  const holder = calibration ?? run;
  const reference = await referenceOf(subject, holder, work);
  if ('code' in reference) return reference;
  const { wave, probes } = reference;
  const link = calibration && linkTo(calibration, subject);
  if (typeof link === 'string') return warning('input', link);
  const channels = allChannels(run).filter((channel) => channel !== wave);
  // A regular wave has an amplitude and a period of its own to report.
  if (channels.length === 0 && run.kind !== 'regular')
    return warning('input', `There is no channel besides the wave, ${quoted(wave.name)}.`);

  const name = wave.blend ? `${wave.name} by ${listed(probes.map((probe) => probe.name))}` : wave.name;
  const waveName = calibration ? `${name} of ${campaign ? `run ${calibration.number}` : calibration.name}` : name;
  const warnings = [
    ...conditionsOf(subject).warnings,
    ...reference.warnings,
    ...(targetsDiffer(run, holder)
      ? [warning('input', 'The calibration run has another target sea than this run.')]
      : []),
  ];
  // A campaign lists its calibration runs with their hashes, but a lone record's sheet would not.
  for (const { name, sha256 } of subject.loose?.calibration?.sources ?? [])
    warnings.push(note('input', `The wave is from ${name}, SHA-256 ${sha256}.`));
  const upwave = upwaveOf(subject, holder, reference);
  if (typeof upwave === 'string')
    warnings.push(warning('input', `There are no phases, because the distance to the probe needs the ${upwave}.`));
  else if (upwave)
    warnings.push(
      note(
        'input',
        `Phases are against the wave at the reference point, ${trimmed(upwave, 4)} m downwave of the probe.`,
      ),
    );
  const upwaveM = typeof upwave === 'string' ? null : (upwave ?? 0);
  return { input: { wave, channels, link }, holder, probes, waveName, upwaveM, isPlaced: upwave !== null, warnings };
}

/** What puts the wave itself in doubt. A warning in place of the list says why there is no such wave. */
export async function waveDoubts(
  subject: ResponseSubject,
  source: WaveSource,
  work: Work,
): Promise<Warning[] | Warning> {
  const measuring = { ...subject, run: source.holder };
  if (!source.input.wave.blend)
    return namedWarnings(source.waveName, await channelDoubts(measuring, source.probes[0], work));
  const reflection = await measureReflection(measuring, work);
  // The analysis that asks names the trains that it leaves out itself.
  return 'code' in reflection ? reflection : reflection.warnings.filter(({ code }) => code !== 'skipped');
}
