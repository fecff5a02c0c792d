import { axesOfFile, type Axes } from './axes';
import { conversion } from './dimensions';
import { listed } from './format';
import { calibrationOf, type SensorCalibration } from './instruments';
import { MOTIONS, type Motion } from './operability/motions';
import { isMotion, isRotation } from './roles';
import type { Channel, Run, Source } from './run';
import { conditioningOf } from './settings';
import { warning } from './warnings';

/** The motions of one rigid body. */
export type Body<Item> = Partial<Record<Motion, Item>>;

/** In a file's order, a motion that comes a second time begins the next body. */
export function bodiesOf<Item extends Pick<Channel, 'role'>>(channels: Item[]): Body<Item>[] {
  const bodies: Body<Item>[] = [];
  for (const channel of channels.filter(({ role }) => isMotion(role))) {
    const last = bodies.at(-1);
    if (last && !(channel.role in last)) Object.assign(last, { [channel.role]: channel });
    else bodies.push({ [channel.role]: channel });
  }
  return bodies;
}

/** The tracked motions that it takes to turn one of them. None where the two sets of axes agree on it. */
export function neededToTurn(motion: Motion, axes: Axes): Motion[] {
  if (axes === 'ship' || motion === 'heave') return [];
  const angles: Motion[] = axes === 'basin-xyz' ? ['roll', 'pitch', 'yaw'] : [];
  return isRotation(motion) ? angles : [...new Set<Motion>(['surge', 'sway', ...angles, 'yaw'])];
}

/**
 * Before files told their axes, a turned model could only be mended by swapping roles or reversing signs. Turning such
 * motions would undo that.
 */
function isMendedByHand(run: Run, source: Source): boolean {
  if (source.axes !== null || axesOfFile(source) === 'ship') return false;
  const motions = run.channels.filter(({ sourceId, role }) => sourceId === source.id && isMotion(role));
  const isSwapped = ({ role, column }: Channel, index: number) =>
    column - 1 === motions[index - 1]?.column &&
    MOTIONS.indexOf(role as Motion) === MOTIONS.indexOf(motions[index - 1].role as Motion) - 1;
  const isReversed = (channel: Channel) => {
    const { inverted, factor } = conditioningOf(run, channel);
    return channel.role !== 'heave' && inverted !== factor < 0;
  };
  return motions.some((channel, index) => isSwapped(channel, index) || isReversed(channel));
}

/** The run's own choice, or else the campaign's, or else what the file says. Null where the user has to say. */
export function axesOf(run: Run, sourceId: number, ofCampaign: Axes | null): Axes | null {
  const source = run.sources.find(({ id }) => id === sourceId);
  return (
    run.settings.axes ?? ofCampaign ?? (!source ? 'ship' : isMendedByHand(run, source) ? null : axesOfFile(source))
  );
}

const NOT_TURNED = warning(
  'axes',
  'Its file is in the basin’s axes, but roles or signs were changed by hand, so it is left as it was. Undo those changes to have it turned into the ship’s axes, or choose the axes under Details.',
);

/** Why these motions of a body cannot serve to turn one. Null if they can. */
function turningLack(body: Body<Channel>, needed: Motion[]): string | null {
  const absent = needed.filter((motion) => !body[motion]);
  if (absent.length > 0) return `its file has no ${listed(absent)}`;
  const channels = needed.flatMap((motion) => body[motion] ?? []);
  const unknown = channels.filter(({ role, unit, unitAssumed }) =>
    isRotation(role)
      ? unitAssumed || conversion(unit, 'rad') === null
      : unit !== body.surge?.unit && conversion(unit, body.surge?.unit ?? '') === null,
  );
  if (unknown.length > 0) return `the unit of ${listed(unknown.map(({ name }) => name))} is not known`;
  const timing = ({ startS, sampleRateHz, length }: Channel) => `${startS} ${sampleRateHz} ${length}`;
  return new Set(channels.map(timing)).size > 1 ? 'its motions were not sampled together' : null;
}

export interface TrackedColumn extends Pick<Channel, 'name' | 'samplesSha256' | 'looseSamples'> {
  /** Only one that gives the column its unit comes before the turn. */
  calibration: SensorCalibration | null;
  /** Into radians, or into the unit of the body's surge. */
  toCommonUnit: number;
}

/** One of the ship's motions, from the columns that were tracked in the basin's axes. */
export interface Turn {
  kind: 'turned';
  motion: Motion;
  axes: Axes;
  columns: Body<TrackedColumn>;
}

/** In the ship's axes, or else with a warning that says why it is not. */
export function inShipAxes(
  run: Run,
  channel: Channel,
  all: Channel[],
  ofCampaign: Axes | null,
): Channel & { blend?: Turn } {
  const axes = axesOf(run, channel.sourceId, ofCampaign);
  const motion = channel.role as Motion;
  if (axes === null)
    return isMotion(motion) && motion !== 'heave'
      ? { ...channel, warnings: [...channel.warnings, NOT_TURNED] }
      : channel;
  const needed = isMotion(channel.role) ? neededToTurn(motion, axes) : [];
  if (needed.length === 0) return channel;
  const bodies = bodiesOf(all.filter(({ sourceId }) => sourceId === channel.sourceId));
  const body = bodies.find((one) => one[motion] === channel) ?? {};
  const lack = turningLack(body, needed);
  if (lack) {
    const message = `It is in the basin’s axes, so it is not taken as the ship’s ${motion}. It cannot be turned, because ${lack}.`;
    return { ...channel, role: 'other', warnings: [...channel.warnings, warning('axes', message)] };
  }
  const columnOf = (one: Channel): TrackedColumn => ({
    name: one.name,
    samplesSha256: one.samplesSha256,
    looseSamples: one.looseSamples,
    calibration: conditioningOf(run, one).unit ? calibrationOf(conditioningOf(run, one)) : null,
    toCommonUnit: conversion(one.unit, isRotation(one.role) ? 'rad' : (body.surge?.unit ?? '')) ?? 1,
  });
  const columns = Object.fromEntries(needed.map((name) => [name, columnOf(body[name] as Channel)]));
  return { ...channel, blend: { kind: 'turned', motion, axes, columns } };
}
