import type { Plot, PlotAxis, PlotSeries } from '#shared/charts/plot';
import { bandText, period } from '#shared/format';
import { joined, symbol } from '#shared/label';
import { JOINT_MODEL_LABELS, JOINT_MODELS, type JointModel } from '#shared/model-settings';
import type { Role } from '#shared/roles';
import { numberCell, type Cell, type Table } from '#shared/tables/table';
import { printedUnit } from '#shared/units';
import { note, warning } from '#shared/warnings';
import { CONTOUR_PERCENTS, massContours } from '../../analysis/distributions/contours';
import { crestMap, heightMap, hermiteMap, type SizeMap } from '../../analysis/distributions/hermite';
import {
  cavanie,
  longuetHiggins,
  onPlane,
  type JointLaw,
  type Marginal,
} from '../../analysis/distributions/joint-laws';
import { kernelEstimate } from '../../analysis/distributions/kernel';
import { wavesOf } from '../../analysis/distributions/measured-peaks';
import { densityAxis } from './distributions';
import { withBrackets } from './estimators';
import { cloud, contourSeries, curve, histogram, roundedUp } from './series';
import {
  assumptionWarnings,
  basisOf,
  percentCell,
  sizeCell,
  unsupported,
  type Basis,
  type Modelled,
  type ModelSubject,
} from './subject';

/** Narrower than this, the models' ridges fall between the cells of the grid. */
const LEAST_NU = 0.03;
const GRID = { inStd: 6, inMeanPeriods: 1.55 };
const MOST_KERNEL_PAIRS = 10_000;

type Fitted = { model: JointModel; law: JointLaw } & ReturnType<typeof massContours>;

function lawsOf({ models }: ModelSubject, basis: Basis, sizes: Float64Array, periods: Float64Array) {
  const isCrest = models.plane === 'crest';
  const hermite = models.hermite ? hermiteMap(basis.skewness, basis.kurtosis) : null;
  const plain: SizeMap = (size) => (isCrest ? { amplitude: size, slope: 1 } : { amplitude: size / 2, slope: 0.5 });
  const map = hermite ? (isCrest ? crestMap : heightMap)(hermite, Math.sqrt(basis.m0)) : plain;
  const stride = Math.ceil(sizes.length / MOST_KERNEL_PAIRS);
  const [someSizes, somePeriods] = [sizes, periods].map((values) => values.filter((_, index) => index % stride === 0));
  const laws: Record<JointModel, JointLaw | null> = {
    kernel: kernelEstimate(someSizes, somePeriods),
    'longuet-higgins': onPlane(longuetHiggins(basis), map, isCrest ? 0.5 : 1),
    cavanie: onPlane(cavanie(basis), map, isCrest ? 0.5 : 1),
  };
  return { laws, map, stride, isTransformed: hermite !== null };
}

function marginalPlots(
  noun: string,
  x: PlotAxis & { max: number },
  unit: string | null,
  measured: Float64Array,
  marginals: [JointModel, Marginal][],
  role: Role,
): Plot[] {
  const lines = (of: keyof Marginal) =>
    marginals.map(([model, marginal]): PlotSeries => ({
      kind: 'line',
      name: JOINT_MODEL_LABELS[model],
      colour: 1 + JOINT_MODELS.indexOf(model),
      points: curve(marginal[of], x.max / 240, x.max),
    }));
  const shareBelow = (value: number) =>
    measured.reduce((count, other) => count + Number(other <= value), 0) / measured.length;
  return [
    {
      title: `${noun}: density`,
      x,
      y: densityAxis(unit),
      series: [histogram(measured, 0, x.max, role), ...lines('density')],
    },
    {
      title: `${noun}: distribution`,
      x,
      y: { name: 'Share at or below', min: 0, max: 1 },
      series: [
        { kind: 'line', name: 'Measured', colour: role, points: curve(shareBelow, 0, x.max) },
        ...lines('distribution'),
      ],
    },
  ];
}

function contourTable(
  { result }: ModelSubject,
  fitted: Fitted[],
  x: PlotAxis & { max: number },
  y: PlotAxis & { max: number },
  headings: PlotAxis['name'][],
): Table {
  // A contour that reaches the edge of the grid goes on beyond it.
  const open = (cell: Cell, max: number): Cell =>
    (cell.value ?? 0) > 0.995 * max ? { ...cell, text: joined('≥ ', cell.text) } : cell;
  return {
    title: 'What each contour spans and holds',
    wide: true,
    columns: [
      { heading: 'Contour [%]', hint: 'The share of the mass on the grid that it encloses.', numeric: true },
      ...fitted.flatMap(({ model }) => [
        {
          heading: joined(`${JOINT_MODEL_LABELS[model].split(' ')[0]} `, headings[0]),
          hint: 'The largest size on the contour.',
          numeric: true,
        },
        { heading: headings[1], hint: 'The longest period on the contour.', numeric: true },
        { heading: 'Holds [%]', hint: 'The share of the measured cycles that lie inside it.', numeric: true },
      ]),
    ],
    rows: CONTOUR_PERCENTS.map((percent, index) => [
      numberCell(percent, String),
      ...fitted.flatMap(({ contours: { [index]: contour } }) => [
        open(sizeCell(contour.largestY, result), y.max),
        open(numberCell(contour.largestX, period), x.max),
        { ...percentCell(contour.held), tone: 'strong' as const },
      ]),
    ]),
    footnote: 'A model fits where a contour holds about the share of the measured cycles that it is drawn for.',
  };
}

