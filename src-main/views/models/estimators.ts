import chiSquareQuantile from '@stdlib/stats-base-dists-chisquare-quantile';
import { FREQUENCY_AXIS } from '#shared/charts/frequency-axis';
import type { Plot, PlotSeries } from '#shared/charts/plot';
import { spectraPlot, spectrumPoints } from '#shared/charts/spectrum-plot';
import { fixed, period } from '#shared/format';
import { joined, symbol, type Label } from '#shared/label';
import { cycleSizeOf, type CycleSize } from '#shared/roles';
import { sizeLetter } from '#shared/quantities';
import { ESTIMATOR_LABELS, ESTIMATORS, type Estimator } from '#shared/spectrum-settings';
import { spectrumTable } from '#shared/tables/channel-tables';
import { numberCell, type Table } from '#shared/tables/table';
import { printedUnit } from '#shared/units';
import { namedWarnings, note } from '#shared/warnings';
import { isOfOneHeight } from '../../analysis/confidence/confidence';
import { agreementOf, everyEstimate, type Agreement, type Compared } from '../../analysis/spectra/agreement';
import { fadingHz, spectrumCurve } from '../../analysis/spectra/curve';
import type { Estimate } from '../../analysis/spectra/estimate';
import { carriedOver, sizeCell, type Modelled, type ModelSubject } from './subject';

/** What each compared figure is called, its unit, and what a height is multiplied by to give it. */
export function comparedQuantities(size: CycleSize, unit: string | null) {
  const factor = size === 'height' ? 1 : 0.5;
  const sized = (key: keyof Compared, subscript: string) => ({
    key,
    symbol: symbol(`${sizeLetter(size)}_{${subscript}}`),
    unit: printedUnit(unit),
    factor,
  });
  return [
    { key: 'period' as const, symbol: symbol('T_{z}'), unit: 's', factor: 1 },
    sized('mean', 'mean'),
    sized('third', '1/3'),
    sized('tenth', '1/10'),
  ];
}

export const withBrackets = (label: Label, unit: string): Label => (unit ? joined(label, ` [${unit}]`) : label);

function overlayPlot(
  { channel, spectrum: settings, options }: ModelSubject,
  estimates: Record<Estimator, Estimate>,
): Plot[] {
  const { spectrum: main, figures } = estimates[settings.method];
  if (!main) return [];
  const { frequencyAxis, logFrequency, logDensity } = options;
  const toHz = logFrequency || logDensity ? Infinity : fadingHz(main);
  const byOctave = logFrequency || frequencyAxis === 'period';
  // The periodogram is the most ragged, and goes underneath.
  const shown = (['periodogram', 'blackman-tukey', 'mem', 'welch'] as const).filter(
    (method) => method === settings.method || settings.overlaid.includes(method),
  );

  const series = shown.flatMap((method): PlotSeries[] => {
    const { spectrum } = estimates[method];
    if (!spectrum) return [];
    const points = spectrumPoints(spectrumCurve(spectrum, toHz, byOctave), frequencyAxis);
    const colour =
      shown.length === 1
        ? channel.role
        : method === 'periodogram'
          ? 'muted'
          : ['welch', 'blackman-tukey', 'mem'].indexOf(method);
    const isRagged = method === 'periodogram' || method === 'blackman-tukey';
    const line: PlotSeries = {
      kind: 'line',
      name: ESTIMATOR_LABELS[method],
      colour,
      points,
      thin: isRagged,
      dash: isRagged ? 'solid' : undefined,
    };
    const freedom = spectrum.degreesOfFreedom;
    if (!freedom) return [line];
    const [low, high] = [0.975, 0.025].map((probability) => freedom / chiSquareQuantile(probability, freedom));
    return [
      {
        kind: 'band',
        name: 'Welch, 95 % band',
        colour,
        ranges: points.map(([x, y]) => [x, (y ?? 0) * low, (y ?? 0) * high]),
      },
      line,
    ];
  });

  const plot = spectraPlot(
    `Spectral density of ${channel.name}`,
    channel.unit,
    spectrumCurve(main, toHz, byOctave),
    series,
    options,
  );
  const edges = [settings.fromHz, settings.toHz].flatMap((hz, side) =>
    hz === null ? [] : [FREQUENCY_AXIS[frequencyAxis].at(figures.bandHz[side])],
  );
  return [
    { ...plot, rules: edges.map((at) => ({ axis: 'x', at, label: 'analysis band' })), wide: true, tallness: 1.1 },
  ];
}

