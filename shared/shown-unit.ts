import { dimensionOf } from './dimensions';
import { quoted } from './format';
import { readingUnit, type ReadingUnits } from './reading-units';
import type { ChannelLabels } from './record';
import { unitDoubt } from './role-guess';
import { froudeFactor, USUAL_DENSITY_RATIO, type Scaling } from './scaling';
import { warning, type Warning } from './warnings';

export const UNSCALED_MARK = ' (not scaled)';

interface ShownUnit {
  unit: string | null;
  scaledBy: number | null;
  /** Of the scale and the unit together. */
  factor: number;
  warnings: Warning[];
}

function scalingWarnings(channel: ChannelLabels, scaledBy: number | null, scaling: Scaling | null): Warning[] {
  const { unit } = channel;
  if (scaledBy === null) {
    const cause = !unit
      ? 'it has no unit'
      : dimensionOf(unit)
        ? `${unit} is only a guess`
        : `${quoted(unit)} is not a unit that can be scaled`;
    const message = `The values are the model's, because ${unitDoubt(channel) ?? cause}. Only times and frequencies are at full scale.`;
    return [warning('scale', message)];
  }
  const needsDensity = scaling?.densityRatio === null && dimensionOf(unit)?.mass;
  return needsDensity
    ? [warning('scale', `The water densities were not given, so their ratio is taken as ${USUAL_DENSITY_RATIO}.`)]
    : [];
}

/** A unit that is guessed, or has two meanings, is neither scaled nor converted. */
export function shownUnit(channel: ChannelLabels, scaling: Scaling | null, units?: ReadingUnits): ShownUnit {
  const known = channel.unitAssumed || unitDoubt(channel) ? null : channel.unit;
  const scaledBy = scaling ? froudeFactor(known, scaling) : 1;
  const converted = units && readingUnit(known, units);
  return {
    unit: converted?.unit ?? channel.unit,
    scaledBy,
    factor: (scaledBy ?? 1) * (converted?.factor ?? 1),
    warnings: scalingWarnings(channel, scaledBy, scaling),
  };
}
