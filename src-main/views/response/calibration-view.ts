import type { Plot, PlotSeries, Point } from '#shared/charts/plot';
import { spectraPlot, spectrumPoints } from '#shared/charts/spectrum-plot';
import { deviationText, fixed, period, significant, trimmed } from '#shared/format';
import { joined, plainText, symbol } from '#shared/label';
import type { SheetOptions } from '#shared/preferences';
import type { CampaignResponseSettings } from '#shared/response/settings';
import type { Figure, SpectrumCurve } from '#shared/results';
import type { ShownChannel, ShownRun } from '#shared/shown-run';
import { targetSeaLabel } from '#shared/tables/run-table';
import { numberCell, numericColumn, type Cell, type Column, type Table } from '#shared/tables/table';
import { gammaOf } from '#shared/tools/sea';
import type { View } from '#shared/view';
import { namedWarnings, type Warning } from '#shared/warnings';
import type { SteadyFit } from '../../analysis/response/regular';
import type { SeaSpectrum } from '../../analysis/synthesis/sea-spectra';
import { unitOf } from './frame';
import { excerptPlot } from './regular-view';

/** At the scale on show, and in the probe's unit. */
export interface Comparison {
  target: Figure;
  measured: Figure;
  deviationPercent: Figure;
  /** Null when it could not be judged. */
  isWithin: boolean | null;
}

export interface CalibratedProbe {
  channel: ShownChannel;
  height: Comparison;
  period: Comparison;
  seaState: { code: number; name: string } | null;
  /** Of an irregular sea, with the γ that fits it best. */
  spectra: { measured: SpectrumCurve; target: SeaSpectrum | null; gamma: Figure } | null;
  /** Of a regular wave. */
  regular: SteadyFit | null;
}

export interface Calibration {
  run: ShownRun;
  /** The figures are at another scale than the target was given at. */
  isModel: boolean;
  probes: CalibratedProbe[];
  warnings: Warning[];
}

function comparisonCells(
  { target, measured, deviationPercent, isWithin }: Comparison,
  text: (value: number) => string,
): Cell[] {
  const deviation = numberCell(deviationPercent, deviationText);
  return [
    numberCell(target, text),
    numberCell(measured, text),
    { ...deviation, tone: isWithin === false ? 'bad' : undefined },
  ];
}

const gammaCells = (run: ShownRun, { spectra }: CalibratedProbe): Cell[] => [
  numberCell(spectra && gammaOf(run), String),
  numberCell(spectra?.gamma ?? null, (gamma) => fixed(gamma, 1)),
];

function verdictCell({ height, period }: CalibratedProbe): Cell {
  if (height.isWithin === false || period.isWithin === false) return { text: 'Outside', tone: 'bad' };
  return height.isWithin && period.isWithin
    ? { text: 'Within', tone: 'good' }
    : { text: 'Not evaluated', tone: 'muted' };
}

