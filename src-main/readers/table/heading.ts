import { unitKindOf } from '#shared/units';

export interface Heading {
  /** The whole cell, as the file has it. */
  heading: string;
  name: string;
  unit: string | null;
}

/** Suffixes such as _N and _S are left alone: they are as often north and starboard. */
const UNIT_SUFFIX = /^(.+)[_ ](m|mm|cm|ft|deg|rad|kN|kPa|ms|sec)$|^(t|time)_(s|us|ns|min|h)$/;

/** The unit in a cell of a units row, or between a heading's brackets. */
export function unitIn(cell: string): string | null {
  const unit = cell.replace(/^[[(](.*)[\])]$/, '$1').trim();
  return unit === '' || unit === '-' ? null : unit;
}

function nameAndUnit(text: string): [string, string] | undefined {
  const square = /^([^[]*)\[([^\]]*)\]([^[]*)$/.exec(text);
  // "Rot[0]" is an element, not a unit.
  if (square) return /^\d+$/.test(square[2]) ? undefined : [square[1].trimEnd() + square[3], square[2]];
  const loose = /^([^(]+)\((.+)\)$/.exec(text) ?? /^(.+?)(?:, | \/ | in )(\S+)$/.exec(text);
  if (loose) return unitKindOf(loose[2].trim()) ? [loose[1], loose[2]] : undefined;
  const suffixed = UNIT_SUFFIX.exec(text);
  return suffixed ? [suffixed[1] ?? suffixed[3], suffixed[2] ?? suffixed[4]] : undefined;
}

const FULL_WIDTH: Record<string, string> = { '（': '(', '）': ')', '［': '[', '］': ']' };

export function parseHeading(heading: string): Heading {
  const text = heading
    .replace(/[（）［］]/g, (bracket) => FULL_WIDTH[bracket])
    .replace(/\s+/g, ' ')
    .trim();
  const [name, unit] = nameAndUnit(text) ?? [text, ''];
  return { heading, name: name.trim(), unit: unitIn(unit) };
}
