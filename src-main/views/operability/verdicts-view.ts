import { listed } from '#shared/format';
import { HEADING_CONVENTION, type Run } from '#shared/run';
import { numberCell, type Cell, type Table } from '#shared/tables/table';
import { bracketed } from '#shared/units';
import type { View } from '#shared/view';
import { note } from '#shared/warnings';
import type { Assessment } from '../../analysis/criteria/assessment';
import { alikeIn, headingOf, inConditionOrder } from '../../analysis/criteria/conditions';
import { criterionLabel, limitNotes, type JudgedSet, type Judgement } from '../../analysis/criteria/judge';
import { distinctWarnings } from '../../analysis/criteria/situation';
import { VERDICTS, worstOf } from '../../analysis/criteria/verdict';
import {
  constantsText,
  isRms,
  limitCell,
  LIMIT_FOOTNOTE,
  risesOf,
  SET_VERDICT_WORDS,
  setWarnings,
} from './criteria-view';
import { fullScaleText, restraintNotes } from './points-view';
import {
  acrossRuns,
  conditionCells,
  conditionColumns,
  conditionsLabel,
  orNotGiven,
  DOUBT_FOOTNOTE,
  inChunks,
  loadingSuffix,
  marked,
  pieceTitle,
  riseText,
  runNumbers,
  simulatedNotes,
  valueText,
  verdictCell,
} from './wording';

export interface JudgedRun {
  run: Run;
  assessment: Assessment;
  set: JudgedSet;
}

const MOST_HEADINGS = 9;
const MOST_CRITERIA = 6;

/** The runs of each set of criteria and loading condition. */
export const bySetAndLoading = (assessments: Assessment[]): JudgedRun[][] =>
  (assessments[0]?.sets ?? []).flatMap((_, index) => {
    const judged = assessments.map((assessment) => ({
      run: assessment.situation.run,
      assessment,
      set: assessment.sets[index],
    }));
    return alikeIn(inConditionOrder(judged), ['loading']);
  });

export const setTitle = ({ run, set, assessment }: JudgedRun): string =>
  set.name + loadingSuffix(run, assessment.situation.loadings);

/** What holds for a whole set, whichever its runs. */
export const setNotes = (judged: JudgedRun[]) => [
  ...limitNotes(judged[0].set),
  ...distinctWarnings(judged.flatMap(({ assessment }) => restraintNotes(assessment.situation))),
  ...simulatedNotes(judged.map(({ run }) => run)),
];

function overallCell(judged: JudgedRun[]): Cell {
  if (judged.length === 0) return { text: '' };
  const verdict = worstOf(judged.map(({ set }) => set.verdict));
  const criteria = judged.flatMap(({ set }) => set.criteria);
  const warnings = criteria.flatMap((one) => one.warnings);
  const deciding = verdict === 'pass' ? [] : criteria.filter((one) => one.verdict === verdict).map(criterionLabel);
  const hint = [runNumbers(judged.map(({ run }) => run)), ...new Set(deciding)].join('\n');
  return { ...verdictCell(verdict, warnings), text: marked(SET_VERDICT_WORDS[verdict], warnings), hint };
}

function matrixTables(placed: JudgedRun[]): Table[] {
  const headings = [...new Set(placed.map(({ run }) => headingOf(run) ?? 0))].sort((a, b) => b - a);
  const rows = alikeIn(placed, ['shape', 'height', 'period', 'speed']);
  return inChunks(headings, MOST_HEADINGS).map((shown, index, pieces) => ({
    title: pieceTitle('By sea, speed and heading', index, pieces),
    wide: true,
    columns: [{ heading: 'Target sea' }, { heading: 'Speed' }, ...shown.map((heading) => ({ heading: `${heading}°` }))],
    rows: rows.map((row) => [
      { text: orNotGiven(conditionsLabel(row[0].run, ['shape', 'height', 'period'])) },
      { text: conditionsLabel(row[0].run, ['speed']) },
      ...shown.map((heading) => overallCell(row.filter(({ run }) => headingOf(run) === heading))),
    ]),
    footnote: `Incomplete: nothing failed, but a criterion was not evaluated. Of several runs, the worst counts. A blank was not run. ${HEADING_CONVENTION}`,
  }));
}

