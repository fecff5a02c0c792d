import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { axesSchema } from '#shared/axes';
import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import {
  basinSchema,
  instrumentChangesSchema,
  instrumentNamed,
  instrumentSchema,
  newInstrument,
} from '#shared/instruments';
import { operabilitySettingsSchema } from '#shared/operability/settings';
import { particularsSchema } from '#shared/particulars';
import { readingUnitsSchema } from '#shared/reading-units';
import { campaignResponseSettingsSchema } from '#shared/response/settings';
import type { RunFields } from '#shared/run';
import type { RunSettings } from '#shared/settings';
import { complaint } from '#shared/validation';
import { hasTwoWindows, withWindow, type WindowChoice } from '#shared/windows';
import { getCampaignSettings, updateCampaignSettings } from '../store/campaign-settings';
import { orderInstruments, updateInstrument } from '../store/instruments';
import { getParticulars, updateParticulars } from '../store/particulars';
import { getRun, listRuns, updateRun } from '../store/runs';
import { configureRun } from './configuring';

const listedInstrument = instrumentChangesSchema.extend({ name: instrumentSchema.shape.name });

const setupSchema = z.strictObject({
  particulars: particularsSchema,
  instruments: z.array(listedInstrument),
  basin: basinSchema,
  axes: axesSchema.nullable(),
  units: readingUnitsSchema,
  response: campaignResponseSettingsSchema,
  operability: operabilitySettingsSchema,
});

/** What is true of the campaign as a whole. */
export function setupOf(database: Database): z.infer<typeof setupSchema> {
  const { instruments, basin, axes, units, response, operability } = getCampaignSettings(database);
  return {
    particulars: getParticulars(database),
    instruments: instruments.map((one) => z.object(listedInstrument.shape).parse(one)),
    ...{ basin, axes, units, response, operability },
  };
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Objects field by field, and anything else whole. */
const merged = (before: unknown, given: unknown): unknown =>
  isObject(before) && isObject(given)
    ? {
        ...before,
        ...Object.fromEntries(Object.entries(given).map(([key, value]) => [key, merged(before[key], value)])),
      }
    : given;

/** Whatever the given set-up leaves out stays as it is. Instruments go by name, and their order is taken if all are listed. */
export function applySetup(database: Database, given: unknown, fileName: string): void {
  const before = setupOf(database);
  const listed = isObject(given) && Array.isArray(given.instruments) ? given.instruments : undefined;
  const withKnown = (one: unknown) =>
    merged(
      isObject(one) && before.instruments.find(({ name }) => name.toLowerCase() === String(one.name).toLowerCase()),
      one,
    );
  const parsed = setupSchema.safeParse(
    merged(
      { ...before, instruments: [] },
      listed ? { ...(given as object), instruments: listed.map(withKnown) } : given,
    ),
  );
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new InputError(`${fileName}: ${issue.path.join('.') || 'it'} ${complaint(issue)}. Nothing was changed.`);
  }
  const { particulars, instruments, ...settings } = parsed.data;
  updateParticulars(database, particulars);
  updateCampaignSettings(database, settings);
  for (const { name, ...changes } of instruments) {
    const known = getCampaignSettings(database).instruments;
    const instrument = instrumentNamed(known, name);
    if (instrument) {
      const isRelabelled = changes.unit !== instrument.unit;
      updateInstrument(database, name, { ...changes, ...(isRelabelled && { unitAssumed: false }) });
    } else if (changes.role) {
      const blank = newInstrument({ name, role: changes.role, unit: null, unitAssumed: false });
      updateCampaignSettings(database, { instruments: [...known, { ...blank, ...changes }] });
    } else
      throw new InputError(
        `${fileName}: the campaign has no instrument named ${quoted(name)}, and a new one needs a role. Nothing was changed.`,
      );
  }
  const names = instruments.map(({ name }) => name);
  if (names.length === getCampaignSettings(database).instruments.length) orderInstruments(database, names);
}

interface RunChanges {
  fields: Partial<RunFields>;
  settings: Partial<RunSettings>;
  windows: WindowChoice[];
}

/** @returns the ids of the runs */
export function changeRuns(
  database: Database,
  ranges: [from: number, to: number][] | 'all',
  changes: RunChanges,
): number[] {
  const all = listRuns(database)
    .filter(({ deleted }) => !deleted)
    .map(({ id }) => id);
  const unknown = ranges === 'all' ? undefined : ranges.flat().find((id) => !all.includes(id));
  if (unknown !== undefined)
    throw new InputError(`${database.name} has no run with the id ${unknown}. Nothing was changed.`);
  const ids = all.filter((id) => ranges === 'all' || ranges.some(([from, to]) => id >= from && id <= to));
  for (const id of ids) {
    const { kind, number } = updateRun(database, id, changes.fields);
    if (!hasTwoWindows(kind) && changes.windows.some((choice) => typeof choice === 'object' && choice.name === 'wave'))
      throw new InputError(
        `Run ${number} is not in regular waves, so its wave has no window of its own. Nothing was changed.`,
      );
    const settings = { ...getRun(database, id).settings, ...changes.settings };
    configureRun(
      database,
      id,
      changes.windows.reduce((current, choice) => withWindow({ kind, settings: current }, choice), settings),
    );
  }
  return ids;
}
