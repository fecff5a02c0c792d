import { z } from 'zod';
import type { Source } from './run';

/** The axes that a record's motions are in. */
export const AXES_LABELS = {
  ship: 'The ship’s: as recorded',
  'basin-xyz': 'The basin’s: turns about X, Y, Z',
  'basin-zyx': 'The basin’s: turns about Z, Y, X',
};
export type Axes = keyof typeof AXES_LABELS;
export const AXES = Object.keys(AXES_LABELS) as Axes[];
export const axesSchema = z.enum(AXES);

/** A file that was stored before its reader told the axes has Qualisys' default order of turns. */
export const axesOfFile = ({ axes, format }: Pick<Source, 'axes' | 'format'>): Axes =>
  axes ?? (format === 'Qualisys 6DOF' ? 'basin-xyz' : 'ship');
