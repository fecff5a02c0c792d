import type { ChannelLabels } from '#shared/record';
import { guessRole, wordsOf } from '#shared/role-guess';
import { isRotation, isTranslation, type Role } from '#shared/roles';
import { unitKindOf } from '#shared/units';
import { sampleStatistics } from '../../analysis/signal/sample-statistics';
import type { Heading } from './heading';

const AXES = new Map<string, Role>([
  ['x', 'surge'],
  ['y', 'sway'],
  ['z', 'heave'],
]);

/** The roles of a file's channels. A lone unnamed channel is a wave, and x, y and z are motions only together. */
export function guessRoles(headings: Heading[]): Role[] {
  if (headings.length === 1 && !headings[0].name) return ['wave'];
  const names = headings.map(({ name }) => name.toLowerCase());
  const hasAllAxes = [...AXES.keys()].every((axis) => names.includes(axis));
  return headings.map((heading, index) =>
    guessRole({ ...heading, name: (hasAllAxes && AXES.get(names[index])) || heading.name }),
  );
}

const LARGEST_STD_IN_METRES = 6;
/** As radians, this σ would be 30°. */
const LEAST_STD_IN_DEGREES = 0.5;

/** For a channel without a unit, the likely one, marked as assumed. */
export function withAssumedUnit<Labels extends ChannelLabels>(labels: Labels, samples: Float64Array): Labels {
  // The name may hold a unit in a form that was not understood.
  const mayNameUnit =
    /[[(]/.test(labels.name) || wordsOf(labels.name).some((word) => word.length > 1 && unitKindOf(word));
  if (labels.unit !== null || mayNameUnit) return labels;
  const std = sampleStatistics(samples).std ?? 0;
  const isLength = labels.role === 'wave' || labels.role === 'relative-wave' || isTranslation(labels.role);
  if (isLength && std < LARGEST_STD_IN_METRES) return { ...labels, unit: 'm', unitAssumed: true };
  if (isRotation(labels.role) && std > LEAST_STD_IN_DEGREES) return { ...labels, unit: 'deg', unitAssumed: true };
  return labels;
}
