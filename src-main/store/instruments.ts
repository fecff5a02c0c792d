import type { Database } from 'better-sqlite3';
import { withUnitOf } from '#shared/channel-mapping';
import { InputError } from '#shared/failure';
import { listed, quoted } from '#shared/format';
import {
  calibrationOf,
  instrumentNamed,
  SHARED_FIELDS,
  sharedValue,
  type Instrument,
  type InstrumentChanges,
  type InstrumentUse,
  type SensorCalibration,
  type SharedField,
} from '#shared/instruments';
import { allNamed, nameKey } from '#shared/operability/motions';
import type { ChannelLabels } from '#shared/record';
import type { Channel, Run } from '#shared/run';
import { conditioningOf } from '#shared/settings';
import type { SettingsTemplate } from '#shared/settings-template';
import { getCampaignSettings, keepInstruments, updateCampaignSettings } from './campaign-settings';
import { setChannelLabels } from './records';
import { getRun, listRuns, setRunSettings } from './runs';

/** The deleted ones too, so that they come back corrected. */
const allRuns = (database: Database): Run[] => listRuns(database).map(({ id }) => getRun(database, id));

const valueIn = (run: Run, channel: Channel, field: SharedField) =>
  sharedValue(field, { ...channel, calibration: calibrationOf(conditioningOf(run, channel)) });

const differingFields = (run: Run, channel: Channel, instrument: Instrument) =>
  SHARED_FIELDS.filter((field) => valueIn(run, channel, field) !== sharedValue(field, instrument));

export function instrumentUses(database: Database): InstrumentUse[] {
  const runs = allRuns(database).filter(({ deleted }) => !deleted);
  return getCampaignSettings(database).instruments.map((instrument) => {
    const uses = runs.flatMap((run) =>
      allNamed(run.channels, instrument.name).map((channel) => ({
        run: run.number,
        fields: differingFields(run, channel, instrument),
      })),
    );
    return {
      name: instrument.name,
      runs: uses.map(({ run }) => run),
      differing: uses.filter(({ fields }) => fields.length),
    };
  });
}

function knownInstrument(instruments: Instrument[], name: string): Instrument {
  const instrument = instrumentNamed(instruments, name);
  if (instrument) return instrument;
  const names = listed(
    instruments.map((one) => quoted(one.name)),
    12,
  );
  throw new InputError(`The campaign has no instrument named ${quoted(name)}${names && `, only ${names}`}.`);
}

/**
 * The fields in which a channel follows its instrument. One that differs is marked as the run's own, so that it stays
 * so even if the instrument passes through the same value.
 */
function followedFields(database: Database, run: Run, channel: Channel, instrument: Instrument): SharedField[] {
  const stored = database.prepare<[number], string | null>('SELECT kept FROM channel WHERE id = ?').pluck();
  const kept: Partial<Record<SharedField, string>> = JSON.parse(stored.get(channel.id) ?? '{}');
  const differing = differingFields(run, channel, instrument);
  const own = SHARED_FIELDS.filter(
    (field) => differing.includes(field) || kept[field] === valueIn(run, channel, field),
  );
  markOwn(
    database,
    channel,
    own.length ? Object.fromEntries(own.map((field) => [field, valueIn(run, channel, field)])) : null,
  );
  return SHARED_FIELDS.filter((field) => !own.includes(field));
}

function markOwn(database: Database, { id }: Channel, values: object | null): void {
  database.prepare('UPDATE channel SET kept = ? WHERE id = ?').run(values && JSON.stringify(values), id);
}

function follow(
  database: Database,
  run: Run,
  channel: Channel,
  instrument: Instrument,
  fields: readonly SharedField[],
): void {
  const { role, unit, unitAssumed, calibration } = instrument;
  const stale = differingFields(run, channel, instrument).filter((field) => fields.includes(field));
  const labels = { ...(stale.includes('role') && { role }), ...(stale.includes('unit') && { unit, unitAssumed }) };
  setChannelLabels(database, run.id, channel, labels);
  // An offset or a new unit holds only for the unit that it was made for.
  const fits = stale.includes('unit') || channel.unit === unit || !(calibration.offset || calibration.unit);
  if (!stale.includes('calibration') || !fits) return;
  const current = getRun(database, run.id);
  const conditioning = {
    ...current.settings.conditioning,
    [channel.id]: { ...conditioningOf(current, channel), ...calibration },
  };
  setRunSettings(database, current, { ...current.settings, conditioning });
}

