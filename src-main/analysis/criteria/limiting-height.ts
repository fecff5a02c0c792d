import { isSerious, warning, type Warning } from '#shared/warnings';
import type { Assessment } from './assessment';
import { absent, isAbsent, type Absent } from './combination';
import { criterionLabel, type JudgedSet } from './judge';
import { seaHeightOf, type SeaHeight } from './sea-height';

export interface LimitingHeight {
  tested: SeaHeight;
  heightM: number;
  /** The criterion that is reached first. */
  governing: string;
  /** Of the water, if that criterion has one. It is taken to be the same in every sea. */
  meanRiseM: number | null;
  /** Criteria that were not evaluated, or have only a lower bound. With any, the true limit may be lower. */
  unjudged: string[];
  warnings: Warning[];
}

/** Beyond this factor from the tested height, proportion is a poor guide. */
const MOST_TRUSTED_GAIN = 2;

/** The significant height at which a set's first criterion is reached, if every motion is proportional to it. */
export function limitingHeight({ situation }: Assessment, { criteria }: JudgedSet): LimitingHeight | Absent {
  const tested = seaHeightOf(situation);
  if (isAbsent(tested)) return tested;
  const gain = Math.min(...criteria.map(({ gainAtLimit }) => gainAtLimit ?? Infinity));
  const governing = criteria.find(({ gainAtLimit }) => gainAtLimit === gain);
  if (!governing) return absent('No criterion is both evaluated and able to reach its limit.');
  const isFar = gain > MOST_TRUSTED_GAIN || gain < 1 / MOST_TRUSTED_GAIN;
  const far = `The limiting height is over ${MOST_TRUSTED_GAIN} times the tested one, or under half of it. So far out, proportion is only a guide.`;
  return {
    tested,
    heightM: gain * tested.heightM,
    governing: criterionLabel(governing),
    meanRiseM: governing.meanRiseM,
    unjudged: criteria.filter(({ reason }) => reason !== null).map(criterionLabel),
    warnings: [
      ...tested.warnings,
      // It starts from the measured height, so a sea below its target does it no harm.
      ...criteria.flatMap(({ warnings }) => warnings.filter((item) => isSerious(item) && item.code !== 'tolerance')),
      ...(governing.meanRiseM === null ? [] : governing.warnings.filter((item) => !isSerious(item))),
      ...(isFar ? [warning('model', far)] : []),
    ],
  };
}
