import { conditioningSteps, NO_CONDITIONING } from '#shared/conditioning';
import { counted, trimmed } from '#shared/format';
import type { Instrument } from '#shared/instruments';
import { symbol, joined, type Label } from '#shared/label';
import { allNamed, SIGN_CONVENTIONS } from '#shared/operability/motions';
import { LOADING_QUANTITIES, type Particulars } from '#shared/particulars';
import { ABSENT } from '#shared/quantities';
import { textTable } from '#shared/reports/tables';
import { ROLE_LABELS } from '#shared/roles';
import { HEADING_CONVENTION, type RunSummary } from '#shared/run';
import { froudeFactor, scalingOf, USUAL_DENSITY_RATIO } from '#shared/scaling';
import { RUN_COLUMNS, runTable } from '#shared/tables/run-table';
import { numberCell, type Cell, type Table } from '#shared/tables/table';
import { printedUnit } from '#shared/units';
import { campaignFields } from '../conditions';
import type { Block } from '../document';
import type { CampaignInput, ReportInput } from '../input';

export const PHASE_CONVENTION = 'Phase is positive when the response leads the wave.';

const tableBlocks = (...tables: Table[]): Block[] =>
  tables.filter(({ rows }) => rows.length > 0).map((table) => ({ type: 'table', table }));

const entered = (value: number | null | undefined): Cell => numberCell(value ?? null, String);

/** "1–12, 14". */
export function runRanges(runs: Pick<RunSummary, 'number'>[]): string {
  const numbers = [...new Set(runs.map(({ number }) => number))].sort((a, b) => a - b);
  const starts = numbers.filter((number, index) => numbers[index - 1] !== number - 1);
  const ends = numbers.filter((number, index) => numbers[index + 1] !== number + 1);
  return starts.map((start, index) => (start === ends[index] ? start : `${start}–${ends[index]}`)).join(', ');
}

/** What was entered for the ship, and what Froude's law makes of it for the model. */
function dimensionTable(title: string, particulars: Particulars, rows: [Label, number | null, string][]): Table {
  const scaling = scalingOf(particulars);
  const given = rows.filter(([, value]) => value !== null) as [Label, number, string][];
  const model = (value: number, unit: string): Cell[] => {
    if (!scaling) return [];
    const [modelUnit, factor] = unit === 't' ? ['kg', 1000] : [unit, 1];
    const scaled = (value * factor) / (froudeFactor(modelUnit, scaling) ?? NaN);
    return [numberCell(scaled, (size) => size.toFixed(unit === 't' ? 1 : 3)), { text: modelUnit, tone: 'muted' }];
  };
  const assumesDensity = scaling?.densityRatio === null && given.some(([, , unit]) => unit === 't');
  const figures = (heading: string) => [{ heading, numeric: true }, { heading: 'Unit' }];
  return {
    title,
    columns: [{ heading: 'Quantity' }, ...figures('Ship'), ...(scaling ? figures(`Model, 1:${scaling.scale}`) : [])],
    rows: given.map(([text, value, unit]) => [
      { text },
      entered(value),
      { text: unit, tone: 'muted' },
      ...model(value, unit),
    ]),
    footnote: assumesDensity
      ? `The water densities were not given; their ratio is taken as ${USUAL_DENSITY_RATIO}.`
      : undefined,
  };
}

export function particularsBlocks({ particulars, loadings }: CampaignInput): Block[] {
  const { lppM, beamM, points, notes } = particulars;
  const main: [Label, number | null, string][] = [
    [joined('Length ', symbol('L_{pp}')), lppM, 'm'],
    ['Beam', beamM, 'm'],
  ];
  const tables = loadings.length
    ? loadings.map((loading) =>
        dimensionTable(`Loading condition: ${loading.name}`, particulars, [
          ...main,
          ...LOADING_QUANTITIES.map(({ key, name, unit }): (typeof main)[0] => [name, loading[key], unit]),
        ]),
      )
    : [dimensionTable('Main dimensions', particulars, main)];
  const named: Table = {
    title: 'Named points, at full scale',
    columns: [{ heading: 'Point' }, ...['x', 'y', 'z'].map((axis) => ({ heading: `${axis} [m]`, numeric: true }))],
    rows: points.map(({ name, xM, yM, zM }) => [{ text: name }, ...[xM, yM, zM].map(entered)]),
  };
  return [
    {
      type: 'fields',
      fields: [...campaignFields(particulars), ...(notes ? [{ name: 'Notes', value: notes, span: 4 as const }] : [])],
    },
    ...tableBlocks(...tables, named),
  ];
}

export function axesBlocks({ particulars: { motionSigns, motionReference } }: CampaignInput): Block[] {
  const { positive, reversed } = SIGN_CONVENTIONS[motionSigns ?? 'z-up'];
  const text = [
    'The axes are right-handed, with x forward, y to port and z up.',
    `Their origin is the point to which the motions refer${motionReference ? `: ${motionReference}` : ''}.`,
    motionSigns
      ? `Positive in the records: ${positive}.`
      : `The signs of the recorded motions were not entered. Taken as positive: ${positive}.`,
    `${HEADING_CONVENTION} At 90° the waves come from starboard. ${PHASE_CONVENTION}`,
  ];
  return [
    { type: 'axes', reversed },
    { type: 'paragraph', text: text.join(' ') },
  ];
}

