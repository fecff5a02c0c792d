import { conversion, dimensionOf } from './dimensions';
import { quoted } from './format';
import type { LoadingCondition } from './particulars';
import { RUN_KIND_LABELS, runFieldsSchema, SEA_SPECTRUM_LABELS, type RunFields, type RunSummary } from './run';
import { complaint } from './validation';

export const MATRIX_LIMITS = { rows: 5000, columns: 100, bytes: 2 ** 22 };

interface MatrixField {
  name: string;
  heading: RegExp;
  /** That it is stored in. */
  unit?: string;
}

// prettier-ignore
export const MATRIX_FIELDS = {
  number: { name: 'Run number', heading: /^((run|test|trial) ?(no|nr|number|#)?|no|nr|number|#)$/ },
  name: { name: 'Name or file', heading: /^((run|test) )?(name|file ?(name)?)$/ },
  kind: { name: 'Kind', heading: /^((run|test) )?(kind|type)$/ },
  loadingId: { name: 'Loading condition', heading: /^(loading|load(ing)? ?(condition|case)|lc)$/ },
  speedKn: { name: 'Speed', heading: /^((ship |vessel |model )?speed|v|vs|vm|u)$/, unit: 'kn' },
  headingDeg: { name: 'Heading', heading: /^((wave )?heading|hdg|mu|μ|β|χ)$/, unit: 'deg' },
  targetSpectrum: { name: 'Target spectrum', heading: /^(target )?(sea|spectrum)$/ },
  targetHeightM: { name: 'Target height', heading: /^(target )?(hs|hm0|h1\/3|h|(significant )?(wave )?height)$/, unit: 'm' },
  targetPeriodS: { name: 'Target period', heading: /^(target )?(tp|t|(peak |wave )?period)$/, unit: 's' },
  targetGamma: { name: 'Peak enhancement', heading: /^(gamma|γ|peak enhancement)$/ },
  notes: { name: 'Notes', heading: /^(notes?|remarks?|comments?)$/ },
} satisfies Partial<Record<keyof RunFields, MatrixField>>;

export type MatrixKey = keyof typeof MATRIX_FIELDS;
type MatrixChanges = Partial<Pick<RunFields, MatrixKey>>;

function splitHeading(heading: string): { name: string; unit: string | null } {
  const [, name, unit] = /^(.*?)\s*[[(]([^\])]*)[\])]\s*$/.exec(heading) ?? [heading, heading, null];
  return {
    name: (name ?? '').toLowerCase().replace(/[._]/g, '').replace(/\s+/g, ' ').trim(),
    unit: unit?.trim() || null,
  };
}

/** The field that each heading names. Of two columns for one field, neither is taken. */
export function guessFields(headings: string[]): (MatrixKey | null)[] {
  const keys = Object.keys(MATRIX_FIELDS) as MatrixKey[];
  const guesses = headings.map(
    (heading) => keys.find((key) => MATRIX_FIELDS[key].heading.test(splitHeading(heading).name)) ?? null,
  );
  return guesses.map((key) => (guesses.indexOf(key) === guesses.lastIndexOf(key) ? key : null));
}

const HEADING_ROWS_SEARCHED = 20;

/** The row, below any titles, that names the most fields. */
export function headingRow(grid: string[][]): number {
  const scores = grid.slice(0, HEADING_ROWS_SEARCHED).map((row) => guessFields(row).filter(Boolean).length);
  return Math.max(0, scores.indexOf(Math.max(...scores)));
}

const letters = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function choose<Key>(text: string, choices: [Key, string][]): Key {
  const exact = choices.filter(([, label]) => letters(label) === letters(text));
  const found = exact.length
    ? exact
    : choices.filter(([, label]) => label.split(/[ –]/).some((word) => letters(word) === letters(text)));
  if (found.length === 1) return found[0][0];
  throw new RangeError(
    choices.length
      ? `must be one of ${choices.map(([, label]) => label).join(', ')}`
      : 'must first be added under Particulars',
  );
}

function measure(text: string, key: MatrixKey, heading: string, scale: number): number {
  const typed = text.replace('−', '-').replace(/°$/, '');
  // Only a height in millimetres can run to thousands.
  if (splitHeading(heading).unit === 'mm' && /^[1-9]\d{0,2}[.,]\d{3}$/.test(typed)) {
    throw new RangeError('has a mark that can stand for decimals or thousands');
  }
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(typed)) throw new RangeError('must be a number');
  const value = Number(typed.replace(',', '.'));
  const { unit: stored } = MATRIX_FIELDS[key] as MatrixField;
  const dimension = dimensionOf(stored ?? null);
  if (!stored || !dimension) return value;
  const { name } = splitHeading(heading);
  if (scale === 1 && /^(model |vm$)/.test(name))
    throw new RangeError("is headed as the model's, but the values are being read as full scale");
  if (scale !== 1 && /^(ship |vessel |vs$)/.test(name))
    throw new RangeError("is headed as the ship's, but the values are being read as model scale");
  const factor = conversion(splitHeading(heading).unit ?? stored, stored);
  if (factor === null) throw new RangeError(`is in a unit that cannot be turned into ${stored}`);
  const total = factor * scale ** (dimension.length + dimension.time / 2);
  return total === 1 ? value : Number((value * total).toPrecision(5));
}