function judgementCell({ value, atLeast, unit, verdict, reason, warnings }: Judgement): Cell {
  const { tone } = verdictCell(verdict, warnings);
  const mark = { pass: '', marginal: 'M ', fail: 'F ', 'not evaluated': '' }[verdict];
  if (atLeast !== null)
    return { text: marked(`${mark}over ${valueText(unit)(atLeast)}`, warnings), tone, hint: reason ?? undefined };
  const shown = verdict === 'not evaluated' ? null : value;
  return {
    ...numberCell(shown, (one) => marked(mark + valueText(unit)(one), warnings)),
    tone,
    hint: reason ?? undefined,
  };
}

function valueTables(judged: JudgedRun[]): Table[] {
  const { run, set, assessment } = judged[0];
  const heading = (one: Judgement) =>
    bracketed(criterionLabel({ ...one, name: one.name + (isRms(one) ? ' RMS' : '') }), one.unit);
  const conditions = conditionColumns(run);
  return inChunks([...set.criteria.keys()], MOST_CRITERIA).map((shown, index, pieces) => ({
    title: pieceTitle('Run by run', index, pieces),
    wide: true,
    columns: [
      ...conditions,
      ...shown.map((at) => ({ heading: heading(set.criteria[at]), numeric: true })),
      { heading: 'Verdict' },
    ],
    rows: [
      [
        ...conditions.map((_, column): Cell => ({ text: column ? '' : 'Limit', tone: 'strong' })),
        ...shown.map((at): Cell => ({ ...limitCell(set.criteria[at]), tone: 'strong' })),
        { text: '' },
      ],
      ...judged.map((one) => [
        ...conditionCells(one.run),
        ...shown.map((at) => judgementCell(one.set.criteria[at])),
        overallCell([one]),
      ]),
    ],
    footnote:
      `F fails, M is marginal and a dash is not evaluated. ${DOUBT_FOOTNOTE} ${LIMIT_FOOTNOTE} ${constantsText(assessment.situation, set)}`.trim(),
  }));
}

/** Only of the runs in which there is any to print. */
function riseTables(judged: JudgedRun[]): Table[] {
  const risen = judged
    .map(({ run, set }) => ({ run, rises: risesOf(set) }))
    .filter(({ rises }) => [...rises.values()].some((metres) => Number(riseText(metres)) !== 0));
  const points = [...new Set(risen.flatMap(({ rises }) => [...rises.keys()]))];
  if (risen.length === 0) return [];
  return [
    {
      title: 'Mean rise of the water',
      wide: true,
      columns: [...conditionColumns(risen[0].run), ...points.map((at) => ({ heading: `${at} [m]`, numeric: true }))],
      rows: risen.map(({ run, rises }) => [
        ...conditionCells(run),
        ...points.map((at) => numberCell(rises.get(at) ?? null, riseText)),
      ]),
      footnote: 'From its level at rest. Deck wetness and slamming allow for it. Runs without any are left out.',
    },
  ];
}

export const hasPlace = ({ run }: { run: Run }): boolean => run.speedKn !== null && run.headingDeg !== null;

export function unplacedNotes(items: { run: Run }[], where: string) {
  const runs = items.filter((item) => !hasPlace(item)).map(({ run }) => run);
  return runs.length ? [note('input', `${runNumbers(runs)}: no speed or no heading, so missing from ${where}.`)] : [];
}

export function verdictsView(judged: JudgedRun[]): View {
  const counts = VERDICTS.flatMap((verdict) => {
    const count = judged.filter(({ set }) => set.verdict === verdict).length;
    return count ? [`${count} ${SET_VERDICT_WORDS[verdict].toLowerCase()}`] : [];
  });
  return {
    title: `Verdicts: ${setTitle(judged[0])}`,
    says: `Runs in irregular waves: ${listed(counts)}. ${fullScaleText(judged[0].assessment.situation)}`,
    warnings: [
      ...acrossRuns(judged.map(({ run, set }) => ({ run, warnings: setWarnings(set) }))),
      ...unplacedNotes(judged, 'the matrix'),
      ...setNotes(judged),
    ],
    parts: [...matrixTables(judged.filter(hasPlace)), ...valueTables(judged), ...riseTables(judged)],
  };
}
