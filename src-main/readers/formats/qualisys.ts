import type { Axes } from '#shared/axes';
import { InputError } from '#shared/failure';
import { counted } from '#shared/format';
import { guessRole } from '#shared/role-guess';
import type { Role } from '#shared/roles';
import { note, warning, type Warning } from '#shared/warnings';
import type { Column, Table } from '../table/table';
import { splitCells } from '../text/cells';
import { detectDialect } from '../text/dialect';
import { headingOf, knownLayout } from '../text/known-layout';
import type { TextFormat } from '../text/read-text';
import { tableSink } from '../text/table-sink';

const MOTIONS = ['X', 'Y', 'Z', 'Roll', 'Pitch', 'Yaw'];
const TRANSLATIONS: Role[] = ['surge', 'sway', 'heave'];
/** The six motions, the residual and the rotation matrix. */
const COLUMNS_PER_BODY = 16;

interface Export {
  bodies: string[];
  frames: number;
  sampleRateHz: number;
}

/** A lost body is written as zeros. A tracked one never is, since a rotation matrix cannot be. */
function motionsOf(body: string, columns: Column[], rows: number): Column[] {
  const motions = columns.slice(0, MOTIONS.length);
  const matrix = columns.slice(MOTIONS.length + 1);
  let lost = 0;
  for (let row = 0; row < rows; row++) {
    if (matrix.some(({ values }) => values[row]) || motions.some(({ values }) => values[row])) continue;
    lost++;
    for (const { values } of motions) values[row] = NaN;
  }
  const warnings = lost ? [note('gap', `The cameras lost ${body} for ${counted(lost, 'frame')}.`)] : [];
  return motions.map((column, index) => {
    // The angles' names and order are a setting of the project.
    const motion = (index >= TRANSLATIONS.length && column.name.replace(`${body} `, '')) || MOTIONS[index];
    const role = TRANSLATIONS[index] ?? guessRole(headingOf(motion));
    const unit = index < TRANSLATIONS.length ? 'mm' : 'deg';
    return { ...column, name: `${body} ${motion}`, aliases: [motion], unit, role, warnings };
  });
}

const RADIANS = Math.PI / 180;
const FRAMES_COMPARED = 500;
/** Of the sine of an angle, on average. */
const MOST_MISMATCH = 0.002;

/**
 * The order of the turns is a setting of the project, and the rotation matrix tells which it was. Rot[2] is how far the
 * body's X axis rises, and Rot[5] its Y axis. Null for angles that are defined in yet another way.
 */
function axesOf(columns: Column[], rows: number): Axes | null {
  const [angles, matrix] = [columns.slice(TRANSLATIONS.length, MOTIONS.length), columns.slice(MOTIONS.length + 1)];
  const roles = angles.map(({ name }, index) => guessRole(headingOf(name.split(' ').at(-1) || MOTIONS[3 + index])));
  const ordered = (['roll', 'pitch', 'yaw'] as const).map((role) => angles[roles.indexOf(role)]);
  if (ordered.some((column) => !column)) return null;
  let [xyz, zyx, count, isTold] = [0, 0, 0, false];
  for (let row = 0; row < rows; row += Math.ceil(rows / FRAMES_COMPARED)) {
    const [[sa, ca], [sb, cb], [sc, cc]] = ordered.map(({ values }) => [
      Math.sin(values[row] * RADIANS),
      Math.cos(values[row] * RADIANS),
    ]);
    const [x, y] = [matrix[2].values[row], matrix[5].values[row]];
    if (Number.isNaN(sa + sb + sc + x + y)) continue;
    xyz += Math.hypot(sa * sc - ca * sb * cc - x, sa * cc + ca * sb * sc - y);
    zyx += Math.hypot(-sb - x, cb * sa - y);
    isTold ||= x !== 0 || y !== 0;
    count++;
  }
  if (!isTold || xyz <= Math.min(2 * zyx, MOST_MISMATCH * count)) return 'basin-xyz';
  return zyx <= MOST_MISMATCH * count ? 'basin-zyx' : null;
}

const UNKNOWN_TURNS =
  'Its angles follow neither of the usual orders of turns, by its rotation matrix. They are taken as recorded, so they are the ship’s only if the project defines them so.';

function interpret(
  table: Table,
  filled: number[],
  { bodies, frames, sampleRateHz }: Export,
  warnings: Warning[],
): Table[] {
  if (table.rows < frames && !warnings.some(({ code }) => code === 'truncated')) {
    warnings.push(warning('truncated', `The file has ${table.rows} of the ${frames} frames that its header states.`));
  }
  const columns = filled.map((index) => table.columns[index]);
  const [, clock] = columns.splice(0, columns.length - COLUMNS_PER_BODY * bodies.length);
  const time = clock && { ...clock, name: 'Time', unit: 's' };
  const ofBodies = bodies.map(() => columns.splice(0, COLUMNS_PER_BODY));
  const motions = bodies.flatMap((body, index) => motionsOf(body, ofBodies[index], table.rows));
  const axes = axesOf(ofBodies[0], table.rows);
  if (!axes) warnings.push(warning('axes', UNKNOWN_TURNS));
  const statedRate = { startS: 0, sampleRateHz, statedBy: 'the header' };
  return [{ ...table, axes: axes ?? 'ship', time, statedRate, columns: time ? [time, ...motions] : motions }];
}

/** Qualisys Track Manager's 6DOF export. The frame and time columns, and the row of names, are optional. */
export const readQualisys: TextFormat = (head, reading) => {
  if (![/^"?NO_OF_FRAMES/, /^"?DATA_INCLUDED\W+6D\b/].every((mark) => head.some((line) => mark.test(line))))
    return undefined;
  const firstRow = head.findIndex((line) => /^"?(-?\d|NULL|NaN)/.test(line));
  if (firstRow < 0) throw new InputError('there are no frames under the Qualisys header.');
  const dialect = detectDialect(head.slice(firstRow), reading.options);
  const lines = head.slice(0, firstRow + 1).map((line) => splitCells(line, dialect.separator));
  const field = (key: string) => lines.find((cells) => cells[0] === key)?.slice(1) ?? [];
  const [frames, sampleRateHz] = ['NO_OF_FRAMES', 'FREQUENCY'].map((key) => Number(field(key)[0]?.replace(',', '.')));
  const bodies = field('BODY_NAMES').filter(Boolean);
  const names = lines.find((cells) => cells.some((cell) => cell.endsWith('Rot[0]'))) ?? [];

  // An empty column stands between two bodies.
  const first = lines[firstRow];
  const filled = first.flatMap((cell, index) => (cell ? [index] : []));
  if (bodies.length === 0 || ![0, 2].includes(filled.length - COLUMNS_PER_BODY * bodies.length)) {
    throw new InputError(
      `line ${firstRow + 1} has ${counted(filled.length, 'value')}, which does not fit the ${bodies.length} in BODY_NAMES. Export the file again.`,
    );
  }
  const labels = names.filter(Boolean);
  return tableSink(
    {
      format: 'Qualisys 6DOF',
      layout: knownLayout(
        dialect,
        firstRow,
        first.map((cell) => (cell ? 'number' : 'missing')),
      ),
      headings: first.map((_, column) => headingOf(labels[filled.indexOf(column)] ?? '')),
      interpret: (table, warnings) => interpret(table, filled, { bodies, frames, sampleRateHz }, warnings),
    },
    head,
    reading,
  );
};
