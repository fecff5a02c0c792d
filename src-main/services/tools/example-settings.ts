import type { CampaignSettings } from '#shared/campaign-settings';
import { standardSet } from '#shared/operability/standards';
import type { ComputedTable } from '#shared/response/computed-table';
import { isRotation, ROLE_LABELS } from '#shared/roles';
import type { Run } from '#shared/run';
import type { RunSettings } from '#shared/settings';
import { BASIN, BOW_PROBE, FIXED_PROBES } from '../../analysis/synthesis/example/basin';
import { EXAMPLE_GAMMA, EXAMPLE_RUNS, type ExampleRun } from '../../analysis/synthesis/example/programme';
import { MOTIONS, shipResponse } from '../../analysis/synthesis/example/ship';

const DEGREES = 180 / Math.PI;
const TABLE_OMEGAS = Array.from({ length: 66 }, (_, i) => (30 + 2 * i) / 100);

/** It stands where a strip-theory calculation would. */
function exactTable({ speedKn, headingDeg }: ExampleRun): ComputedTable {
  const responses = TABLE_OMEGAS.map((omega) => shipResponse(omega, speedKn, headingDeg));
  const curves = MOTIONS.map((role) => ({
    name: ROLE_LABELS[role],
    unit: isRotation(role) ? 'deg' : 'm',
    gain: responses.map(({ [role]: { gain } }) => Number((gain * (isRotation(role) ? DEGREES : 1)).toPrecision(4))),
    phaseDeg: responses.map(({ [role]: { phase } }) =>
      Number((DEGREES * Math.atan2(Math.sin(phase), Math.cos(phase))).toFixed(1)),
    ),
  }));
  return { name: 'Simulated ship, exact', speedKn, headingDeg, axis: 'wave', at: TABLE_OMEGAS, curves };
}

const REMARKS =
  'This is an example. The ship is fictional and every record is simulated, so no figure here may be used to judge a real vessel. ' +
  'To keep it short, only runs 1, 3, 6, 9, 21 and 34 have full sheets, and these leave out surge, sway, yaw, the fixed probes and the wavemaker.';

/** With every sheet in full, the report would pass 200 pages. */
const FULL_SHEETS = [1, 3, 6, 9, 21, 34];
const BRIEF = {
  sections: {
    traces: false,
    transfer: false,
    prediction: false,
    points: false,
    criteria: false,
    regular: false,
    reflection: false,
  },
  channels: {},
};

const briefSheets = () =>
  Object.fromEntries(
    EXAMPLE_RUNS.flatMap(({ number, fields }) =>
      FULL_SHEETS.includes(number) || fields.status === 'rejected' ? [] : [[number, BRIEF]],
    ),
  );

/** Head, bow and beam seas, in the lower sea at speed. */
const OVERLAID = { runNumbers: [9, 10, 11], lengthS: 40 };

/** In a new campaign, a run's id is its number. */
export function exampleSettings({ response, operability, report }: CampaignSettings): Partial<CampaignSettings> {
  const irregular = EXAMPLE_RUNS.filter(({ kind }) => kind === 'irregular');
  const courses = new Map(irregular.map((run) => [`${run.speedKn} ${run.headingDeg}`, run]));
  return {
    basin: { depthM: BASIN.depthM, modelFromWavemakerM: BASIN.modelM },
    axes: 'basin-xyz',
    report: {
      ...report,
      documentNumber: 'EXAMPLE-001',
      remarks: REMARKS,
      fullScale: true,
      omittedChannels: ['Surge', 'Sway', 'Yaw', ...FIXED_PROBES.map(({ name }) => name), 'Wavemaker'],
      sheets: briefSheets(),
    },
    response: { ...response, computed: [...courses.values()].map(exactTable) },
    operability: {
      ...operability,
      sets: [standardSet('nordforsk-merchant'), standardSet('nordforsk-light-work')],
      probe: { ...operability.probe, channel: BOW_PROBE.name },
      overlayRunIds: OVERLAID.runNumbers,
      overlayLengthS: OVERLAID.lengthS,
    },
  };
}

const PREDICTED_SEA = { spectrum: 'jonswap', heightM: 4, periodS: 10, gamma: EXAMPLE_GAMMA } as const;

export const withPredictedSea = ({ settings }: Run): RunSettings => ({
  ...settings,
  response: { ...settings.response, prediction: PREDICTED_SEA },
});
