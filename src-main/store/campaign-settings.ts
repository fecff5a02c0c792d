import type { Database } from 'better-sqlite3';
import { campaignSettingsFrom, type CampaignSettings } from '#shared/campaign-settings';
import { quoted } from '#shared/format';
import { calibrationOf, instrumentNamed, newInstrument, type Instrument } from '#shared/instruments';
import { nameKey } from '#shared/operability/motions';
import type { ChannelLabels } from '#shared/record';
import { logChanges } from './history';

/** Each way in which channels are labelled, in the order of their files, and the commonest way first. */
const LABELS_IN_USE = `
  SELECT name, role, unit, unitAssumed FROM channel GROUP BY name, role, unit, unitAssumed
  ORDER BY min(min(id)) OVER (PARTITION BY lower(name)), count(*) DESC, max(id) DESC`;

/** Every channel has an instrument. One that is not yet listed is as most of the channels of its name are, and has the calibration that new runs start with. */
export function getCampaignSettings(database: Database): CampaignSettings {
  const stored = database.prepare<[], string>('SELECT settings FROM campaign').pluck().get();
  const settings = campaignSettingsFrom(JSON.parse(stored ?? '{}'));
  const { instruments, mapping, defaults } = settings;
  // Every call reads these settings, and in a large campaign the full query is slow.
  const names = database.prepare<[], string>('SELECT DISTINCT name FROM channel').pluck().all();
  if (names.every((name) => instrumentNamed(instruments, name))) return settings;
  for (const labels of database.prepare<[], ChannelLabels>(LABELS_IN_USE).all()) {
    if (instrumentNamed(instruments, labels.name)) continue;
    const remembered = mapping.find((entry) => entry.labels && nameKey(entry.labels.name) === nameKey(labels.name));
    const usual = defaults?.channels.find(
      ({ name, unit }) => nameKey(name) === nameKey(labels.name) && unit === labels.unit,
    );
    instruments.push({
      ...newInstrument({ ...labels, unitAssumed: Boolean(labels.unitAssumed) }, remembered?.fileUnit),
      ...(usual && { calibration: calibrationOf(usual.conditioning) }),
    });
  }
  return settings;
}

/** What is remembered of the files changes no figure. */
const told = ({ instruments, ...settings }: CampaignSettings) => ({
  ...settings,
  mapping: null,
  ordersChannels: null,
  orderOfInstruments: instruments.map(({ name }) => name),
  instrument: Object.fromEntries(
    instruments.map((one) => [quoted(one.name), { ...one, fileUnit: null, correctsFileUnit: null, wasLeftOut: null }]),
  ),
});

function store(database: Database, settings: CampaignSettings): void {
  database.prepare('UPDATE campaign SET settings = ?').run(JSON.stringify(settings));
}

/** For what an import or a run has already told the history. */
export const keepInstruments = (database: Database, instruments: Instrument[]): void =>
  store(database, { ...getCampaignSettings(database), instruments });

export function updateCampaignSettings(database: Database, changes: Partial<CampaignSettings>): CampaignSettings {
  const before = getCampaignSettings(database);
  const settings = { ...before, ...changes };
  store(database, settings);
  logChanges(database, { runId: null, kind: 'settings' }, told(before), told(settings));
  return settings;
}
