import { DERIVATIONS, type Derivation } from './conditioning';
import { conversion, dimensionOf } from './dimensions';
import type { ChannelLabels } from './record';
import { isRotation, isTranslation } from './roles';

/** Above any stored channel's id, so that a derived channel's id follows from its source's. */
const ID_STEP = 1e9;

export const derivedId = (sourceId: number, derivation: Derivation): number =>
  sourceId + ID_STEP * (1 + DERIVATIONS.indexOf(derivation));

/** Of the column as it was tracked, beside the motion that is turned into the ship's axes. */
export const trackedId = (sourceId: number): number => sourceId + ID_STEP * (1 + DERIVATIONS.length);

export const sourceIdOf = (channelId: number): number => channelId % ID_STEP;

const isAcceleration = (unit: string | null) => conversion(unit, 'm/s²') !== null;

/** An acceleration can be integrated once its unit is known. Any other channel can be differentiated. */
export const possibleDerivations = ({ unit, role }: ChannelLabels): Derivation[] =>
  isAcceleration(unit) ? ['displacement'] : role === 'acceleration' ? [] : ['velocity', 'acceleration'];

/** @returns the labels, and the factor that takes the plain derivative or integral into their unit */
export function derivedLabels(source: ChannelLabels, derivation: Derivation): ChannelLabels & { factor: number } {
  const { unit, unitAssumed, role } = source;
  const common = { name: `${source.name} ${derivation}`, unitAssumed, role: 'other' as const, factor: 1 };
  if (derivation === 'displacement') return { ...common, unit: 'm', factor: conversion(unit, 'm/s²') ?? 1 };
  if (derivation === 'velocity') {
    const rate = isRotation(role) ? 'angular-rate' : isTranslation(role) ? 'velocity' : 'other';
    return { ...common, unit: unit && `${unit}/s`, role: rate };
  }
  const isLinear = dimensionOf(unit) ? conversion(unit, 'm') !== null : !isRotation(role);
  return { ...common, unit: unit && `${unit}/s²`, role: isLinear ? 'acceleration' : 'other' };
}
