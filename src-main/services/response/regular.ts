import { listed, percent, period } from '#shared/format';
import { motionsAmong } from '#shared/response/conditions';
import { isWithheld } from '#shared/response/states';
import type { Figure } from '#shared/results';
import { unwindowed, within, type ShownChannel } from '#shared/shown-run';
import { namedWarnings, note, warning, type TimeSpan, type Warning } from '#shared/warnings';
import { passedShare } from '../../analysis/conditioning/filters';
import { waveOmegas } from '../../analysis/response/encounter';
import type { RegularRun } from '../../analysis/response/measure';
import type { SteadyFit } from '../../analysis/response/regular';
import type { Layout } from '../../analysis/response/steady-parts';
import { unitOf } from '../../views/response/frame';
import type { Harmonics, MeasuredHarmonics, MeasuredRegular } from '../../views/response/regular-view';
import { compute, slotOf } from '../computing';
import type { Work } from '../work';
import { carriageRunOf } from './carriage';
import { channelDoubts, deadSpansOf } from './channel-doubts';
import { conditionsOf, type ResponseSubject } from './conditions';
import { referredPoints, untiedWarning } from './phases';
import { modelPlace, probesLike } from './probes';
import { waveDoubts, waveSourceOf, type WaveSource } from './wave-source';

const MOST_OFF_TARGET = 0.05;

/** Of the waves that would be met at this frequency, the only one, or the one that the run was meant to have. */
function waveBehind(encounterOmega: number, subject: ResponseSubject): { waveOmega: Figure; warnings: Warning[] } {
  const { course, scale } = conditionsOf(subject);
  if (!course) return { waveOmega: null, warnings: [] };
  const { targetPeriodS } = subject.run;
  const target = targetPeriodS && scale && (2 * Math.PI * Math.sqrt(scale)) / targetPeriodS;
  const candidates = waveOmegas(encounterOmega, course);
  const offBy = (omega: number) => Math.abs(omega / (target ?? omega) - 1);
  const [nearest] = [...candidates].sort((a, b) => offBy(a) - offBy(b));
  if (candidates.length > 1 && !(target && offBy(nearest) <= MOST_OFF_TARGET)) {
    const message =
      'In following seas, three waves give this encounter period. A target period that fits one would tell which.';
    return { waveOmega: null, warnings: [warning('encounter', message)] };
  }
  if (!target || offBy(nearest) <= MOST_OFF_TARGET) return { waveOmega: nearest, warnings: [] };
  const [found, wanted] = [nearest, target].map((omega) => period((2 * Math.PI) / omega));
  const isModels =
    Math.abs(nearest / (target / Math.sqrt(subject.campaign?.particulars.scale ?? 1)) - 1) <= MOST_OFF_TARGET;
  const mend = isModels
    ? 'The target seems to be the model’s, but is kept at full scale.'
    : 'Check the speed, the heading and the scale.';
  const message = `The wave period comes out as ${found} s, but the target is ${wanted} s. ${mend}`;
  return { waveOmega: nearest, warnings: [warning('encounter', message)] };
}

/** Null where the probe's place is not known, or the model runs away from its echoes. */
function layoutOf(subject: ResponseSubject, { upwaveM, input }: WaveSource): Layout | null {
  if (!upwaveM || subject.run.speedKn) return null;
  const isIncident = input.wave.blend?.kind === 'incident';
  return {
    probeToModelM: upwaveM,
    wavemakerToModelM: modelPlace(subject),
    depthM: conditionsOf(subject).depthM,
    isIncident,
  };
}

/** The steady parts of a run in regular waves, and what was fitted in them. */
export async function findSteadyRun(
  subject: ResponseSubject,
  work: Work,
): Promise<{ source: WaveSource; run: RegularRun } | Warning> {
  const source = await waveSourceOf(subject, work);
  if ('code' in source) return source;
  const { run, campaign } = subject;
  const { wave, channels, link } = source.input;
  const {
    findsWindow,
    response: { steady, waveSteady },
  } = run.settings;
  const carriageRun = await carriageRunOf(subject, work);
  // A window that is chosen may lie anywhere.
  const spans = [carriageRun, steady, waveSteady].flatMap((span) => (carriageRun && span) || []);
  const atSpeed = carriageRun && {
    fromS: Math.min(...spans.map(({ fromS }) => fromS)),
    toS: Math.max(...spans.map(({ toS }) => toS)),
  };
  const searched = (channel: ShownChannel) => within(channel, atSpeed ?? run.settings.window);
  const input = {
    wave: link ? unwindowed(wave, source.holder) : searched(wave),
    channels: channels.map(searched),
    probes:
      link || wave.blend ? [] : probesLike(wave, channels).map((one) => ({ ...one, channel: searched(one.channel) })),
    link,
    motionIds: motionsAmong(channels).map(({ id }) => id),
    paddleId: (!run.speedKn && channels.find(({ role }) => role === 'wavemaker')?.id) || null,
    steady,
    // Where no window is to be found, one chosen part serves both.
    waveChosen: waveSteady ?? (findsWindow ? null : undefined),
    layout: layoutOf(subject, source),
  };
  const found = await compute(campaign, { name: 'regularRun', input, slot: slotOf(run) }, work);
  return typeof found === 'string' ? warning('fit', `There is no steady part: ${found}.`) : { source, run: found };
}

