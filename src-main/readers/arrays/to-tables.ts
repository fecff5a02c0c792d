import { listed, quoted } from '#shared/format';
import { LIMITS } from '#shared/limits';
import { guessRole } from '#shared/role-guess';
import { note, warning, type Warning } from '#shared/warnings';
import { chooseParts } from '../parts';
import type { Reading } from '../source';
import { parseHeading } from '../table/heading';
import {
  checkSize,
  numberColumns,
  samplePlace,
  seriesColumn,
  type Column,
  type Contents,
  type Table,
} from '../table/table';
import { meanStep, mostlyRises } from '../table/time-column';
import { findSeries, type Series, type TimeVector } from './array-timing';
import { longAxes, seriesIn, sizeOf, type NamedArray, type Notation } from './named-array';

/** Such a name says nothing, so the role is guessed from the group's. */
const BLANK_NAME = /^(values?|data|signals?|samples|y)$/i;
const MOST_STEP_DISAGREEMENT = 1e-3;

const isTimed = ({ time, statedRate, array }: Series): boolean =>
  Boolean(time ?? statedRate) || array.abscissa === 'time';

/** Everything that has a time; or, if nothing has, the longest arrays. */
function usualOf<Part extends Series>(series: Part[]): Part[] {
  if (series.some(isTimed)) return series.filter(isTimed);
  const candidates = series.filter(({ array }) => !array.abscissa);
  const longest = candidates.reduce((most, { rows }) => Math.max(most, rows), 0);
  return candidates.filter(({ rows }) => rows === longest);
}

function columnsOf({ array, rows }: Series, notation: Notation): Column[] {
  const series = seriesIn(array, rows, notation);
  const labels = array.labels?.length === series.length ? array.labels : [];
  return series.map(({ values, subscript }, index) => {
    const isCurve = array.abscissa === 'time' && series.length === 2;
    const naming = notation.naming(array, isCurve ? null : subscript);
    const heading = parseHeading(labels[index] || (BLANK_NAME.test(array.leaf) && array.groups.at(-1)) || array.leaf);
    const unit = (labels[index] && heading.unit) || array.unit || heading.unit;
    const labelled = labels[index] && { name: heading.name, groups: [...array.groups, array.leaf] };
    return seriesColumn(naming.name, values, { ...naming, ...labelled, unit, role: guessRole({ ...heading, unit }) });
  });
}

function doubtAbout(time: Column, rival: TimeVector): Warning[] {
  const { values } = rival.column();
  if (values.every((value, row) => value === time.values[row])) return [];
  const message = `${quoted(rival.array.name)} fits this channel as well as the time that it was given, and differs from it. Check the sample rate.`;
  return [warning('time', message)];
}

function doubtAboutRate({ statedRate, rivalRate }: Series, rising?: Column): Warning[] {
  const rival = rising?.name ?? rivalRate?.name;
  if (!statedRate || !rival) return [];
  const message = `Its sample rate is taken from ${statedRate.statedBy}, but ${quoted(rival)} suggests another. Check the sample rate.`;
  return [warning('time', message)];
}

function tablesOf(chosen: Series[], notation: Notation): Table[] {
  const tables = new Map<unknown, Table>();
  for (const series of chosen) {
    const { array, rows, statedRate } = series;
    const columns = columnsOf(series, notation);
    if (array.abscissa === 'time') {
      const time = seriesColumn('time', columns[0].values, { unit: 's' });
      const timeTitle = `The first row of ${quoted(array.leaf)}`;
      tables.set(array, { columns: [time, ...columns.slice(1)], rows, placeOf: samplePlace, time, timeTitle });
      continue;
    }
    // A matrix that may start with its own time shares it with no other matrix.
    const rising = !series.time && columns.length > 1 && mostlyRises(columns[0]) ? columns[0] : undefined;
    if (rising && statedRate && Math.abs(meanStep(rising) * statedRate.sampleRateHz - 1) < MOST_STEP_DISAGREEMENT) {
      tables.set(array, { columns, rows, placeOf: samplePlace, time: rising, timeTitle: quoted(rising.name) });
      continue;
    }
    const shared = series.time ?? JSON.stringify([rows, statedRate]);
    const key = rising && tables.has(shared) ? array : shared;
    const time = tables.get(key)?.time ?? series.time?.column();
    const timeTitle = series.time && quoted(series.time.array.name);
    const table = tables.get(key) ?? {
      columns: time ? [time] : [],
      rows,
      placeOf: samplePlace,
      time,
      timeTitle,
      statedRate,
    };
    const warnings = time && series.rival ? doubtAbout(time, series.rival) : doubtAboutRate(series, rising);
    table.columns.push(...columns.map((column) => ({ ...column, warnings })));
    tables.set(key, table);
  }
  return numberColumns([...tables.values()]);
}

/** Makes tables of the chosen arrays. Those that share a time axis share a table. */
export function arraysToTables(arrays: NamedArray[], notation: Notation, reading: Reading): Omit<Contents, 'format'> {
  const parts = findSeries(arrays).map((series) => ({
    ...series,
    name: series.array.name,
    size: series.array.shape.join(' × '),
  }));
  const { chosen, warnings } = chooseParts(notation.kind, parts, usualOf(parts), reading);
  const mend = `Choose fewer or smaller ${notation.kind}s.`;
  // A header may claim any number of columns.
  const lengths = chosen.flatMap(({ array, rows }) =>
    Array<number>(Math.min(sizeOf(array) / rows, LIMITS.columns + 1)).fill(rows),
  );
  checkSize(lengths, mend, 'parts');
  const blocks = arrays.filter((array) => longAxes(array).length > 2).map(({ name }) => quoted(name));
  if (blocks.length > 0) warnings.push(note('skipped', `Left out what has over two dimensions: ${listed(blocks, 3)}.`));
  return { tables: tablesOf(chosen, notation), warnings };
}
