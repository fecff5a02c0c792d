import { conversion } from '#shared/dimensions';
import { fixed, period, significant } from '#shared/format';
import { symbol } from '#shared/label';
import { nameKey } from '#shared/operability/motions';
import { courseKey, motionsAmong } from '#shared/response/conditions';
import { isUnsettled, STATE_LABELS } from '#shared/response/states';
import { isResponse } from '#shared/roles';
import type { Run } from '#shared/run';
import { numberCell, numericColumn, type Cell, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import { isSerious, note, type Warning } from '#shared/warnings';
import { groupBy } from '../../analysis/criteria/conditions';
import type { Setting } from '../operability/statistic-views';
import {
  acrossRuns,
  conditionCells,
  conditionColumns,
  groupTitle,
  inChunks,
  pieceTitle,
  runNumbers,
  simulatedNotes,
} from '../operability/wording';
import { sharedWarnings } from './channel-warnings';
import { unitFactor, type Curve } from './curves';
import { gainUnit, PHASE_CONVENTION, unitOf } from './frame';
import { repeatPhaseWarnings } from './repeat-phases';
import type { MeasuredHarmonics, MeasuredRegular } from './regular-view';

export interface RegularEntry {
  run: Run;
  /** A warning says why it has no figures. */
  measured: MeasuredRegular | Warning;
}

const MOST_CHANNELS_IN_A_TABLE = 3;
const UNSETTLED_MARK = '†';

const figuresOf = ({ measured }: RegularEntry) => ('code' in measured ? null : measured);

function motionsOf(entry: RegularEntry): MeasuredHarmonics[] {
  const channels = figuresOf(entry)?.channels ?? [];
  const motions = motionsAmong(channels.map(({ channel }) => channel));
  return channels.filter(({ channel }) => motions.includes(channel) && isResponse(channel.role));
}

function gainCells(entry: RegularEntry, leading: Curve): Cell[] {
  const own = motionsOf(entry).find(({ curve }) => nameKey(curve.name) === nameKey(leading.name));
  const { gain = null, phaseDeg = null, state = 'steady' } = own?.curve.points[0] ?? {};
  const factor = (own && unitFactor(own.curve, leading)) ?? NaN;
  const mark = isUnsettled(state) ? UNSETTLED_MARK : '';
  return [
    {
      ...numberCell(gain === null ? null : gain * factor, (value) => significant(value) + mark),
      hint: STATE_LABELS[state] || undefined,
      tone: mark ? 'warning' : 'strong',
    },
    numberCell(phaseDeg, (value) => fixed(value, 0)),
  ];
}

/** Such as "Still growing: Roll in runs 2 and 3." */
function stateNotes(entries: RegularEntry[]): Warning[] {
  const all = entries.flatMap((entry) =>
    motionsOf(entry).map(({ channel, found }) => ({ run: entry.run, name: channel.name, state: found.state })),
  );
  return groupBy(
    all.filter(({ state }) => state !== 'steady'),
    ({ state }) => state,
  ).map((alike) => {
    const places = groupBy(alike, ({ name }) => name).map(
      (own) => `${own[0].name} in ${runNumbers(own.map(({ run }) => run)).toLowerCase()}`,
    );
    const label = STATE_LABELS[alike[0].state];
    return note('fit', `${label[0].toUpperCase()}${label.slice(1)}: ${places.join('; ')}.`);
  });
}

/** @param all of one loading condition, in the order of their conditions */
export function regularSummary(all: RegularEntry[], { loadings, scale }: Setting): View {
  const omegaOf = (entry: RegularEntry) => figuresOf(entry)?.waveOmega ?? 0;
  const entries = groupBy(all, ({ run }) => courseKey(run)).flatMap((course) =>
    course.sort((a, b) => omegaOf(a) - omegaOf(b)),
  );
  const runs = entries.map(({ run }) => run);
  const curves = groupBy(entries.flatMap(motionsOf), ({ curve }) => nameKey(curve.name)).map(([{ curve }]) => curve);
  const [waveUnit = 'unit'] = entries.flatMap((entry) => figuresOf(entry) ?? []).map(({ wave }) => unitOf(wave));
  const waveCells = (found: MeasuredRegular | null): Cell[] => {
    const factor = found && (unitOf(found.wave) === waveUnit ? 1 : conversion(unitOf(found.wave), waveUnit));
    return [
      numberCell((found?.waveHarmonics[0] ?? NaN) * (factor ?? NaN)),
      numberCell(found && (2 * Math.PI) / found.encounterOmega, period),
    ];
  };
  const tables = (curves.length ? inChunks(curves, MOST_CHANNELS_IN_A_TABLE) : [[]]).map(
    (shown, index, pieces): Table => ({
      title: pieceTitle('First harmonics', index, pieces),
      wide: true,
      columns: [
        ...conditionColumns(runs[0]),
        numericColumn(`A [${waveUnit}]`, 'The measured amplitude of the wave.'),
        numericColumn(symbol('T_{e} [s]'), 'The measured period, as it is met.'),
        ...shown.flatMap((curve) => [
          numericColumn(`${curve.name} [${gainUnit(curve)}]`, 'Its gain.'),
          numericColumn('Phase [deg]', PHASE_CONVENTION),
        ]),
      ],
      rows: entries.map((entry) => [
        ...conditionCells(entry.run),
        ...waveCells(figuresOf(entry)),
        ...shown.flatMap((curve) => gainCells(entry, curve)),
      ]),
      footnote: `H, T and V are the targets, at full scale. ${UNSETTLED_MARK} Not steady. ${PHASE_CONVENTION}`,
    }),
  );
  const phased = entries.map((entry) => ({ ...entry.run, curves: motionsOf(entry).map(({ curve }) => curve) }));
  const doubts = entries.map((entry) => {
    const { run, measured } = entry;
    return {
      run,
      warnings:
        'code' in measured
          ? [measured]
          : [
              ...measured.warnings,
              ...sharedWarnings(motionsOf(entry).map((one) => ({ ...one, warnings: one.doubts }))),
            ].filter(isSerious),
    };
  });
  return {
    title: `Summary: ${groupTitle(runs[0], loadings)}`,
    says: `The wave’s amplitude, and each motion’s gain and phase. ${scale}.`,
    warnings: [
      ...acrossRuns(doubts),
      ...groupBy(phased, courseKey).flatMap(repeatPhaseWarnings),
      ...stateNotes(entries),
      ...simulatedNotes(runs),
    ],
    parts: tables,
  };
}
