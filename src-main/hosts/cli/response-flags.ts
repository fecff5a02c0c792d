import { Option, type Command } from 'commander';
import { sourceIdOf } from '#shared/derived-channels';
import { InputError } from '#shared/failure';
import { basinSchema, instrumentSchema, newInstrument } from '#shared/instruments';
import { particularsSchema } from '#shared/particulars';
import type { SheetOptions } from '#shared/preferences';
import { usualProbe } from '#shared/response/conditions';
import {
  campaignResponseSettingsSchema,
  RESPONSE_AXES,
  responseSettingsSchema,
  type CampaignResponseSettings,
  type ResponseAxis,
  type ResponseSettings,
} from '#shared/response/settings';
import { runFieldsSchema, type Channel, type RunFields } from '#shared/run';
import { allChannels, type ShownChannel, type ShownRun } from '#shared/shown-run';
import type { Warning } from '#shared/warnings';
import type { ResponseSubject } from '../../services/response/conditions';
import type { Work } from '../../services/work';
import { checkDerivable } from './conditioning-flags';
import { assignment, numberArgument, repeated } from './options';
import { openFlaggedRecord, type Opening, type RecordFlags } from './record-flags';

export interface SheetedFlags extends RecordFlags, SheetOptions {
  out?: string;
}

export interface CourseFlags {
  speed?: number;
  heading?: number;
}

interface AxisFlags {
  axis?: ResponseAxis;
  dimensionless?: boolean;
}

/** All but `depth` are in the basin's own metres. */
export interface BasinFlags {
  probe?: [name: string, xM: number][];
  modelAt?: number;
  basinDepth?: number;
  depth?: number;
  incident?: boolean;
}

/** The conditions are at the scale of the report: the ship's with `--scale`, and else the file's own. */
export interface WaveFlags extends SheetedFlags, CourseFlags, AxisFlags, BasinFlags {
  wave?: string;
  calibration?: string;
  delay?: number;
  probeUpwave?: number;
  lpp?: number;
  targetPeriod?: number;
}

export const responseField = (name: keyof ResponseSettings) => numberArgument(responseSettingsSchema.shape[name]);
export const campaignField = (name: keyof CampaignResponseSettings) =>
  numberArgument(campaignResponseSettingsSchema.shape[name]);
export const runField = (name: keyof RunFields) => numberArgument(runFieldsSchema.shape[name]);

export const withCourseFlags = (command: Command): Command =>
  command
    .option('--speed <kn>', 'the speed in knots', runField('speedKn'))
    .option('--heading <deg>', 'the heading; 180 is head seas', runField('headingDeg'));

export const withAxisFlags = (command: Command): Command =>
  command
    .addOption(new Option('--axis <name>', 'what the gains are drawn against').choices(RESPONSE_AXES))
    .option('--dimensionless', 'draw the gains without dimensions');

function placeAssignment(text: string): [string, number] {
  const [name, place] = assignment(text);
  return [name, numberArgument(instrumentSchema.shape.fromWavemakerM)(place)];
}

export const withPlaceFlags = (command: Command): Command =>
  command
    .option(
      '--probe <name=x>',
      "a probe's place along the waves' path, in the basin's metres; repeatable",
      repeated(placeAssignment),
    )
    .option(
      '--model-at <x>',
      "the model's place along that path, from the wavemaker",
      numberArgument(basinSchema.shape.modelFromWavemakerM),
    );

export const basinDepthArgument = numberArgument(basinSchema.shape.depthM);

export const withBasinFlags = (command: Command): Command =>
  withPlaceFlags(command)
    .addOption(
      new Option('--basin-depth <m>', "the water depth in the basin's own metres")
        .argParser(basinDepthArgument)
        .conflicts('depth'),
    )
    .addOption(new Option('--incident', 'take the incident wave, separated by the placed probes').conflicts('wave'));

export const withWaveFlags = (command: Command): Command =>
  withBasinFlags(withCourseFlags(command))
    .option('--wave <name>', 'the wave probe; by default the first channel that is a wave')
    .option('--calibration <file>', 'take the wave from this record of it, made at rest')
    .option(
      '--delay <s>',
      'how much later the wave comes in the record than in the calibration',
      responseField('calibrationDelayS'),
    )
    .option('--probe-upwave <m>', 'how far the waves travel from the probe to the model', responseField('probeUpwaveM'))
    .option('--depth <m>', 'the water depth; deep by default', campaignField('waterDepthM'))
    .option('--lpp <m>', 'the length between perpendiculars', numberArgument(particularsSchema.shape.lppM))
    .option(
      '--target-period <s>',
      'the period that was meant, which helps in following seas',
      runField('targetPeriodS'),
    );

type Opened = Awaited<ReturnType<typeof openFlaggedRecord>>;
export type ResponseRecord = Opened & ResponseSubject;

interface Analysis extends Omit<Opening, 'settings'> {
  fields: Partial<RunFields>;
  response?: Partial<ResponseSettings>;
  settings?: Partial<CampaignResponseSettings>;
}

const UNCALIBRATED = { factor: undefined, offset: undefined, invert: undefined };

const isNamed = (name: string) => (channel: ShownChannel) => channel.name.toLowerCase() === name.trim().toLowerCase();

/** Only the reader knows what else a file calls a channel, and it also words the refusal. */
async function channelIn(run: ShownRun, name: string, path: string, flags: RecordFlags, command: Command, work: Work) {
  const alone = async () =>
    (await openFlaggedRecord(path, { ...flags, channel: [name] }, command, work)).run.channels[0];
  return allChannels(run).find(isNamed(name)) ?? (await alone());
}

