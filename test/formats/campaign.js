import { csvOf, sine } from '../support/signals.js';

/** Ten whole waves of H = 3 m and T = 8 s, and eight rolls of 4° at 10 s. The crests fall on samples. */
const RECORD = csvOf(320, 4, { 'Wave [m]': sine(1.5, 8, 0.25), 'Roll [deg]': sine(4, 10, 0.25) });

const PARTICULARS = {
  title: 'Prøve "Ж" 1:25',
  kind: 'model-test',
  client: 'A simulated client',
  facility: 'A simulated basin',
  engineer: 'Nobody',
  startDate: '2026-03-02',
  endDate: '2026-03-06',
  notes: 'Two lines,\nboth simulated.',
  scale: 25,
  basinDensityKgM3: 999,
  seaDensityKgM3: 1025,
  vesselName: 'Hull 4',
  lppM: 86.5,
  beamM: 13.6,
  motionReference: 'Centre of gravity',
  points: [{ name: 'Bridge', xM: 21.5, yM: -2, zM: 9.25 }],
};

const LOADING = {
  name: 'Ballast',
  draughtAftM: 4.2,
  draughtForeM: 3.8,
  displacementT: 3100,
  kgM: 5.4,
  gmM: 1.3,
  rollGyradiusM: 4.9,
  pitchGyradiusM: 21.6,
  yawGyradiusM: 22,
};

const CONDITIONS = {
  kind: 'regular',
  loadingId: 1,
  speedKn: 12.5,
  headingDeg: 150,
  targetSpectrum: 'jonswap',
  targetHeightM: 3,
  targetPeriodS: 8,
  targetGamma: 3.3,
};

const SETTINGS = {
  mapping: [
    { fileName: 'Ch 7', fileUnit: 'V', labels: { name: 'Heave', unit: 'm', unitAssumed: false, role: 'heave' } },
  ],
  operability: { sets: [{ name: 'Own', criteria: [] }], exposureH: 4, probe: { xM: 10, yM: 0 } },
  report: { documentNumber: 'SIM-001', remarks: 'Simulated.', paper: 'Letter' },
};

/** Two blue pixels. */
const LOGO = 'iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAADUlEQVR4nGPgzuoCIgAGAgH/mBnS3wAAAABJRU5ErkJggg==';

/** Fills a campaign through the contract: an accepted, a rejected, a planned and a deleted run, and an issue. */
export async function fillCampaign({ call, importRequest }, campaignId) {
  const inCampaign = (method, request) => call(method, { campaignId, ...request });
  await inCampaign('particulars.update', { changes: PARTICULARS });
  await inCampaign('loading.add', { fields: LOADING });
  for (const [name, record] of [
    ['regular.csv', RECORD],
    ['with a gap.csv', RECORD.replace(/^(10\.0000),[^,]+/m, '$1,')],
    ['deleted.csv', RECORD],
  ]) {
    await call('record.import', await importRequest(campaignId, name, record));
  }
  await inCampaign('run.plan');
  await inCampaign('run.update', { runId: 1, changes: { ...CONDITIONS, status: 'accepted', notes: 'Calm start' } });
  await inCampaign('run.update', { runId: 2, changes: { number: 20, status: 'rejected', rejectionReason: 'A gap' } });
  const { settings } = await inCampaign('run.get', { runId: 2 });
  const changes = { window: { fromS: 16, toS: 72 }, thresholds: { 3: 0.1 }, addedExceedanceLevels: [2] };
  const conditioning = { 4: { factor: 2, inverted: true, lowPassHz: 1, derived: ['velocity'] } };
  await inCampaign('run.configure', { runId: 2, settings: { ...settings, ...changes, conditioning } });
  await call('record.import', {
    ...(await importRequest(campaignId, 'heave.csv', csvOf(320, 4, { 'Heave [m]': sine(0.5, 8, 0.25) }))),
    runId: 3,
    joinOffsetS: 2.5,
  });
  await inCampaign('run.setDeleted', { runId: 3, deleted: true });
  await inCampaign('campaign.configure', { changes: SETTINGS });
  await inCampaign('campaign.configure', { changes: { basin: { depthM: 3, modelFromWavemakerM: 20 }, axes: 'ship' } });
  await inCampaign('instrument.update', { name: 'Wave', changes: { fromWavemakerM: 20 } });
  await inCampaign('instrument.update', {
    name: 'Roll',
    changes: { calibration: { factor: 1, offset: 0.5, inverted: false, unit: null } },
  });
  await inCampaign('instrument.update', {
    name: 'Roll',
    changes: { calibration: { factor: 1, offset: 0, inverted: false, unit: null } },
  });
  await inCampaign('logo.set', { base64: LOGO });
  for (const runId of [1, 2]) await inCampaign('run.analyse', { runId });
  await inCampaign('issue.create', {
    runId: 1,
    options: { paper: 'A4', frequencyAxis: 'Hz' },
    fields: { prepared: 'AA', checked: 'BB', approved: 'CC', note: 'First issue' },
    pdfOnly: true,
  });
}

/** All that was entered or imported, as the contract gives it back. */
export async function contentsOf(call, campaignId) {
  const campaign = await call('campaign.open', { campaignId });
  const runs = await Promise.all(campaign.runs.map(({ id }) => call('run.get', { campaignId, runId: id })));
  return JSON.parse(JSON.stringify({ ...campaign, entry: undefined, runs }));
}

/** With the logo, the history and the issues. Whether an issue is still current depends on the release, and is left out. */
export async function allContentsOf(call, campaignId) {
  const [logo, history, issues] = await Promise.all(
    ['logo.get', 'history.list', 'issue.list'].map((method) => call(method, { campaignId })),
  );
  const stamps = issues.map(({ id, runId, revision, issuedAt, approved, fingerprint, files }) => ({
    id,
    runId,
    revision,
    issuedAt,
    approved,
    fingerprint,
    files,
  }));
  return { ...(await contentsOf(call, campaignId)), logo, history, issues: stamps };
}
