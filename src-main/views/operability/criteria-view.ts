import type { Plot, PlotSeries } from '#shared/charts/plot';
import { counted, fixed, listed, trimmed } from '#shared/format';
import { CRITERION_QUANTITIES, isAtPoint } from '#shared/operability/quantities';
import { numberCell, numericColumn, type Cell, type Table } from '#shared/tables/table';
import { printedUnit } from '#shared/units';
import type { View } from '#shared/view';
import { warning, type Warning } from '#shared/warnings';
import type { Assessment } from '../../analysis/criteria/assessment';
import { groupBy } from '../../analysis/criteria/conditions';
import { criterionLabel, limitNotes, type JudgedSet, type Judgement } from '../../analysis/criteria/judge';
import { slamVelocityOf } from '../../analysis/criteria/measures';
import { distinctWarnings, type Situation } from '../../analysis/criteria/situation';
import { VERDICTS } from '../../analysis/criteria/verdict';
import { fullScaleText, restraintNotes } from './points-view';
import { DOUBT_FOOTNOTE, marked, numberedAxis, riseText, valueText, verdictCell } from './wording';

/** A bar that goes further says no more, and would squeeze the others. */
const LONGEST_BAR_PERCENT = 200;

export const LIMIT_FOOTNOTE = '† See the note on this limit.';

export const limitCell = ({ limit, limitNote }: Judgement): Cell => ({
  ...numberCell(limit, (value) => trimmed(value, 4) + (limitNote ? '\u00a0†' : '')),
  hint: limitNote ?? undefined,
});

export const isRms = ({ quantity }: Judgement): boolean =>
  quantity !== 'channel' && CRITERION_QUANTITIES[quantity].definition.startsWith('RMS');

function row(judgement: Judgement, index: number): Cell[] {
  const { quantity, name, at, unit, value, interval, atLeast, margin, verdict, reason, warnings } = judgement;
  const text = valueText(unit);
  return [
    {
      text: `${index + 1}. ${name}${isRms(judgement) ? ', RMS' : ''}`,
      hint: CRITERION_QUANTITIES[quantity].definition,
    },
    { text: at ?? '' },
    { text: printedUnit(unit) || (quantity === 'channel' ? '' : 'per cycle') },
    { ...(atLeast === null ? numberCell(value, text) : { text: `over ${text(atLeast)}` }), tone: 'strong' },
    ...[0, 1].map((end): Cell => ({ ...numberCell(interval?.[end] ?? null, text), tone: 'muted' })),
    limitCell(judgement),
    numberCell(margin && 100 * margin, (percent) => fixed(percent, Math.abs(percent) < 10 ? 1 : 0)),
    { ...verdictCell(verdict, warnings), hint: reason ?? undefined },
  ];
}