function probeTable(calibrations: Calibration[], settings: CampaignResponseSettings, withRuns: boolean): Table {
  const probes = calibrations.flatMap(({ run, probes }) => probes.map((probe) => ({ run, ...probe })));
  const isRegular = probes.every(({ regular }) => regular);
  const columnsOf = (name: string, unit: string, hint: string): Column[] => [
    { heading: symbol(`Target ${name}${unit}`), numeric: true },
    { heading: symbol(`${name}${unit}`), numeric: true, hint },
    { heading: 'Off by [%]', numeric: true, hint: 'Measured less target, over the target.' },
  ];
  const periodHint = 'Of the spectrum that fits the measured one best.';
  const hasGamma = probes.some(({ run, spectra }) => spectra && (spectra.gamma ?? gammaOf(run)) !== null);
  const tolerance = `The tolerance is ±${trimmed(settings.heightTolerancePercent)} % on the height and ±${trimmed(settings.periodTolerancePercent)} % on the period.`;
  const ofRegular = probes.some(({ regular }) => regular) ? ' A regular wave is judged by its first harmonic.' : '';
  const isMisfit = probes.some(
    ({ run, spectra, period }) =>
      spectra?.target && spectra.gamma === null && period.measured && run.targetSpectrum !== 'ochi-hubble',
  );
  const ofMisfit = isMisfit ? ' A sea without a γ has another shape, and its period is the S⁴-weighted one.' : '';
  const ofIrregular = ` The height is 4√m₀. The period ${hasGamma ? 'and γ are fitted to the whole spectral peak; γ scatters widely, and is not judged' : 'comes from the whole spectral peak'}. The sea state is WMO’s, at full scale.`;
  return {
    title: 'Against the target',
    wide: true,
    columns: [
      ...(withRuns ? [{ heading: 'Run', numeric: true }] : []),
      { heading: 'Probe' },
      { heading: 'Unit' },
      ...columnsOf(
        isRegular ? 'H' : 'H_{s}',
        '',
        isRegular ? 'Twice the first harmonic.' : 'As measured: four times the root of m₀.',
      ),
      ...columnsOf(isRegular ? 'T' : 'T_{p}', ' [s]', isRegular ? 'Of the steady part.' : periodHint),
      ...(hasGamma ? [numericColumn('Target γ'), numericColumn('γ', periodHint)] : []),
      ...(isRegular ? [] : [{ heading: 'Sea state', hint: 'WMO code table 3700.' }]),
      { heading: 'Tolerance' },
    ],
    rows: probes.map((probe) => [
      ...(withRuns ? [numberCell(probe.run.number, String)] : []),
      { text: probe.channel.name },
      { text: unitOf(probe.channel) },
      ...comparisonCells(probe.height, significant),
      ...comparisonCells(probe.period, period),
      ...(hasGamma ? gammaCells(probe.run, probe) : []),
      ...(isRegular
        ? []
        : [{ text: probe.seaState ? `${probe.seaState.code}, ${probe.seaState.name.toLowerCase()}` : '–' }]),
      verdictCell(probe),
    ]),
    footnote: tolerance + (isRegular ? '' : ofIrregular) + ofMisfit + ofRegular,
  };
}

const TARGET_POINTS = 300;

function probePlots({ channel, spectra, regular }: CalibratedProbe, title: string, options: SheetOptions): Plot[] {
  if (!spectra) return regular ? excerptPlot(channel, regular).map((plot) => ({ ...plot, title })) : [];
  const { measured, target } = spectra;
  const pointsOf = (curve: SpectrumCurve): Point[] => spectrumPoints(curve, options.frequencyAxis);
  const kind = options.logDensity ? 'line' : 'area';
  const series: PlotSeries[] = [{ kind, name: 'Measured', colour: 'wave', points: pointsOf(measured) }];
  if (target) {
    const toHz = measured.frequencyHz.at(-1) ?? 0;
    const frequencyHz = Array.from({ length: TARGET_POINTS }, (_, index) => (toHz * (index + 1)) / TARGET_POINTS);
    const densityPerHz = frequencyHz.map((hz) => 2 * Math.PI * target(2 * Math.PI * hz));
    series.push({
      kind: 'line',
      name: 'Target',
      colour: 'ink',
      dash: 'dashed',
      points: pointsOf({ frequencyHz, densityPerHz }),
    });
  }
  return [spectraPlot(title, unitOf(channel), measured, series, options)];
}

export function calibrationView(
  calibration: Calibration,
  settings: CampaignResponseSettings,
  options: SheetOptions,
): View {
  const { run, isModel, probes, warnings } = calibration;
  const target = targetSeaLabel(probes.some(({ regular }) => regular) ? { ...run, kind: 'regular' } : run);
  const plots = probes.flatMap((probe) =>
    probePlots(probe, `${probe.regular ? 'Fit to' : 'Spectrum of'} ${probe.channel.name}`, options),
  );
  return {
    title: 'Wave calibration',
    says: plainText(target)
      ? joined(isModel ? 'The target, at full scale: ' : 'The target: ', target, '.')
      : 'The measured wave.',
    warnings,
    parts: probes.length
      ? [
          probeTable([calibration], settings, false),
          ...plots.map((plot) => ({ ...plot, ...(plots.length === 1 && { wide: true, tallness: 1.4 }) })),
        ]
      : [],
  };
}

export const calibrationsView = (
  all: Calibration[],
  settings: CampaignResponseSettings,
  options: SheetOptions,
): View => ({
  title: 'Wave calibrations',
  says: 'Each calibrated wave against its target.',
  warnings: all.flatMap(({ run, warnings }) => namedWarnings(`Run ${run.number}`, warnings)),
  parts: [
    probeTable(all, settings, true),
    ...all.flatMap(({ run, probes }) =>
      probes.slice(0, 1).flatMap((probe) => probePlots(probe, `Run ${run.number}, ${probe.channel.name}`, options)),
    ),
  ],
});