/** The settings that new runs start with must not bring an old calibration back. */
function followingTemplate(template: SettingsTemplate, before: Instrument, after: Instrument): SettingsTemplate {
  const changed = Object.entries(after.calibration).filter(
    ([key, value]) => value !== before.calibration[key as keyof SensorCalibration],
  );
  const channels = template.channels.map((one) =>
    nameKey(one.name) === nameKey(before.name) && one.unit === before.unit
      ? { ...one, unit: after.unit, conditioning: { ...one.conditioning, ...Object.fromEntries(changed) } }
      : one,
  );
  return { ...template, channels };
}

/** Changes an instrument, and with it every run that does not differ in that respect; or with `everywhere`, every run. */
export function updateInstrument(
  database: Database,
  name: string,
  changes: InstrumentChanges,
  everywhere = false,
): void {
  const { instruments, defaults, mapping } = getCampaignSettings(database);
  const before = knownInstrument(instruments, name);
  const after = {
    ...before,
    ...(changes.unit !== undefined && changes.unit !== before.unit && { unitAssumed: false }),
    ...(changes.shown && { wasLeftOut: false }),
    ...changes,
  };
  if (after.unit !== before.unit || everywhere)
    after.correctsFileUnit = after.fileUnit !== null && after.unit !== after.fileUnit;
  updateCampaignSettings(database, {
    instruments: instruments.map((one) => (one === before ? after : one)),
    defaults: defaults && followingTemplate(defaults, before, after),
    mapping: everywhere || after.unit !== before.unit ? withUnitOf(mapping, after) : mapping,
  });
  if (!everywhere && SHARED_FIELDS.every((field) => sharedValue(field, before) === sharedValue(field, after))) return;
  for (const run of allRuns(database)) {
    for (const channel of allNamed(run.channels, name)) {
      if (everywhere) markOwn(database, channel, null);
      follow(
        database,
        run,
        channel,
        after,
        everywhere ? SHARED_FIELDS : followedFields(database, run, channel, before),
      );
    }
  }
}

/** Those that are named come first, in this order. */
export function orderInstruments(database: Database, names: string[]): void {
  const { instruments } = getCampaignSettings(database);
  const ordered = [...new Set([...names.map((name) => knownInstrument(instruments, name)), ...instruments])];
  if (ordered.some((one, index) => one !== instruments[index]))
    updateCampaignSettings(database, { instruments: ordered, ordersChannels: true });
}

/** Relabels one run's channel. An instrument that no other channel stands for goes with it. */
export function relabelChannel(
  database: Database,
  runId: number,
  channel: Channel,
  changes: Partial<ChannelLabels>,
): void {
  const { instruments, mapping } = getCampaignSettings(database);
  const instrument = knownInstrument(instruments, channel.name);
  const names = database.prepare<[], string>('SELECT name FROM channel').pluck().all();
  const isAlone = names.filter((name) => nameKey(name) === nameKey(channel.name)).length === 1;
  const isTaken = (instrumentNamed(instruments, changes.name ?? channel.name) ?? instrument) !== instrument;
  setChannelLabels(database, runId, channel, changes);
  if (changes.unit !== undefined)
    updateCampaignSettings(database, { mapping: withUnitOf(mapping, { ...channel, unit: changes.unit }) });
  if (!isAlone || isTaken) return;
  keepInstruments(
    database,
    instruments.map((one) => (one === instrument ? { ...one, ...changes } : one)),
  );
}

/** The calibrations that a run's new channels start with. */
export function calibrateAsInstruments(database: Database, runId: number, channelIds: number[]): void {
  const [run, { instruments }] = [getRun(database, runId), getCampaignSettings(database)];
  for (const channel of run.channels.filter(({ id }) => channelIds.includes(id)))
    follow(database, run, channel, knownInstrument(instruments, channel.name), ['calibration']);
}