/** The choices that a set's values rest on. */
export function constantsText(situation: Situation, { criteria }: JudgedSet): string {
  const { cutoffHz, tippingCoefficient, bodyHeightM } = situation.settings;
  const has = (wanted: string) => criteria.some(({ quantity }) => quantity === wanted);
  const slamVelocity = slamVelocityOf(situation);
  const sentences = [
    criteria.some(({ quantity }) => isAtPoint(quantity)) && `Motions at points are low-passed at ${cutoffHz} Hz.`,
    has('slamming') && slamVelocity !== null && `A slam is a re-entry faster than ${trimmed(slamVelocity, 3)} m/s.`,
    has('mii') &&
      `MII takes a tipping coefficient of ${tippingCoefficient} and a centre of gravity at ${bodyHeightM} m.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** The mean rise of the water that a set's criteria allow for, by point. */
export const risesOf = ({ criteria }: JudgedSet): Map<string, number> =>
  new Map(criteria.flatMap(({ at, meanRiseM }) => (at === null || meanRiseM === null ? [] : [[at, meanRiseM]])));

function criteriaTable(situation: Situation, set: JudgedSet): Table {
  const { criteria } = set;
  const interval = 'The 95 % interval of the value, from the length of the record.';
  const rises = [...risesOf(set)].map(([at, metres]) => `${riseText(metres)} m at ${at}`);
  const footnotes = [
    'Marginal: the limit lies inside the 95 % interval.',
    criteria.some(({ warnings }) => marked('', warnings)) && DOUBT_FOOTNOTE,
    criteria.some(({ limitNote }) => limitNote) && LIMIT_FOOTNOTE,
    constantsText(situation, set),
    rises.length > 0 && `The mean rise of the water is counted: ${listed(rises)}.`,
  ];
  return {
    title: 'Verdicts',
    wide: true,
    columns: [
      ...['Criterion', 'At', 'Unit'].map((heading) => ({ heading })),
      ...[
        numericColumn('Value'),
        numericColumn('95 % from', interval),
        numericColumn('95 % to', interval),
        numericColumn('Limit'),
      ],
      numericColumn('Margin [%]', 'The limit less the value, over the limit.'),
      { heading: 'Verdict' },
    ],
    rows: criteria.map(row),
    footnote: footnotes.filter(Boolean).join(' '),
  };
}

function sharesPlot({ criteria }: JudgedSet): Plot[] {
  const shares = criteria.flatMap(({ value, interval, limit, verdict }, index) => {
    if (value === null || interval === null || limit === null) return [];
    const [share, low, high] = [value, ...interval].map((one) => Math.min(LONGEST_BAR_PERCENT, (100 * one) / limit));
    return [{ at: index + 1, share, low, high, verdict }];
  });
  if (shares.length === 0) return [];
  const colours = { pass: 'heave', marginal: 'warning', fail: 'acceleration', 'not evaluated': 'muted' } as const;
  const bars = shares.map(({ at, share, verdict }): PlotSeries => ({
    kind: 'bars',
    colour: colours[verdict],
    bars: [[at - 0.3, at + 0.3, share]],
  }));
  const highest = Math.max(...shares.map(({ high }) => high));
  return [
    {
      title: 'Share of each limit that is used',
      wide: true,
      tallness: 0.65,
      x: numberedAxis('Criterion', criteria.length),
      y: { name: 'Of the limit [%]', min: 0, max: Math.max(150, 50 * Math.ceil(highest / 50)), interval: 50 },
      series: [
        ...bars,
        { kind: 'errorBars', colour: 'ink', ranges: shares.map(({ at, low, high }) => [at, low, high]) },
      ],
      rules: [{ axis: 'y', at: 100, label: 'Limit' }],
      footnote: highest === LONGEST_BAR_PERCENT ? `Bars are cut off at ${LONGEST_BAR_PERCENT} %.` : undefined,
    },
  ];
}

/** Why each criterion that is not evaluated is not, and what the others are in doubt for. */
export function setWarnings({ criteria }: JudgedSet): Warning[] {
  const unjudged = criteria.filter(({ reason }) => reason !== null);
  return distinctWarnings([
    ...groupBy(unjudged, ({ reason, verdict }) => [reason, verdict]).map((group) => {
      const lack = group[0].verdict === 'fail' ? 'Only a lower bound' : 'Not evaluated';
      return warning('input', `${lack}: ${group.map(criterionLabel).join('; ')}. ${group[0].reason}`);
    }),
    ...criteria.flatMap(({ warnings }) => warnings),
  ]);
}

export const SET_VERDICT_WORDS = { pass: 'Pass', fail: 'Fail', marginal: 'Marginal', 'not evaluated': 'Incomplete' };

export function criteriaView({ situation }: Assessment, set: JudgedSet): View {
  const counts = VERDICTS.flatMap((verdict) => {
    const count = set.criteria.filter((one) => one.verdict === verdict).length;
    const verb = { pass: 'passed', fail: 'failed' }[verdict as string] ?? verdict;
    return count ? [`${count} ${verb}`] : [];
  });
  const isDoubted = set.criteria.some(({ warnings }) => marked('', warnings));
  const total = counted(set.criteria.length, 'limit');
  return {
    title: `Criteria: ${set.name}`,
    says: `${SET_VERDICT_WORDS[set.verdict]}${isDoubted ? ', with warnings' : ''}. Of ${total}, ${listed(counts)}. ${fullScaleText(situation)}`,
    warnings: [...setWarnings(set), ...limitNotes(set), ...restraintNotes(situation)],
    parts: [criteriaTable(situation, set), ...sharesPlot(set)],
  };
}
