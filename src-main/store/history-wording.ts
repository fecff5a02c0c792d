import { AXES_LABELS } from '#shared/axes';
import { listed, quoted, shortened, trimmed } from '#shared/format';
import { CAMPAIGN_KIND_LABELS, LOADING_QUANTITIES } from '#shared/particulars';
import { ROLE_LABELS } from '#shared/roles';
import { RUN_KIND_LABELS, RUN_STATUS_LABELS, SEA_SPECTRUM_LABELS } from '#shared/run';
import { ESTIMATOR_LABELS } from '#shared/spectrum-settings';

export interface Change {
  path: string[];
  before: unknown;
  after: unknown;
}

const MOST_VALUE_CHARACTERS = 160;

/** Where a field's own name would not do. An empty one is passed over. */
const NAMES: Record<string, string> = {
  ...Object.fromEntries(
    LOADING_QUANTITIES.map(({ key, name }) => [key, name.replace(/^.(?=[a-z])/, (first) => first.toLowerCase())]),
  ),
  channel: '',
  operability: '',
  response: '',
  lppM: 'length Lpp',
  loadingId: 'loading condition',
  rejectionReason: 'reason for rejection',
  startDate: 'first day',
  endDate: 'last day',
  targetGamma: 'target γ',
  highPassHz: 'high-pass',
  lowPassHz: 'low-pass',
  resampleHz: 'resampling',
  fillGapsS: 'longest gap to fill',
  offsetS: 'time offset',
  offsetGiven: 'time offset confirmed',
  despike: 'spike repair',
  detrend: 'trend removal',
  inverted: 'reversed sign',
  excluded: 'excluded parts',
  derived: 'derived channels',
  defaults: 'settings for new runs',
  sets: 'criteria',
  instrument: '',
  calibration: '',
  basin: '',
  depthM: 'water depth in the basin',
  modelFromWavemakerM: 'model’s distance from the wavemaker',
  fromWavemakerM: 'distance from the wavemaker',
  findsWindow: 'finding of the window',
  steady: 'window of the model',
  waveSteady: 'window of the wave',
  showsTracked: 'columns as tracked',
  usesIncident: 'incident wave as the reference',
  units: 'units for reading',
};

const UNITS: Record<string, string> = {
  KgM3: ' kg/m³',
  Hz: ' Hz',
  Kn: ' kn',
  Deg: '°',
  Percent: ' %',
  M: ' m',
  S: ' s',
  T: ' t',
};
const UNIT_SUFFIX = new RegExp(`(?<=[a-z])(${Object.keys(UNITS).join('|')})$`);

const CHOICES: Record<string, Record<string, string>> = {
  kind: { ...RUN_KIND_LABELS, ...CAMPAIGN_KIND_LABELS },
  status: RUN_STATUS_LABELS,
  targetSpectrum: SEA_SPECTRUM_LABELS,
  spectrum: SEA_SPECTRUM_LABELS,
  method: ESTIMATOR_LABELS,
  role: ROLE_LABELS,
  axes: AXES_LABELS,
};

/** The report's ticks are kept by ids that mean nothing to a reader. */
const isTicks = ([part, key]: string[]) => part === 'report' && ['runs', 'sections', 'sheets'].includes(key);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isSpan = (value: unknown): value is { fromS: number; toS: number } => isObject(value) && 'fromS' in value;

export function changesBetween(before: unknown, after: unknown, path: string[] = []): Change[] {
  if (JSON.stringify(before ?? null) === JSON.stringify(after ?? null)) return [];
  const inner = (keys: string[], named: (key: string) => string) =>
    keys.flatMap((key) =>
      changesBetween(Reflect.get(before as object, key), Reflect.get(after as object, key), [...path, named(key)]),
    );
  if (isObject(before) && isObject(after) && !isSpan(before) && !isTicks(path)) {
    return inner(Object.keys({ ...before, ...after }), (key) => key);
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length && before.every(isObject)) {
    return inner(Object.keys(before), (index) => `no. ${Number(index) + 1}`);
  }
  return [{ path, before: before ?? null, after: after ?? null }];
}

const nameOf = (key: string): string =>
  Object.hasOwn(NAMES, key)
    ? NAMES[key]
    : /^[a-z]\w*$/.test(key)
      ? key.replace(UNIT_SUFFIX, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
      : key;

function valueText(value: unknown, key: string): string {
  if (value === null || value === '') return 'none';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'number') return trimmed(value, 10) + (UNITS[UNIT_SUFFIX.exec(key)?.[1] ?? ''] ?? '');
  if (typeof value === 'string') return CHOICES[key]?.[value] ?? quoted(value);
  if (isSpan(value)) return `${trimmed(value.fromS, 8)} to ${trimmed(value.toS, 8)} s`;
  if (Array.isArray(value))
    return (
      listed(
        value.slice(0, 50).map((item) => valueText(item, key)),
        5,
      ) || 'none'
    );
  if (!isObject(value)) return 'none';
  if (typeof value.name === 'string' && value.name) return quoted(value.name);
  const given = Object.entries(value).filter(([, inner]) => inner !== null);
  return `(${given.map(([name, inner]) => `${nameOf(name)} ${valueText(inner, name)}`).join(', ')})`;
}

/** For example `Speed: 12 kn → 14 kn`. */
export function changeText({ path, before, after }: Change): string {
  if (isTicks(path)) return `Choice of the report's ${path[1] === 'sheets' ? 'sheet contents' : path[1]} changed`;
  const name = path.map(nameOf).filter(Boolean).join(', ');
  const [was, is] = [before, after].map((value) =>
    shortened(valueText(value, path.at(-1) ?? ''), MOST_VALUE_CHARACTERS),
  );
  const told = was === is ? ' changed' : was === 'none' ? ` set to ${is}` : `: ${was} → ${is}`;
  return `${name.charAt(0).toUpperCase()}${name.slice(1)}${told}`;
}