export function jointView(subject: ModelSubject): Modelled {
  const { channel, result, series, models } = subject;
  const isCrest = models.plane === 'crest';
  const heading = {
    title: `${isCrest ? 'Amplitude' : 'Height'} and period of ${channel.name}`,
    says: 'Which sizes come with which periods: each dot is a measured cycle, and each line encloses the share that a model expects.',
  };
  const basis = basisOf(result);
  const nothing = (cause: ReturnType<typeof warning>) => ({
    view: { ...heading, warnings: [cause], parts: [] },
    figures: { joint: null },
  });
  if (!basis) return nothing(unsupported(result));
  if (basis.nu < LEAST_NU || !(basis.epsilon > 0 && basis.epsilon < 1)) {
    return nothing(warning('model', 'The cycles are nearly all alike, so they have no joint distribution to draw.'));
  }

  const waves = wavesOf(series, basis.mean, result.threshold);
  const [sizes, periods] = isCrest
    ? [waves.crests, waves.crestPeriodsS]
    : [Float64Array.from(waves.cycles.heights), waves.periodsS];
  const [sizeName, periodName] = isCrest ? ['Crest', 'Crest period'] : ['Height', 'Period'];
  const symbols = [
    withBrackets(symbol(isCrest ? 'A_{c}' : 'H'), printedUnit(channel.unit)),
    withBrackets(symbol(isCrest ? 'T_{c}' : 'T'), 's'),
  ];
  const factor = isCrest ? 1 : 2;
  const y = { name: joined(`${sizeName} `, symbols[0]), min: 0, max: roundedUp(factor * GRID.inStd * basis.std) };
  const x = {
    name: joined(`${periodName} `, symbols[1]),
    min: 0,
    max: roundedUp((factor * GRID.inMeanPeriods * 2 * Math.PI * basis.m0) / basis.m1 - 1e-9),
  };

  const { laws, map, stride, isTransformed } = lawsOf(subject, basis, sizes, periods);
  const fitted = JOINT_MODELS.flatMap((model): Fitted[] => {
    const law = laws[model];
    return law ? [{ model, law, ...massContours(law.density, [x.max, y.max], { x: periods, y: sizes }) }] : [];
  }).filter(({ contours }) => contours.length > 0);

  const remarks: Record<JointModel, string> = {
    kernel: `A smoothed picture of the measured cycles${stride > 1 ? `, from 1 in ${stride} of them` : ''}, with no theory in it.`,
    'longuet-higgins': 'From m₀, m₁ and m₂.',
    cavanie: `It rests on m₄, so it moves with the band: ${bandText(result.spectrum.bandHz)}.`,
  };
  const plots = fitted.map(({ model, contours, offGrid }): Plot => ({
    title: JOINT_MODEL_LABELS[model] + (isTransformed && model !== 'kernel' ? ', Hermite-transformed' : ''),
    x,
    y,
    series: [cloud(periods, sizes, channel.role), ...contourSeries(contours, 'Contours')],
    footnote: `${remarks[model]} ${(100 * offGrid).toFixed(1)} % of its mass lies off the plot.`,
    tallness: 1.2,
  }));

  const warnings = assumptionWarnings(result, basis);
  if (models.hermite && !isTransformed)
    warnings.push(warning('model', 'The kurtosis is too high for the Hermite transform, so it is not applied.'));
  if (!map(y.max))
    warnings.push(
      note('model', 'The Hermite transform holds only as far as it rises steadily; the models are cut off there.'),
    );
  const outside = sizes.filter((size, index) => size > y.max || periods[index] > x.max).length;
  if (outside > 0)
    warnings.push(
      note(
        'model',
        `The plots leave out ${outside} of the ${sizes.length} measured cycles. What is off them counts as outside every contour.`,
      ),
    );

  const [sizePlots, periodPlots] = [
    marginalPlots(
      sizeName,
      y,
      channel.unit,
      sizes,
      fitted.map(({ model, law }) => [model, law.size]),
      channel.role,
    ),
    marginalPlots(
      periodName,
      x,
      's',
      periods,
      fitted.map(({ model, law }) => [model, law.period]),
      channel.role,
    ),
  ];
  const byModel = fitted.map(({ model, offGrid, contours }) => [
    model,
    {
      offGrid,
      contours: contours.map(({ percent, largestX, largestY, held }) => ({
        percent,
        largestSize: largestY,
        largestPeriodS: largestX,
        held,
      })),
    },
  ]);
  const key: Table = {
    title: 'The measured cycles',
    columns: [{ heading: 'Quantity' }, ...symbols.map((text) => ({ heading: text, numeric: true }))],
    rows: [10, 50, 90, 99, 100].map((percent) => {
      const [size, time] = [sizes, periods].map(
        (values) => values.slice().sort()[Math.ceil((percent / 100) * values.length) - 1],
      );
      return [
        { text: percent === 100 ? `Largest of ${sizes.length}` : `${percent} % are at most` },
        sizeCell(size, result),
        numberCell(time, period),
      ];
    }),
    footnote: isCrest
      ? 'A crest is measured from the mean, and lasts from an up-crossing to the next down-crossing. The models take that as half a wave period.'
      : 'Cycles are by up-crossings. The models take a height as twice their amplitude.',
  };
  return {
    view: {
      ...heading,
      warnings,
      parts: [...plots, key, contourTable(subject, fitted, x, y, symbols), ...sizePlots, ...periodPlots],
    },
    figures: {
      joint: {
        plane: models.plane,
        hermite: isTransformed,
        grid: { size: y.max, periodS: x.max },
        ...Object.fromEntries(byModel),
      },
    },
  };
}