function placeTable(instruments: Instrument[]): Table {
  const columns = [
    ...(['x', 'y', 'z'] as const).map((axis) => ({ key: `${axis}M` as const, heading: `${axis} [m]` })),
    { key: 'fromWavemakerM' as const, heading: 'From the wavemaker [m]' },
  ].filter(({ key }) => instruments.some((one) => one[key] !== null));
  return {
    title: 'Places',
    columns: [{ heading: 'Channel' }, ...columns.map(({ heading }) => ({ heading, numeric: true }))],
    rows: instruments
      .filter((one) => columns.some(({ key }) => one[key] !== null))
      .map((one) => [{ text: one.name }, ...columns.map(({ key }) => entered(one[key]))]),
    footnote: 'Places on the ship are at full scale. Distances from the wavemaker are as measured in the basin.',
  };
}

function basinBlocks({ basin: { depthM, modelFromWavemakerM }, response }: ReportInput['setup']): Block[] {
  const fields = [
    depthM === null
      ? { name: 'Water depth, at full scale', metres: response.waterDepthM }
      : { name: 'Water depth in the basin', metres: depthM },
    { name: 'Model, from the wavemaker', metres: modelFromWavemakerM },
  ].flatMap(({ name, metres }) => (metres === null ? [] : [{ name, value: `${metres} m` }]));
  return fields.length ? [{ type: 'fields', fields }] : [];
}

/** One row for each way in which a channel was recorded and calibrated. */
export function instrumentationBlocks({ reported, setup }: ReportInput): Block[] {
  const runsOf = new Map<string, RunSummary[]>();
  for (const run of reported) {
    for (const { id, name, role, unit, unitAssumed, sampleRateHz } of run.channels) {
      const { factor, offset, inverted, unit: calibrated } = run.settings.conditioning[id] ?? NO_CONDITIONING;
      const calibration = conditioningSteps({ ...NO_CONDITIONING, factor, offset, inverted }, calibrated ?? unit);
      const key = JSON.stringify([
        name,
        ROLE_LABELS[role],
        unit ? printedUnit(unit) + (unitAssumed ? ' (assumed)' : '') : ABSENT,
        trimmed(sampleRateHz),
        [...calibration, ...(calibrated ? [`to ${printedUnit(calibrated)}`] : [])].join('; ') || 'As recorded',
      ]);
      runsOf.set(key, [...(runsOf.get(key) ?? []), run]);
    }
  }
  const table = textTable(
    'Channels',
    ['Channel', 'Role', 'Recorded in', 'Rate [Hz]', 'Calibration', 'Runs'],
    [...runsOf].map(([key, runs]) => [...JSON.parse(key), runRanges(runs)]),
  );
  table.columns[3].numeric = true;
  for (const row of table.rows) row[3].value = Number(row[3].text);
  const footnote = 'Rates are as recorded. Each sheet gives its source files and any further conditioning.';
  const used = setup.instruments.filter(({ name }) =>
    reported.some(({ channels }) => allNamed(channels, name).length > 0),
  );
  return [...tableBlocks({ ...table, footnote }, placeTable(used)), ...basinBlocks(setup)];
}

/** Regular waves share the columns of the significant height and the peak period. */
export const targetsNote = (runs: RunSummary[]): string =>
  'Speeds and target seas are at full scale.' +
  (runs.some(({ kind }) => kind === 'regular') ? ' Of regular waves, the target is their height and period.' : '');

export function matrixBlocks({ loadings }: CampaignInput, { runs, reported }: ReportInput): Block[] {
  const hasValues = ({ of }: (typeof RUN_COLUMNS)[0]) => runs.some((run) => (of(run, loadings) ?? '') !== '');
  const columns = RUN_COLUMNS.filter((column) => column.key !== 'notes' && hasValues(column)).map((column) =>
    column.key === 'status' ? { ...column, of: (run: RunSummary) => statusOf(run) } : column,
  );
  const statusOf = ({ id, status, simulated }: RunSummary) =>
    status[0].toUpperCase() +
    status.slice(1) +
    (simulated && runs.some((run) => run.channelCount > 0 && !run.simulated) ? ', simulated' : '') +
    (['measured', 'accepted'].includes(status) && !reported.some((run) => run.id === id) ? ', left out' : '');
  const table = runTable(runs, loadings, columns);
  return tableBlocks({
    title: counted(runs.length, 'run'),
    columns: columns.map(({ heading, hint, numeric }) => ({ heading, hint, numeric })),
    rows: table.rows,
    footnote: `${targetsNote(runs)} ${HEADING_CONVENTION}`,
  });
}

export function rejectedBlocks({ runs }: ReportInput): Block[] {
  const rejected = runs.filter(({ status }) => status === 'rejected');
  if (rejected.length === 0) return [{ type: 'paragraph', text: 'No run was rejected.' }];
  const rows = rejected.map(({ number, name, rejectionReason, simulated }) => [
    `Run ${number}`,
    simulated ? `${name} (simulated)` : name,
    rejectionReason,
  ]);
  const footnote = 'No figure of this report comes from a rejected run.';
  return tableBlocks({ ...textTable('', ['Run', 'Name', 'Reason'], rows), footnote });
}
