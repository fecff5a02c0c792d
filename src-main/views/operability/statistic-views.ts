import { significant } from '#shared/format';
import { joined, type Label } from '#shared/label';
import { allNamed } from '#shared/operability/motions';
import type { LoadingCondition } from '#shared/particulars';
import { HEADING_CONVENTION, type Run } from '#shared/run';
import { numberCell, type Cell, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import { note, warning, warningTitles, type Warning } from '#shared/warnings';
import type { Followed, Reading } from '../../analysis/criteria/across-runs';
import { alikeIn, groupBy, inConditionOrder } from '../../analysis/criteria/conditions';
import { curvePlots, type AxisName } from './curves';
import {
  acrossRuns,
  conditionCells,
  conditionColumns,
  DOUBT_FOOTNOTE,
  groupTitle,
  inChunks,
  marked,
  pieceTitle,
  runNumbers,
  simulatedNotes,
} from './wording';

export interface Setting {
  loadings: LoadingCondition[];
  /** The scale of the figures, in words. */
  scale: string;
}

const MOST_CHANNELS_IN_A_TABLE = 7;
const POLAR_ROLES = ['heave', 'roll', 'pitch', 'acceleration'];
const AXIS_TITLES = {
  heading: 'over heading',
  speed: 'against speed',
  height: 'against wave height',
  period: 'against wave period',
};
const CONDITIONS_FOOTNOTE = `The target sea and the speed are at full scale. ${HEADING_CONVENTION}`;

const headingWithUnit = ({ symbol, unit }: Followed): Label => joined(symbol, unit ? ` [${unit}]` : '');

const figureText = (value: number): string => (Number.isInteger(value) ? String(value) : significant(value));

function readingCell({ value, reason, warnings }: Reading): Cell {
  const titles = warningTitles(warnings);
  const cell = numberCell(value, (figure) => marked(figureText(figure), warnings));
  return { ...cell, hint: reason ?? (titles.join(', ') || undefined), tone: titles.length ? 'warning' : undefined };
}

export const readingWarnings = (readings: Reading[]): Warning[] =>
  acrossRuns(
    readings.map(({ run, reason, warnings }) => ({ run, warnings: reason ? [warning('input', reason)] : warnings })),
  );

const footnoteFor = (readings: Reading[]): string =>
  CONDITIONS_FOOTNOTE + (readings.some(({ warnings }) => marked('', warnings)) ? ` ${DOUBT_FOOTNOTE}` : '');

/** Irregular waves first, since they are what a campaign is judged by. */
export const byKindAndLoading = <Item extends { run: Run }>(items: Item[]): Item[][] =>
  alikeIn(inConditionOrder(items), ['kind', 'loading']).sort(
    (a, b) => Number(b[0].run.kind === 'irregular') - Number(a[0].run.kind === 'irregular') || b.length - a.length,
  );

function groupNotes(runs: Run[]): Warning[] {
  const needsBoth = ({ kind }: Run) => kind === 'irregular' || kind === 'regular' || kind === null;
  const unplaced = runs.filter((run) => needsBoth(run) && (run.speedKn === null || run.headingDeg === null));
  const kindless = 'These runs may be of different kinds. Set each one’s kind, and they are kept apart.';
  const uncut = runs.filter(
    ({ kind, settings }) => kind === 'regular' && settings.window === null && !settings.findsWindow,
  );
  const ramps =
    'no window is set, so any ramps lower these figures. The analysis of regular waves takes the steady part alone.';
  return [
    ...(uncut.length ? [note('unsteady', `${runNumbers(uncut)}: ${ramps}`)] : []),
    ...(runs[0].kind === null && runs.length > 1 ? [warning('input', kindless)] : []),
    ...(unplaced.length
      ? [note('input', `${runNumbers(unplaced)}: no speed or no heading, so missing from a plot over it.`)]
      : []),
    ...simulatedNotes(runs),
  ];
}

/** Runs need not share their channels, so one note covers all that are lacking. */
function summaryWarnings(channels: Followed[]): Warning[] {
  const all = channels.flatMap(({ subject, readings }) =>
    readings.map((reading) => ({ reading, isThere: allNamed(reading.run.channels, subject).length > 0 })),
  );
  const lacking = all.flatMap(({ reading, isThere }) => (isThere ? [] : reading.run));
  return [
    ...readingWarnings(all.flatMap(({ reading, isThere }) => (isThere ? reading : []))),
    ...(lacking.length ? [note('input', `${runNumbers(lacking)}: without some of these channels.`)] : []),
  ];
}

/** @param channels each followed through the same runs, which are of one kind and loading condition */
export function summaryView(channels: Followed[], { loadings, scale }: Setting, isOfLevels = false): View {
  const runs = channels[0].readings.map(({ run }) => run);
  const tables = (
    isOfLevels
      ? inChunks(
          groupBy(channels, ({ subject }) => subject),
          2,
        ).map((chunk) => chunk.flat())
      : inChunks(channels, MOST_CHANNELS_IN_A_TABLE)
  ).map((shown, index, pieces): Table => ({
    title: pieceTitle(isOfLevels ? 'Levels' : 'Significant values', index, pieces),
    wide: true,
    columns: [
      ...conditionColumns(runs[0]),
      ...shown.map((followed) => ({ heading: headingWithUnit(followed), hint: followed.name, numeric: true })),
    ],
    rows: runs.map((run, row) => [...conditionCells(run), ...shown.map(({ readings }) => readingCell(readings[row]))]),
    footnote: footnoteFor(shown.flatMap(({ readings }) => readings)),
  }));
  const plots = channels
    .filter(({ role }) => POLAR_ROLES.includes(role) && !isOfLevels)
    .flatMap((one) => curvePlots(`${one.subject} over heading`, headingWithUnit(one), one.readings, 'heading'));
  const meaning = isOfLevels
    ? 'The mean, the minimum and the maximum in the window.'
    : 'Significant single amplitudes 2σ of the motions, and 4σ of the rest.';
  return {
    title: `${isOfLevels && runs[0].kind !== 'calm-water' ? 'Loads' : 'Summary'}: ${groupTitle(runs[0], loadings)}`,
    says: `${meaning} ${scale}.`,
    warnings: [...summaryWarnings(channels), ...groupNotes(runs)],
    parts: [...plots, ...tables],
  };
}

function statisticTable(followed: Followed, readings: Reading[]): Table {
  const unit = followed.unit ? ` [${followed.unit}]` : '';
  const ends = readings.some(({ interval }) => interval) ? ['from', 'to'] : [];
  return {
    title: 'Run by run',
    wide: true,
    columns: [
      ...conditionColumns(readings[0].run),
      { heading: headingWithUnit(followed), hint: followed.name, numeric: true },
      ...ends.map((end) => ({ heading: `95 % ${end}${unit}`, numeric: true })),
    ],
    rows: readings.map((reading) => [
      ...conditionCells(reading.run),
      readingCell(reading),
      ...ends.map((_, end): Cell => ({ ...numberCell(reading.interval?.[end] ?? null), tone: 'muted' })),
    ]),
    footnote: footnoteFor(readings),
  };
}

/**
 * One view for each kind of run and loading condition in which the figure is found.
 *
 * @param seaHeightsM measured, by the id of a run without a target
 */
export function statisticViews(followed: Followed, seaHeightsM: Map<number, number>, setting: Setting): View[] {
  const groups = byKindAndLoading(followed.readings);
  const found = groups.filter((readings) => readings.some(({ value }) => value !== null));
  return (found.length ? found : groups.slice(0, 1)).map((readings) => {
    const runs = readings.map(({ run }) => run);
    const plotted = readings.map((reading) => ({ ...reading, seaHeightM: seaHeightsM.get(reading.run.id) }));
    const plots = Object.entries(AXIS_TITLES).flatMap(([axis, words]) =>
      curvePlots(`${followed.subject} ${words}`, headingWithUnit(followed), plotted, axis as AxisName),
    );
    return {
      title: `${followed.subject} across runs: ${groupTitle(runs[0], setting.loadings)}`,
      says: `${followed.name}. ${setting.scale}.`,
      warnings: [...readingWarnings(readings), ...groupNotes(runs)],
      parts: [...plots, statisticTable(followed, readings)],
    };
  });
}
