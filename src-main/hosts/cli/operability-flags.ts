import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import { allNamed, MOTION_SIGNS, MOTIONS, type Motion, type MotionSigns } from '#shared/operability/motions';
import { CRITERION_QUANTITY_IDS, isAtPoint, type PointQuantity } from '#shared/operability/quantities';
import { criterionSchema, operabilitySettingsSchema, type Criterion } from '#shared/operability/settings';
import { STANDARD_IDS, standardSet, type StandardId } from '#shared/operability/standards';
import type { NamedPoint } from '#shared/particulars';
import type { Run } from '#shared/run';
import { usableRuns, type OpenCampaign } from '../../services/subject';
import { numberArgument, repeated } from './options';

/** Each stands in for the campaign's own choice during one call, and is not saved. */
export interface OperabilityFlags {
  run?: number[];
  scale?: number;
  lpp?: number;
  point?: NamedPoint[];
  freeboard?: [string, number][];
  draught?: [string, number][];
  signs?: MotionSigns;
  restrained?: Motion[];
  probe?: number[];
  cutoff?: number;
  exposure?: number;
  set?: StandardId[];
  limit?: Criterion[];
  channel?: string;
  statistic?: string;
  at?: string;
  quantity?: PointQuantity;
}

const positive = numberArgument(z.number().positive());

function numbers(text: string, form: string): number[] {
  const parts = text.split(',');
  if (parts.length !== form.split(',').length) throw new InvalidArgumentError(`Write it as ${form}.`);
  return parts.map(numberArgument(z.number().min(-1e4).max(1e4)));
}

function named(text: string, form: string): [string, string] {
  const at = text.lastIndexOf('=');
  if (at < 0 || !text.slice(0, at).trim()) throw new InvalidArgumentError(`Write it as ${form}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

function point(text: string): NamedPoint {
  const [name, place] = named(text, 'NAME=X,Y,Z');
  const [xM, yM, zM] = numbers(place, 'NAME=X,Y,Z');
  return { name, xM, yM, zM };
}

function clearance(text: string): [string, number] {
  const [name, metres] = named(text, 'POINT=METRES');
  return [name, positive(metres)];
}

export const oneOf =
  <Choice extends string>(choices: readonly Choice[]) =>
  (text: string): Choice => {
    const choice = choices.find((one) => one.toLowerCase() === text.trim().toLowerCase());
    if (!choice) throw new InvalidArgumentError(`It must be one of ${choices.join(', ')}.`);
    return choice;
  };

function limit(text: string): Criterion {
  const form = 'roll=4, vertical@Bridge=0.15 or "channel@Mooring=120 kN"';
  const [subject, size] = named(text, form);
  const [, word, at = null] = /^([^@]*)(?:@(.+))?$/.exec(subject) ?? [];
  const [value, ...unit] = size.trim().split(' ');
  const quantity = oneOf(CRITERION_QUANTITY_IDS)(word ?? '');
  const isChannel = quantity === 'channel';
  const criterion = criterionSchema.safeParse({ quantity, at, limit: positive(value), unit: unit.join(' ') || null });
  if (!criterion.success || (at !== null) !== (isChannel || isAtPoint(quantity)) || unit.length > 0 !== isChannel)
    throw new InvalidArgumentError(`Write it as ${form}.`);
  return criterion.data;
}

const { shape } = operabilitySettingsSchema;

export const withVesselFlags = (command: Command): Command =>
  command
    .option('--run <id>', 'only this run, by the id that list prints; repeatable', repeated(numberArgument(z.int())))
    .option('--scale <n>', 'the model scale; 1 for full-scale records', numberArgument(z.number().min(1).max(1e4)))
    .option('--lpp <m>', 'the length between perpendiculars, at full scale', positive)
    .option('--point <name=x,y,z>', 'a named point, in metres at full scale; repeatable', repeated(point))
    .option('--freeboard <point=m>', 'for deck wetness; repeatable', repeated(clearance))
    .option('--draught <point=m>', 'for slamming; repeatable', repeated(clearance))
    .addOption(new Option('--signs <convention>', 'how the records count the motions').choices(MOTION_SIGNS))
    .option('--restrained <motions>', 'such as sway,yaw', (text) => [...new Set(text.split(',').map(oneOf(MOTIONS)))])
    .option('--probe <x,y>', 'where the wave probe is', (text) => numbers(text, 'X,Y'))
    .option('--cutoff <hz>', 'the low-pass on the motions, at full scale', numberArgument(shape.cutoffHz))
    .option('--exposure <hours>', 'for motion sickness', numberArgument(shape.exposureH));

export const withCriteriaFlags = (command: Command): Command =>
  command
    .option('--set <name>', `${STANDARD_IDS.join(', ')}; repeatable`, repeated(oneOf(STANDARD_IDS)))
    .option('--limit <criterion>', 'such as roll=4 or vertical@Bridge=0.15; repeatable', repeated(limit));

function pointsWith(stored: NamedPoint[], flags: OperabilityFlags): NamedPoint[] {
  const points = stored.map((one) => ({ ...one }));
  for (const given of flags.point ?? []) {
    const [same] = allNamed(points, given.name);
    if (same) Object.assign(same, given);
    else points.push({ ...given });
  }
  for (const key of ['freeboard', 'draught'] as const) {
    for (const [name, metres] of flags[key] ?? []) {
      const [found] = allNamed(points, name);
      if (!found) throw new InputError(`There is no point named ${quoted(name)}. Give it with --point.`);
      const byLoading = Object.entries(found.byLoading ?? {}).map(([id, own]) => [id, { ...own, [`${key}M`]: metres }]);
      Object.assign(found, { [`${key}M`]: metres, byLoading: Object.fromEntries(byLoading) });
    }
  }
  return points;
}

const given = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

export function campaignWith(campaign: OpenCampaign, flags: OperabilityFlags): OpenCampaign {
  const { particulars, settings } = campaign;
  const { scale, probe, channel, statistic } = flags;
  const sets = [
    ...(flags.set ?? []).map(standardSet),
    ...(flags.limit ? [{ name: 'Own criteria', criteria: flags.limit }] : []),
  ];
  const kind = scale && particulars.kind === 'sea-trial' && scale > 1 ? 'model-test' : undefined;
  const operability = given({
    sets: sets.length ? sets : undefined,
    restrained: flags.restrained,
    probe: probe && { ...settings.operability.probe, xM: probe[0], yM: probe[1] },
    cutoffHz: flags.cutoff,
    exposureH: flags.exposure,
    channel,
    statistic,
    point: flags.at ?? (channel || statistic ? null : undefined),
    pointQuantity: flags.quantity,
    overlayRunIds: flags.run,
  });
  const instruments = settings.instruments.map((one) => (probe ? { ...one, xM: null, yM: null } : one));
  return {
    ...campaign,
    particulars: {
      ...particulars,
      ...given({ kind, scale, lppM: flags.lpp, motionSigns: flags.signs }),
      points: pointsWith(particulars.points, flags),
    },
    settings: { ...settings, instruments, operability: { ...settings.operability, ...operability } },
  };
}

export function chosenRuns(campaign: OpenCampaign, { run: ids }: OperabilityFlags): Run[] {
  const runs = usableRuns(campaign);
  const unknown = ids?.find((id) => !runs.some((run) => run.id === id));
  if (unknown !== undefined)
    throw new InputError(
      `${campaign.file.path} has no run with the id ${unknown} that has a record and is not rejected.`,
    );
  return ids ? runs.filter(({ id }) => ids.includes(id)) : runs;
}
