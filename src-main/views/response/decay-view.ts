import type { Plot } from '#shared/charts/plot';
import { conversion } from '#shared/dimensions';
import { atScale, counted, instant, period, significant, twoDigits } from '#shared/format';
import { symbol } from '#shared/label';
import type { Figure, Trace } from '#shared/results';
import { runTitle } from '#shared/run';
import type { ShownChannel, ShownRun } from '#shared/shown-run';
import { numberCell, numericColumn, type Cell, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import { namedWarnings, type TimeSpan, type Warning } from '#shared/warnings';
import type { Decay } from '../../analysis/response/decay';
import type { DecayFigures } from '../../analysis/response/decay-figures';
import { extinctionPlot, extinctionSeries, recordPlot, seriesOfRun } from './decay-plots';
import { unitOf } from './frame';

export interface MeasuredDecay {
  run: ShownRun;
  channel: ShownChannel;
  decay: Decay | null;
  trace: Trace;
  /** From the first release to the last peak used. As a window, it gives the same peaks. */
  span: TimeSpan | null;
  /** The roll inertia with its added part, at full scale, and the natural frequency there. */
  fullScale: { inertiaKgM2: number; omega: number } | null;
  warnings: Warning[];
}

/** The quadratic damping per radian if the channel is known to be an angle, and else per its own unit. */
export function quadraticOf(channel: ShownChannel, decay: DecayFigures | null) {
  const radians = conversion(unitOf(channel), 'rad');
  const converted = (value: Figure = null) => (value === null ? null : value / (radians ?? 1));
  const per = radians === null ? unitOf(channel) : 'rad';
  return { per, value: converted(decay?.quadratic), error: converted(decay?.quadraticError) };
}

/** In N·m·s and N·m·s², at full scale. */
function dampingMoments(measured: MeasuredDecay) {
  const { channel, decay, fullScale } = measured;
  const { value, error, per } = quadraticOf(channel, decay);
  if (!decay || !fullScale || per !== 'rad') return null;
  const { inertiaKgM2, omega } = fullScale;
  const [b1, b1Error] = [decay.linear, decay.linearError].map((term) => term && 2 * term * omega * inertiaKgM2);
  const [b2, b2Error] = [value, error].map((term) => term && term * inertiaKgM2);
  return { b1, b1Error, b2, b2Error };
}

const BERTIN_DEG = 10;

const periodText = (seconds: number) => significant(seconds, 4);
const errorCell = (error: Figure): Cell => (error === null ? { text: '' } : numberCell(error, twoDigits));

function figuresTable(measured: MeasuredDecay, decay: Decay): Table {
  const [unit, quadratic, moments] = [
    unitOf(measured.channel),
    quadraticOf(measured.channel, decay),
    dampingMoments(measured),
  ];
  const row = (name: string, value: Figure, unitText: string, hint: string, error: Figure = null): Cell[] => [
    { text: symbol(name), hint },
    numberCell(value, unitText === 's' ? periodText : undefined),
    errorCell(error),
    { text: unitText },
  ];
  const [a, b] = [Math.PI * (decay.linear ?? NaN), quadratic.value === null ? null : quadratic.value / 0.75];
  const degrees = conversion(unit, 'deg') ?? NaN;
  const amplitudesDeg = decay.peaks.map(({ amplitude }) => amplitude * degrees);
  const hasBertin =
    b !== null && amplitudesDeg.some((one) => one >= BERTIN_DEG) && amplitudesDeg.some((one) => one <= BERTIN_DEG);
  const isPooled = decay.releases.length > 1;
  const largest = Math.max(...decay.releases.map(({ peaks }) => peaks[0].amplitude));
  const kilo = (value: Figure) => (value === null ? null : value / 1000);
  return {
    title: 'Period and damping',
    columns: [
      { heading: 'Quantity' },
      { heading: 'Value', numeric: true },
      { heading: '± 95 %', numeric: true },
      { heading: 'Unit' },
    ],
    rows: [
      row(
        'Natural period',
        decay.periodS,
        's',
        'As measured: twice the mean time from one peak to the next.',
        decay.periodErrorS,
      ),
      row('Undamped period', decay.undampedPeriodS, 's', 'The measured period times √(1 − ζ²).'),
      row(
        'Damping ratio ζ',
        decay.dampingRatio,
        '–',
        'From the slope of ln(peak) against peak number.',
        decay.dampingRatioError,
      ),
      row('Linear damping a/π', decay.linear, '–', 'The damping ratio at a vanishing amplitude.', decay.linearError),
      row(
        'Quadratic damping 3b/4',
        quadratic.value,
        `1/${quadratic.per}`,
        'The quadratic term over the inertia.',
        quadratic.error,
      ),
      ...(hasBertin
        ? [row(`Bertin’s N at ${BERTIN_DEG}°`, a / BERTIN_DEG + (b * Math.PI) / 180, '1/deg', 'd/p², in degrees.')]
        : []),
      ...(moments
        ? [
            row(
              'B_{1} at full scale',
              kilo(moments.b1),
              'kN·m·s',
              'Linear damping moment, from the displacement and GM.',
              kilo(moments.b1Error),
            ),
            row(
              'B_{2} at full scale',
              kilo(moments.b2),
              'kN·m·s²',
              'Quadratic damping moment, from the displacement and GM.',
              kilo(moments.b2Error),
            ),
          ]
        : []),
      row(isPooled ? 'Largest peak' : 'First peak', largest, unit, 'About the equilibrium.'),
      row('Equilibrium', Number(atScale(decay.equilibrium, largest)), unit, 'The level that the motion swings about.'),
    ],
  };
}

function releasesTable({ channel }: MeasuredDecay, decay: Decay): Table {
  const plusMinus = numericColumn('±', 'Half the width of the 95 % interval.');
  return {
    title: 'Releases',
    wide: true,
    columns: [
      numericColumn('No.'),
      numericColumn('At [s]'),
      numericColumn(`First peak [${unitOf(channel)}]`),
      numericColumn('Peaks'),
      numericColumn('Period [s]'),
      numericColumn('Ratio ζ'),
      numericColumn('Linear'),
      plusMinus,
      numericColumn(`Quadratic [1/${quadraticOf(channel, decay).per}]`),
      plusMinus,
    ],
    rows: decay.releases.map((release, n) => {
      const quadratic = quadraticOf(channel, release);
      return [
        numberCell(n + 1, String),
        numberCell(release.releaseS, (timeS) => instant(timeS, 1)),
        numberCell(release.peaks[0].amplitude),
        numberCell(release.peaks.length, String),
        numberCell(release.periodS, periodText),
        numberCell(release.dampingRatio),
        numberCell(release.linear),
        errorCell(release.linearError),
        numberCell(quadratic.value),
        errorCell(quadratic.error),
      ];
    }),
  };
}

export function decayView(measured: MeasuredDecay): View {
  const { channel, decay, trace, warnings } = measured;
  const record = recordPlot(channel, decay, trace);
  const title = `Decay of ${channel.name}`;
  if (!decay) return { title, says: 'The record, in which no decay was found.', warnings, parts: [record] };
  const count = decay.releases.length;
  const released =
    count > 1 ? `Released ${count} times` : `Released at ${instant(decay.releaseS, channel.sampleRateHz)} s`;
  const curve = extinctionPlot('Extinction curve, d = a·p + b·p²', unitOf(channel), seriesOfRun(decay, channel.role));
  return {
    title,
    says: `${released}; ${counted(decay.peaks.length, 'peak')} give a period of ${period(decay.periodS)} s and a damping ratio of ${significant(decay.dampingRatio, 2)}.`,
    warnings,
    parts: [record, figuresTable(measured, decay), curve, ...(count > 1 ? [releasesTable(measured, decay)] : [])],
  };
}

export function decaysView(all: MeasuredDecay[], loadingName: (run: ShownRun) => string): View {
  const rows = all.map((measured): Cell[] => {
    const { run, channel, decay } = measured;
    const { value, per } = quadraticOf(channel, decay);
    return [
      { text: runTitle(run) },
      { text: loadingName(run) },
      numberCell(run.speedKn, String),
      { text: channel.name },
      numberCell(decay?.periodS ?? null, period),
      ...[decay?.dampingRatio, decay?.linear, value].map((figure) => numberCell(figure ?? null)),
      { text: `1/${per}` },
      numberCell(decay?.peaks.length ?? null, String),
    ];
  });
  const numeric = ['Period [s]', 'Ratio ζ', 'Linear', 'Quadratic'].map((heading) => ({ heading, numeric: true }));
  const table: Table = {
    title: 'Period and damping',
    wide: true,
    columns: [
      { heading: 'Run' },
      { heading: 'Loading' },
      { heading: 'V [kn]', numeric: true, hint: 'At full scale.' },
      { heading: 'Channel' },
      ...numeric,
      { heading: 'Unit' },
      { heading: 'Peaks', numeric: true },
    ],
    rows,
  };
  const plots = new Map<string, Plot>();
  for (const { run, channel, decay } of all) {
    if (!decay) continue;
    const key = `${channel.name.toLowerCase()} ${unitOf(channel)}`;
    const plot = plots.get(key) ?? extinctionPlot(`Extinction curves of ${channel.name}`, unitOf(channel), []);
    plot.series.push(
      ...extinctionSeries(decay, {
        colour: plot.series.filter(({ kind }) => kind === 'points').length,
        name: `Run ${run.number}`,
      }),
    );
    plots.set(key, plot);
  }
  return {
    title: 'Decay tests',
    says: 'The linear damping is a/π and the quadratic damping 3b/4, from the extinction curve d = a·p + b·p².',
    warnings: all.flatMap(({ run, warnings }) => namedWarnings(`Run ${run.number}`, warnings)),
    parts: [table, ...plots.values()],
  };
}