async function placedProbes(
  run: ShownRun,
  path: string,
  flags: RecordFlags & BasinFlags,
  command: Command,
  work: Work,
) {
  const instruments = [];
  for (const [name, fromWavemakerM] of flags.probe ?? [])
    instruments.push({ ...newInstrument(await channelIn(run, name, path, flags, command, work)), fromWavemakerM });
  return instruments;
}

/** A channel that is given a place is a probe, whatever it is called. */
const withProbeRoles = <Flags extends RecordFlags & BasinFlags>(flags: Flags): Flags => ({
  ...flags,
  role: [...(flags.probe ?? []).map(([name]) => [name, 'wave']), ...(flags.role ?? [])],
});

/** Reads a record as a run of a kind. */
export async function openAs(
  path: string,
  given: RecordFlags & BasinFlags & { lpp?: number },
  command: Command,
  work: Work,
  { fields, response = {}, settings = {}, ...opening }: Analysis,
): Promise<ResponseRecord & Required<Pick<ResponseSubject, 'loose'>>> {
  const flags = withProbeRoles(given);
  const more = { response: responseSettingsSchema.parse({ usesIncident: flags.incident, ...response }) };
  const record = await openFlaggedRecord(path, flags, command, work, { ...opening, settings: more });
  const loose = {
    settings: campaignResponseSettingsSchema.parse(settings),
    lppM: flags.lpp ?? null,
    calibration: null,
    basin: basinSchema.parse({ depthM: flags.basinDepth, modelFromWavemakerM: flags.modelAt }),
    instruments: await placedProbes(record.run, path, flags, command, work),
  };
  return { ...record, run: { ...record.run, ...fields }, loose };
}

/**
 * Reads a record and its wave, which may be in a calibration file. `--channel` only hides, and never the wave. A calibration
 * on the wave too would cancel in every gain, so each probe is spared that unless `--channel` names it.
 */
export async function openWithWave(path: string, flags: WaveFlags, command: Command, work: Work, analysis: Analysis) {
  const { wave, calibration, channel: chosen, probe = [] } = flags;
  if (flags.delay !== undefined && !calibration) command.error('error: --delay needs --calibration.');
  const isOfWave = ([name]: [string, string]) => calibration && name.toLowerCase() === wave?.toLowerCase();
  const ownFlags = {
    ...flags,
    channel: undefined,
    unit: flags.unit?.filter((unit) => !isOfWave(unit)),
    probe: calibration ? [] : probe,
  };
  const open = (isUncalibrated?: Analysis['isUncalibrated']) =>
    openAs(path, ownFlags, command, work, {
      fields: {
        speedKn: flags.speed ?? null,
        headingDeg: flags.heading ?? null,
        targetPeriodS: flags.targetPeriod ?? null,
        ...analysis.fields,
      },
      response: { calibrationDelayS: flags.delay, probeUpwaveM: flags.probeUpwave, ...analysis.response },
      settings: { waterDepthM: flags.depth, axis: flags.axis, dimensionless: flags.dimensionless },
      isUncalibrated,
    });
  let record = await open();

  // The window and the exclusions are on the time axis of the record, not of its calibration.
  const common = { ...flags, from: undefined, to: undefined, exclude: undefined, role: undefined, ...UNCALIBRATED };
  const waveFlags = calibration
    ? withProbeRoles({ ...common, channel: undefined, unit: flags.unit?.filter(isOfWave) })
    : ownFlags;
  const ofWave = { settings: { response: responseSettingsSchema.parse({ steady: analysis.response?.waveSteady }) } };
  const holder = calibration
    ? (await openFlaggedRecord(calibration, waveFlags, command, work, ofWave)).run
    : record.run;
  const named =
    wave === undefined ? null : await channelIn(holder, wave, calibration ?? path, waveFlags, command, work);
  const waveId = (named ?? usualProbe(holder.channels))?.id;
  if (waveId === undefined)
    throw new InputError(`${holder.name}: no channel is known to be a wave. Name it with --wave.`);

  const ids: number[] = [];
  for (const name of chosen ?? []) ids.push((await channelIn(record.run, name, path, ownFlags, command, work)).id);
  const isCalibrated = flags.factor !== undefined || flags.offset !== undefined || flags.invert;
  // Probes are set against one another, so all are calibrated along with the wave.
  const isWave = ({ id, role }: Channel) => id === waveId || (flags.incident && role === 'wave');
  const isWaveNamed = record.run.channels.some((channel) => ids.includes(channel.id) && isWave(channel));
  if (isCalibrated && !calibration && !isWaveNamed)
    record = await open(({ id, role }) => (id === waveId || role === 'wave') && !ids.includes(id));
  const isKept = ({ id }: ShownChannel) =>
    !chosen || ids.includes(sourceIdOf(id)) || (!calibration && !flags.incident && id === waveId);
  const { settings, channels } = record.run;
  const hidden = channels.filter((channel) => !isKept(channel));
  if (wave && !calibration)
    checkDerivable(
      flags,
      channels.filter((channel) => isKept(channel) && !channel.recipe.derivation),
    );
  return {
    ...record,
    run: {
      ...record.run,
      channels: channels.filter(isKept),
      hidden,
      settings: { ...settings, response: { ...settings.response, waveChannelId: named?.id ?? null } },
    },
    omitted: hidden.map(({ name }) => name),
    loose: {
      ...record.loose,
      calibration: calibration ? holder : null,
      instruments: calibration
        ? await placedProbes(holder, calibration, waveFlags, command, work)
        : record.loose.instruments,
    },
  };
}

/** A command has no view to show a warning in: what cannot be computed is input that cannot be used. */
export function orRefuse<T extends object>(result: T | Warning, { run }: ResponseSubject): T {
  if ('severity' in result) throw new InputError(`${run.name}: ${result.message}`);
  return result;
}
