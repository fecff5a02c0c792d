import { InputError } from '#shared/failure';
import { listed, quoted, shortened } from '#shared/format';
import type { ChannelInfo, ReadOptions, SourceInfo } from '#shared/record';
import { guessRole } from '#shared/role-guess';
import { note, warning, type Warning } from '#shared/warnings';
import { withJoinedClock } from './clock-numbers';
import { guessRoles } from './guesses';
import { withoutMissingCodes } from './missing-codes';
import { columnTitle, type Column, type Contents, type Findings, type Table } from './table';
import { chooseTimeColumn, splitAtClocks } from './time-column';
import { timingAsStated, timingFromColumn, timingFromRate, type Timing } from './timing';

export interface RecordChannel {
  info: ChannelInfo;
  samples: Float64Array;
  /** What else the file calls it. */
  aliases?: string[];
}

export interface TableRecord extends Omit<SourceInfo, 'name' | 'sha256'> {
  channels: RecordChannel[];
}

/** Within what `channelLabelsSchema` allows, with room for a column's number. */
const MOST_CHARACTERS = { name: 180, unit: 40 };

function explainText(column: Column): Warning {
  const text = column.firstText ?? '';
  const message = `Left out ${columnTitle(column)}, which holds text such as ${quoted(text)}.`;
  const mayBeValues =
    column.unit !== null || guessRole(column) !== 'other' || column.values.some((value) => !Number.isNaN(value));
  return (mayBeValues ? warning : note)('skipped', message);
}

/** Columns that share a name get as many of their groups before it as it takes, or else their numbers after it. */
function distinctNames(columns: Column[]): string[] {
  let names = columns.map(({ name, position }) => name || (columns.length === 1 ? 'Wave' : `Column ${position}`));
  const shared = () => {
    const lowered = names.map((name) => name.toLowerCase());
    return lowered.map((name) => lowered.indexOf(name) !== lowered.lastIndexOf(name));
  };
  const deepest = Math.max(...columns.map(({ groups = [] }) => groups.length));
  for (let depth = 1; depth <= deepest; depth++) {
    const isShared = shared();
    names = names.map((name, index) => {
      const group = columns[index].groups?.at(-depth);
      return isShared[index] && group ? `${group}/${name}` : name;
    });
  }
  names = names.map((name) => shortened(name, MOST_CHARACTERS.name));
  return shared().map((isShared, index) => names[index] + (isShared ? ` (column ${columns[index].position})` : ''));
}

interface TimedTable {
  columns: Column[];
  timing: Timing;
  warnings: Warning[];
}

function timeTable(table: Table, options: ReadOptions, findings: Findings): TimedTable {
  const { time, counter, notChannels, warnings } = chooseTimeColumn(table, options);
  findings.layout.timeColumn ??= time?.position ?? 'none';
  const texts = table.columns.filter(({ kind }) => kind === 'text');
  // A named column without values stays, so that a dead sensor is seen.
  const columns = table.columns.filter(
    (column) =>
      (column.kind === 'number' || (column.kind === 'empty' && column.name)) &&
      column !== time &&
      !notChannels.includes(column),
  );
  if (!columns.some(({ kind }) => kind === 'number')) {
    const example = texts.length
      ? `: ${columnTitle(texts[0])} holds text such as ${quoted(texts[0].firstText ?? '')}`
      : '';
    throw new InputError(`there is no column of numbers${time ? ' besides the time' : ''}${example}.`);
  }
  const stated = options.timeColumn === 'none' && options.sampleRateHz ? undefined : table.statedRate;
  const timing = time
    ? timingFromColumn(table, time, columns, options)
    : stated
      ? timingAsStated(table, stated, options)
      : timingFromRate(table, counter, options);
  findings.layout.timeUnit ??= timing.unit;
  return { columns, timing, warnings: [...timing.warnings, ...warnings, ...texts.map(explainText)] };
}

/** Among several tables, a chosen time column is its own table's alone, and a given rate is for those without a time. */
function optionsFor(table: Table, tables: Table[], options: ReadOptions): ReadOptions {
  const { timeColumn, sampleRateHz } = options;
  const holdsChosen = ({ columns }: Table) => columns.some(({ position }) => position === timeColumn);
  const isTimed = ({ time, statedRate }: Table) => Boolean(time ?? statedRate) && timeColumn !== 'none';
  return {
    ...options,
    timeColumn: !holdsChosen(table) && tables.some(holdsChosen) ? undefined : timeColumn,
    sampleRateHz: isTimed(table) && !tables.every(isTimed) ? undefined : sampleRateHz,
  };
}

/** A table that cannot be timed is left out with a warning, as long as another can be. */
function timeTables(tables: Table[], options: ReadOptions, findings: Findings) {
  const timed: TimedTable[] = [];
  const failures: { table: Table; error: InputError }[] = [];
  for (const table of tables) {
    try {
      timed.push(timeTable(table, optionsFor(table, tables, options), findings));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push({ table, error });
    }
  }
  if (timed.length === 0) throw failures[0]?.error ?? new InputError('it holds no series of numbers.');
  const warnings = failures.map(({ table, error }) => {
    const titles = table.columns.filter((column) => column !== table.time).map(columnTitle);
    return warning('skipped', `Left out ${listed(titles, 3)}: ${error.message}`);
  });
  return { timed, warnings };
}

function nameColumns({ layout }: Findings, tables: Table[]): void {
  const names = [...layout.columnNames];
  for (const { position, name } of tables.flatMap(({ columns }) => columns)) names[position - 1] = name;
  layout.columnNames = Array.from(names, (name) => name ?? '');
}

/** Finds the time axis of each table, and makes a channel of every other column of numbers. */
export function toRecord(contents: Contents, options: ReadOptions, findings: Findings): TableRecord {
  const tables = options.timeColumn ? contents.tables : contents.tables.map(withJoinedClock).flatMap(splitAtClocks);
  findings.layout = { ...findings.layout, format: contents.format, timeColumn: undefined, timeUnit: undefined };
  nameColumns(findings, contents.tables);
  const { timed, warnings } = timeTables(tables, options, findings);

  const all = timed.flatMap(({ columns, timing }) => {
    const roles = guessRoles(columns);
    return columns.map((column, index) => ({ column, timing, role: column.role ?? roles[index] }));
  });
  const names = distinctNames(all.map(({ column }) => column));
  const ofTables = new Map(timed.flatMap((table) => table.warnings).map((item) => [item.message, item]));
  return {
    format: contents.format,
    axes: contents.tables[0]?.axes,
    timeAxis: listed([...new Set(timed.map(({ timing }) => timing.description))], 2),
    warnings: [...contents.warnings, ...warnings, ...ofTables.values()],
    channels: all.map(({ column, timing, role }, index) => {
      const { samples, warnings } = withoutMissingCodes(column.values);
      const { startS, sampleRateHz, length } = timing;
      const unit = column.unit && shortened(column.unit, MOST_CHARACTERS.unit);
      return {
        info: {
          name: names[index],
          unit,
          unitAssumed: false,
          role,
          column: column.position,
          startS,
          sampleRateHz,
          length,
          warnings: [...(column.warnings ?? []), ...warnings],
        },
        samples: timing.onGrid(samples),
        aliases: [column.heading, ...(column.aliases ?? [])],
      };
    }),
  };
}
