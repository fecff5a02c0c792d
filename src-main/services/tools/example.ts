import { mkdir } from 'node:fs/promises';
import type { Database } from 'better-sqlite3';
import { CAMPAIGN_EXTENSION } from '#shared/host';
import { BOW_PROBE, FIXED_PROBES } from '../../analysis/synthesis/example/basin';
import { EXAMPLE_RUNS } from '../../analysis/synthesis/example/programme';
import { CampaignFile } from '../../store/campaign-file';
import { getCampaignSettings, updateCampaignSettings } from '../../store/campaign-settings';
import { orderInstruments, updateInstrument } from '../../store/instruments';
import { addLoading, listLoadings } from '../../store/particulars';
import { getRun, setRunSettings, updateRun } from '../../store/runs';
import { freePath, replaceWhole, writing } from '../files';
import { addDelivered } from '../importing';
import type { Work } from '../work';
import { EXAMPLE_LOADING, EXAMPLE_PARTICULARS } from './example-particulars';
import { exampleSettings, withPredictedSea } from './example-settings';
import { storingIn } from './simulated-run';

/** What no record says of its sensors: where the probes are, and which channels matter most. */
function describeInstruments(database: Database): void {
  for (const { name, ...place } of [BOW_PROBE, ...FIXED_PROBES]) updateInstrument(database, name, place);
  orderInstruments(database, [BOW_PROBE.name, 'Heave', 'Roll', 'Pitch', 'Surge', 'Sway', 'Yaw']);
}

async function fill(database: Database, { pool, signal, onProgress }: Work): Promise<void> {
  addLoading(database, EXAMPLE_LOADING);
  const [loading] = listLoadings(database);
  for (const [index, run] of EXAMPLE_RUNS.entries()) {
    onProgress?.({ label: `Simulating run ${index + 1}`, fraction: index / EXAMPLE_RUNS.length });
    const { instruments, axes } = getCampaignSettings(database);
    const input = { run, known: { instruments, axes } };
    const delivered = await pool.heavy.run('deliverExampleRun', input, { signal, ...storingIn(database) });
    const { id } = addDelivered(database, delivered, { runId: null }).run;
    const { kind } = run;
    updateRun(database, id, { ...run.fields, kind, loadingId: kind === 'wave-calibration' ? null : loading.id });
    const stored = getRun(database, id);
    if (kind === 'irregular') setRunSettings(database, stored, withPredictedSea(stored));
  }
  describeInstruments(database);
  updateCampaignSettings(database, exampleSettings(getCampaignSettings(database)));
}

/** Builds the example campaign, whole or not at all, under a name that is free. Returns its path. */
export async function createExample(folder: string, work: Work): Promise<string> {
  await writing(folder, mkdir(folder, { recursive: true }));
  const path = freePath(folder, EXAMPLE_PARTICULARS.title, CAMPAIGN_EXTENSION);
  await replaceWhole(path, async (temporary) => {
    await CampaignFile.create(temporary, EXAMPLE_PARTICULARS);
    const file = await CampaignFile.open(temporary);
    await file.write((database) => fill(database, work)).finally(() => file.close());
  });
  return path;
}
