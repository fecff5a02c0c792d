import { joined, separated, symbol, type Label } from '../label';
import type { LoadingCondition } from '../particulars';
import {
  HEADING_CONVENTION,
  RUN_KIND_LABELS,
  RUN_STATUS_LABELS,
  SEA_SPECTRUM_LABELS,
  type RunFields,
  type RunSummary,
} from '../run';
import { gammaOf } from '../tools/sea';
import type { Cell, Column, Table } from './table';

export interface RunColumn extends Column {
  key: keyof RunFields;
  name: string;
  /** What the column shows, sorts and filters by. */
  of: (run: RunSummary, loadings: LoadingCondition[]) => string | number | null;
}

export const statusText = ({ status, rejectionReason }: RunFields): string =>
  status === 'rejected' ? `Rejected: ${rejectionReason}` : RUN_STATUS_LABELS[status];

// prettier-ignore
export const RUN_COLUMNS: RunColumn[] = [
  { key: 'number', name: 'Run number', heading: 'No.', numeric: true, of: (run) => run.number },
  { key: 'name', name: 'Name', heading: 'Name', of: (run) => run.name },
  { key: 'kind', name: 'Kind', heading: 'Kind', of: (run) => run.kind && RUN_KIND_LABELS[run.kind] },
  { key: 'loadingId', name: 'Loading condition', heading: 'Loading', of: (run, loadings) => loadings.find(({ id }) => id === run.loadingId)?.name ?? null },
  { key: 'speedKn', name: 'Speed', heading: 'V [kn]', hint: 'Ship speed at full scale.', numeric: true, of: (run) => run.speedKn },
  { key: 'headingDeg', name: 'Heading', heading: 'Hdg [°]', hint: HEADING_CONVENTION, numeric: true, of: (run) => run.headingDeg },
  { key: 'targetSpectrum', name: 'Target spectrum', heading: 'Target sea', of: (run) => run.targetSpectrum && SEA_SPECTRUM_LABELS[run.targetSpectrum] },
  { key: 'targetHeightM', name: 'Target height', heading: symbol('H_{s} [m]'), hint: 'Target significant height at full scale; the height of a regular wave.', numeric: true, of: (run) => run.targetHeightM },
  { key: 'targetPeriodS', name: 'Target period', heading: symbol('T_{p} [s]'), hint: 'Target peak period at full scale; the period of a regular wave.', numeric: true, of: (run) => run.targetPeriodS },
  { key: 'status', name: 'Status', heading: 'Status', of: statusText },
  { key: 'notes', name: 'Notes', heading: 'Notes', of: (run) => run.notes },
];

const cellOf = (value: string | number | null): Cell =>
  typeof value === 'number' ? { text: String(value), value } : { text: value ?? '' };

export const runTable = (runs: RunSummary[], loadings: LoadingCondition[], columns = RUN_COLUMNS): Table => ({
  title: 'Runs',
  columns,
  rows: runs.map((run) => columns.map((column) => cellOf(column.of(run, loadings)))),
});

/** For example "JONSWAP, Hs 4 m, Tp 9 s, γ 3.3"; empty when the run has no target. */
export function targetSeaLabel(run: RunFields): Label {
  const [height, period] = run.kind === 'regular' ? ['H', 'T'] : ['H_{s}', 'T_{p}'];
  const gamma = gammaOf(run);
  const parts = [
    run.targetSpectrum ? SEA_SPECTRUM_LABELS[run.targetSpectrum] : '',
    run.targetHeightM === null ? '' : joined(symbol(height), ` ${run.targetHeightM} m`),
    run.targetPeriodS === null ? '' : joined(symbol(period), ` ${run.targetPeriodS} s`),
    gamma === null ? '' : `γ ${gamma}`,
  ];
  return separated(parts, ', ');
}