function aicPlot({ spectrum, figures: { order } }: Estimate): Plot[] {
  if (!spectrum?.aic || !order) return [];
  const least = spectrum.aic.reduce((lowest, value) => Math.min(lowest, value));
  // The first orders lie far above the rest, and would flatten the minimum.
  const max = Math.max(
    20,
    3 * (spectrum.aic[spectrum.aic.length - 1] - least),
    1.2 * (spectrum.aic[order - 1] - least),
  );
  return [
    {
      title: 'Choice of the maximum entropy order',
      x: { name: 'Order', min: 0, max: spectrum.aic.length },
      y: { name: 'AIC above its least', min: 0, max },
      series: [
        {
          kind: 'line',
          colour: 2,
          dash: 'solid',
          points: spectrum.aic.map((value, index) => [index + 1, value - least]),
        },
      ],
      rules: [{ axis: 'x', at: order, label: `order ${order}` }],
      footnote: "Akaike's criterion weighs a closer fit against more coefficients. The least marks the best order.",
    },
  ];
}

function comparisonTable({ channel, result }: ModelSubject, { counted, estimated }: Agreement): Table {
  const quantities = comparedQuantities(cycleSizeOf(channel.role), channel.unit);
  const rowOf = (name: string, values: Compared) => [
    { text: name },
    ...quantities.flatMap(({ key, factor }) => {
      const [value, reference] = [values[key], counted[key]];
      const difference = value !== null && reference ? 100 * (value / reference - 1) : null;
      return [
        key === 'period' ? numberCell(value, period) : sizeCell(value === null ? null : value * factor, result),
        values === counted
          ? { text: '' }
          : {
              ...numberCell(difference, (share) => (share >= 0.05 ? '+' : '') + fixed(share, 1)),
              tone: 'muted' as const,
            },
      ];
    }),
  ];
  return {
    title: 'Counted against estimated',
    wide: true,
    columns: [
      { heading: 'From' },
      ...quantities.flatMap(({ symbol, unit }) => [
        { heading: withBrackets(symbol, unit), numeric: true },
        { heading: 'Δ [%]', hint: 'The estimated value over the counted one, less 1.', numeric: true },
      ]),
    ],
    rows: [
      rowOf('Counted cycles', counted),
      ...ESTIMATORS.map((method) => rowOf(ESTIMATOR_LABELS[method], estimated[method])),
    ],
    footnote:
      "Cycles are by up-crossings. An estimator gives the period as 2π√(m₀/m₂), and the sizes from m₀ by Rayleigh's law, which runs a few per cent high for a broad-banded sea.",
  };
}

export function estimatorsView(subject: ModelSubject): Modelled {
  const { channel, result, series, spectrum: settings } = subject;
  const estimates = everyEstimate(series, settings);
  const agreement = agreementOf(result, estimates);
  const showsEntropy = settings.method === 'mem' || settings.overlaid.includes('mem');
  const warnings = ESTIMATORS.flatMap((method) => {
    const { absence, figures, withheld } = estimates[method];
    if (absence) return [note('short', `${ESTIMATOR_LABELS[method]} gives no spectrum: ${absence}.`)];
    const reasons = withheld.map(({ code, message }) => note(code, message));
    return [
      ...namedWarnings(ESTIMATOR_LABELS[method], reasons),
      ...(figures.stretch ? [note('gap', `${figures.description}.`)] : []),
    ];
  });
  if (isOfOneHeight(result.upCrossing))
    warnings.push(
      note('model', "The cycles are nearly all of one height, so the sizes by Rayleigh's law do not apply."),
    );
  return {
    view: {
      title: `Spectrum of ${channel.name}`,
      says: 'How the variance is spread over frequency, and whether each estimator agrees with the counted cycles.',
      warnings: [...carriedOver(result), ...warnings],
      parts: [
        ...overlayPlot(subject, estimates),
        comparisonTable(subject, agreement),
        { ...spectrumTable(subject), title: `Figures by ${ESTIMATOR_LABELS[settings.method]}` },
        ...(showsEntropy ? aicPlot(estimates.mem) : []),
      ],
    },
    figures: { agreement },
  };
}