export interface MatrixRow {
  /** In the grid, counted from 1. */
  row: number;
  /** Null where the row plans a new run. */
  run: RunSummary | null;
  changes: MatrixChanges;
  problems: string[];
}

export interface MatrixChoices {
  fields: (MatrixKey | null)[];
  /** Of the values in the grid: 1 when they are at full scale. */
  scale: number;
}

const stemOf = (name: string) =>
  name
    .trim()
    .toLowerCase()
    .replace(/\.[a-z]\w{0,3}$/, '');

/** What each row below the headings would do. A row finds its run by name, or else by number. An empty cell changes nothing. */
export function readMatrix(
  grid: string[][],
  { fields, scale }: MatrixChoices,
  runs: RunSummary[],
  loadings: LoadingCondition[],
): MatrixRow[] {
  const top = headingRow(grid);
  const valueOf = (key: MatrixKey, text: string, heading: string) => {
    if (key === 'name' || key === 'notes') return text;
    if (key === 'kind') return choose(text, Object.entries(RUN_KIND_LABELS));
    if (key === 'targetSpectrum') return choose(text, Object.entries(SEA_SPECTRUM_LABELS));
    if (key === 'loadingId')
      return choose(
        text,
        loadings.map(({ id, name }) => [id, name]),
      );
    return measure(text, key, heading, scale);
  };
  const taken = new Set<unknown>();

  return grid.flatMap((cells, index): MatrixRow[] => {
    const [changes, problems]: [Record<string, unknown>, string[]] = [{}, []];
    if (index <= top) return [];
    fields.forEach((key, column) => {
      const text = cells[column]?.trim() ?? '';
      if (!key || /^[-–]?$/.test(text)) return;
      try {
        const { data, error } = runFieldsSchema.shape[key].safeParse(valueOf(key, text, grid[top][column] ?? ''));
        if (error) throw new RangeError(complaint(error.issues[0]));
        changes[key] = data;
      } catch (error) {
        problems.push(`${MATRIX_FIELDS[key].name} ${quoted(text)} ${(error as Error).message}.`);
      }
    });
    if (Object.keys(changes).length + problems.length === 0) return [];

    const { name, number } = changes as MatrixChanges;
    const named = runs.filter((run) => name && stemOf(run.name) === stemOf(name));
    const run = named.length === 1 ? named[0] : (runs.find((other) => other.number === number) ?? null);
    if (name === undefined && number === undefined && problems.length === 0)
      problems.push('It has no run number and no name.');
    if (named.length > 1 && !named.some((other) => other === run))
      problems.push(`Several runs are called ${quoted(name ?? '')}; give the run number too.`);
    if (run && name && run.channelCount > 0 && !named.includes(run))
      problems.push(
        `Run ${run.number} holds ${quoted(run.name)}, not ${quoted(name)}. Leave out the names or the numbers.`,
      );
    if (named.some((other) => other === run)) delete changes.name;
    const key = run ?? number ?? stemOf(name ?? '');
    if (key !== '' && taken.has(key)) problems.push('An earlier row is for the same run.');
    taken.add(key);
    return [{ row: index + 1, run, changes, problems }];
  });
}

const [LONGEST_MODEL_PERIOD_S, HIGHEST_MODEL_WAVE_M] = [3, 0.5];

/** No ship is tested in waves that are all this short and low. */
export function looksLikeModelScale(rows: MatrixRow[]): boolean {
  const seas = rows.map(({ changes }) => changes).filter(({ targetPeriodS }) => targetPeriodS);
  return (
    seas.length > 0 &&
    seas.every(
      ({ targetPeriodS, targetHeightM }) =>
        (targetPeriodS ?? 0) < LONGEST_MODEL_PERIOD_S && (targetHeightM ?? 0) < HIGHEST_MODEL_WAVE_M,
    )
  );
}
