import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import type { ChannelInfo, ReadOptions, SourceInfo } from '#shared/record';
import { note, warning, type Warning } from '#shared/warnings';
import { guessRole, guessRoles } from './guesses';
import { withoutMissingCodes } from './missing-codes';
import { columnTitle, type Column, type Findings, type Table } from './table';
import { chooseTimeColumn } from './time-column';
import { timingFromColumn, timingFromRate } from './timing';

export interface RecordChannel {
  info: ChannelInfo;
  samples: Float64Array;
}

export interface TableRecord extends Omit<SourceInfo, 'name' | 'sha256'> {
  channels: RecordChannel[];
}

function explainText(column: Column): Warning {
  const text = column.firstText ?? '';
  const message = `Left out ${columnTitle(column)}, which holds text such as ${quoted(text)}.`;
  const mayBeValues =
    column.unit !== null || guessRole(column) !== 'other' || column.values.some((value) => !Number.isNaN(value));
  return (mayBeValues ? warning : note)('skipped', message);
}

function distinctNames(columns: Column[]): string[] {
  const names = columns.map(({ name, position }) => name || (columns.length === 1 ? 'Wave' : `Column ${position}`));
  const isShared = (name: string) => names.filter((other) => other.toLowerCase() === name.toLowerCase()).length > 1;
  return names.map((name, index) => (isShared(name) ? `${name} (column ${columns[index].position})` : name));
}

/** Finds the time axis of a table, and makes a channel of every other column of numbers. */
export function toRecord(table: Table, options: ReadOptions, findings: Findings): TableRecord {
  const { time, counter, notChannels, warnings } = chooseTimeColumn(table, options);
  findings.layout.timeColumn = time?.position ?? 'none';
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

  const timing = time ? timingFromColumn(table, time, columns, options) : timingFromRate(table, counter, options);
  findings.layout.timeUnit = timing.unit;
  const { startS, sampleRateHz, length } = timing;
  const names = distinctNames(columns);
  const roles = guessRoles(columns);
  return {
    format: table.format,
    timeAxis: timing.description,
    warnings: [...table.warnings, ...timing.warnings, ...warnings, ...texts.map(explainText)],
    channels: columns.map(({ position, unit, values }, index) => {
      const { samples, warnings } = withoutMissingCodes(timing.onGrid(values));
      const labels = { name: names[index], unit, unitAssumed: false, role: roles[index] };
      return { info: { ...labels, column: position, startS, sampleRateHz, length, warnings }, samples };
    }),
  };
}