/** A filter's gain at one frequency is known exactly. It is undone, unless it has left less than this. */
const LEAST_PASSED = 0.5;
const NEARLY_ALL = 0.99;

export function harmonicsOf(
  { fit, state }: SteadyFit,
  { recipe }: ShownChannel,
): { harmonics: Harmonics; warnings: Warning[] } {
  const passed = [1, 2, 3].map((order) =>
    passedShare(recipe.conditioning, (order * (fit?.omega ?? 0)) / (2 * Math.PI), recipe.stored.sampleRateHz),
  );
  const harmonics = passed.map((share, order) => {
    const amplitude = isWithheld(state) ? undefined : fit?.harmonics[order]?.amplitude;
    return amplitude === undefined || share < LEAST_PASSED ? null : amplitude / share;
  });
  if (!fit || passed.every((share) => share >= NEARLY_ALL)) return { harmonics, warnings: [] };
  const message = `Its filter passes ${listed(passed.map(percent))} of the three harmonics. They are corrected for that, or left out where it is under half.`;
  return { harmonics, warnings: [(passed[0] < LEAST_PASSED ? warning : note)('conditioned', message)] };
}

const FROZEN = warning(
  'flat',
  'Its sensor was dead or frozen within the window, so it has no amplitude or gain. Exclude that part, or move the window.',
);

export async function withoutFrozen<Fit extends SteadyFit>(
  found: Fit,
  subject: ResponseSubject,
  channels: ShownChannel[],
  span: TimeSpan,
  work: Work,
): Promise<Fit> {
  if (isWithheld(found.state) || found.state === 'constant') return found;
  for (const channel of channels) {
    const dead = await deadSpansOf(subject, channel, work);
    if (dead.some(({ fromS, toS }) => fromS < span.toS && toS > span.fromS))
      return { ...found, state: 'frozen', warnings: [FROZEN] };
  }
  return found;
}

/** Every channel of a run in regular waves against its wave, or a warning that says why that cannot be. */
export async function measureRegular(subject: ResponseSubject, work: Work): Promise<MeasuredRegular | Warning> {
  const steady = await findSteadyRun(subject, work);
  if ('code' in steady) return steady;
  const { source } = steady;
  const ofWave = await waveDoubts(subject, source, work);
  if ('code' in ofWave) return ofWave;
  const { wave, channels: responses, link } = source.input;
  const holding = { ...subject, run: source.holder };
  const run = {
    ...steady.run,
    wave: await withoutFrozen(steady.run.wave, holding, source.probes, steady.run.waveSteady, work),
  };
  const waveHarmonics = harmonicsOf(run.wave, source.probes[0]);
  // Higher harmonics are bound to the first, and do not travel as the separation assumes.
  if (wave.blend) waveHarmonics.harmonics.fill(null, 1);

  // A motion that is still building up slips in phase, so the wave keeps the better time.
  const encounterOmega = (link?.isAlike ? run.waveSteady : run.steady).omega;
  const { waveOmega, warnings } =
    link && !link.isAlike ? { waveOmega: run.waveSteady.omega, warnings: [] } : waveBehind(encounterOmega, subject);
  const channels: MeasuredHarmonics[] = [];
  for (const channel of subject.run.channels.filter((one) => responses.includes(one))) {
    const found = await withoutFrozen(run.channels[responses.indexOf(channel)], subject, [channel], run.steady, work);
    const { harmonics, warnings: filtered } = harmonicsOf(found, channel);
    const [amplitude, waveAmplitude] = [harmonics[0], waveHarmonics.harmonics[0]];
    const gain = amplitude !== null && waveAmplitude ? amplitude / waveAmplitude : null;
    const point = {
      encounterOmega,
      waveOmega,
      gain,
      phaseDeg: gain === null ? null : found.phaseDeg,
      error: null,
      state: found.state,
    };
    const { name, role } = channel;
    const points = referredPoints([point], source, channel, subject);
    const doubts = [
      ...filtered,
      ...[untiedWarning(subject.run, source, channel) ?? []].flat(),
      ...(await channelDoubts(subject, channel, work)),
    ];
    channels.push({
      ...{ channel, found, harmonics, doubts },
      curve: { kind: 'regular', name, role, unit: unitOf(channel), waveUnit: unitOf(wave), points },
      warnings: [...found.warnings, ...doubts],
    });
  }
  const { response } = subject.run.settings;
  return {
    wave,
    waveName: source.waveName,
    waveHarmonics: waveHarmonics.harmonics,
    run,
    lead: run.lead === null ? wave : responses[run.lead],
    isChosen: response.steady !== null || response.waveSteady !== null,
    isPlaced: source.isPlaced,
    encounterOmega,
    waveOmega,
    channels,
    warnings: [
      ...source.warnings,
      ...ofWave,
      ...run.warnings,
      ...warnings,
      ...namedWarnings(source.waveName, [...run.wave.warnings, ...waveHarmonics.warnings]),
    ],
  };
}
