import { atScale, fixed, period, significant } from './format';
import { symbol, type Span } from './label';
import type { ChannelResult, CycleMethod, CycleStatistics, Figure } from './results';
import type { CycleSize } from './roles';
import { printedUnit, squaredUnit } from './units';

/** "level" is a signed value in the channel's unit, "size" a positive one, and "m2" the second spectral moment. */
type Dimension = 'level' | 'size' | 'period' | 'ratio' | 'count' | 'm0' | 'm1' | 'm2' | 'm4';

/** One entry of the catalogue from which the screen, the sheet and the command line label their figures. */
export interface Quantity {
  symbol: Span[];
  name: string;
  definition: string;
  dimension: Dimension;
  of: (result: ChannelResult) => Figure;
}

const entry = (markup: string, name: string, dimension: Dimension, of: Quantity['of'], definition: string) =>
  ({ symbol: symbol(markup), name, dimension, of, definition }) satisfies Quantity;

// prettier-ignore
export const SAMPLE_QUANTITIES = {
  count: entry('n', 'Valid samples', 'count', (r) => r.count, 'The samples in the window that have a value.'),
  missing: entry('', 'Missing samples', 'count', (r) => r.missing, 'The samples in the window that have no value. They are never filled in.'),
  min: entry('min', 'Minimum', 'level', (r) => r.min, 'The lowest sample.'),
  max: entry('max', 'Maximum', 'level', (r) => r.max, 'The highest sample.'),
  mean: entry('μ', 'Mean', 'level', (r) => r.mean, 'The mean of the valid samples. Crossings are counted about it.'),
  std: entry('σ', 'Standard deviation', 'size', (r) => r.std, 'The root mean square about the mean, divided by n.'),
  twoSigma: entry('2σ', 'Significant single amplitude', 'size', (r) => r.twoSigma, 'Twice the standard deviation.'),
  fourSigma: entry('4σ', 'Significant double amplitude', 'size', (r) => r.fourSigma, 'Four times the standard deviation.'),
  skewness: entry('α_{3}', 'Skewness', 'ratio', (r) => r.skewness, 'The third central moment over σ³. It is 0 for a Gaussian record.'),
  kurtosis: entry('α_{4}', 'Kurtosis', 'ratio', (r) => r.kurtosis, 'The fourth central moment over σ⁴. It is 3 for a Gaussian record.'),
};

// prettier-ignore
export const SPECTRAL_QUANTITIES = {
  hm0: entry('H_{m0}', 'Spectral significant height', 'size', (r) => r.spectrum.hm0, '4√m₀, a double amplitude.'),
  tp: entry('T_{p}', 'Peak period', 'period', (r) => r.spectrum.tp, 'The period of the highest spectral bin above 0 Hz. A peak that is narrower than the bins is placed between them.'),
  tpWeighted: entry('T_{p,w}', 'Weighted peak period', 'period', (r) => r.spectrum.tpWeighted, 'The period of the mean frequency weighted by S⁴. It scatters less than the peak bin does.'),
  te: entry('T_{e}', 'Energy period', 'period', (r) => r.spectrum.te, '2π m₋₁/m₀.'),
  tm01: entry('T_{m01}', 'Mean period', 'period', (r) => r.spectrum.tm01, '2π m₀/m₁.'),
  tm02: entry('T_{m02}', 'Spectral crossing period', 'period', (r) => r.spectrum.tm02, '2π √(m₀/m₂).'),
  nu: entry('ν', 'Narrowness', 'ratio', (r) => r.spectrum.nu, '√(m₀m₂/m₁² − 1). It is 0 for a single frequency.'),
  epsilon: entry('ε', 'Broadness', 'ratio', (r) => r.spectrum.epsilon, '√(1 − m₂²/(m₀m₄)). It depends on the band that is summed.'),
  m0: entry('m_{0}', 'Zeroth moment', 'm0', (r) => r.spectrum.m0, 'The area under the spectrum.'),
  m1: entry('m_{1}', 'First moment', 'm1', (r) => r.spectrum.m1, 'The sum of ω S(ω) Δω, with ω in rad/s.'),
  m2: entry('m_{2}', 'Second moment', 'm2', (r) => r.spectrum.m2, 'The sum of ω² S(ω) Δω, with ω in rad/s.'),
  m4: entry('m_{4}', 'Fourth moment', 'm4', (r) => r.spectrum.m4, 'The sum of ω⁴ S(ω) Δω, with ω in rad/s. It depends on the band that is summed.'),
};

export const sizeLetter = (size: CycleSize): string => (size === 'height' ? 'H' : 'A');
const sizeMeaning = (size: CycleSize): string =>
  size === 'height' ? 'A height runs from trough to crest.' : 'An amplitude is half the height from trough to crest.';

// prettier-ignore
export function cycleQuantities(size: CycleSize, method: CycleMethod) {
  const cycles = (result: ChannelResult): CycleStatistics => result[method];
  const sized = (key: 'max' | 'tenth' | 'third' | 'rms' | 'mean', subscript: string, name: string, definition: string) =>
    entry(`${sizeLetter(size)}_{${subscript}}`, name, 'size', (r) => cycles(r)[size][key], `${definition} ${sizeMeaning(size)}`);
  return {
    count: entry('N', 'Cycles', 'count', (r) => cycles(r).count, 'The whole cycles in the window. None spans a missing sample.'),
    max: sized('max', 'max', `Largest ${size}`, `The largest ${size} of any cycle.`),
    tenth: sized('tenth', '1/10', 'Mean of highest tenth', `The mean ${size} of the highest tenth of the cycles.`),
    third: sized('third', '1/3', `Significant ${size}`, `The mean ${size} of the highest third of the cycles.`),
    rms: sized('rms', 'rms', 'Root mean square', `The root mean square ${size} of all cycles.`),
    mean: sized('mean', 'mean', `Mean ${size}`, `The mean ${size} of all cycles.`),
    tMean: entry('T_{z}', 'Mean period', 'period', (r) => cycles(r).tMean, 'The mean period of all cycles. By up-crossings this is the zero-crossing period.'),
    tS: entry('T_{s}', 'Significant period', 'period', (r) => cycles(r).tS, 'The mean period of the highest third of the cycles.'),
  };
}

export const exceedanceQuantity = (size: CycleSize, method: CycleMethod, level: number): Quantity =>
  entry(
    `${sizeLetter(size)}_{${level}%}`,
    `Exceeded by ${level} %`,
    'size',
    (result) => result[method][size].exceedance[level],
    `The ${size} that ${level} % of the cycles exceed. It needs at least ${Math.ceil(100 / level)} cycles.`,
  );

/** The figures that answer the everyday question. Cycles are by up-crossings. */
export function keyQuantities(size: CycleSize): Quantity[] {
  const cycles = cycleQuantities(size, 'upCrossing');
  const fromStd = size === 'height' ? SAMPLE_QUANTITIES.fourSigma : SAMPLE_QUANTITIES.twoSigma;
  return [cycles.third, cycles.max, fromStd, cycles.tMean, SPECTRAL_QUANTITIES.tp, cycles.count];
}

export function unitOf({ dimension }: Quantity, channelUnit: string | null): string {
  switch (dimension) {
    case 'level':
    case 'size':
      return printedUnit(channelUnit);
    case 'period':
      return 's';
    case 'ratio':
    case 'count':
      return '';
    default:
      return squaredUnit(channelUnit) + { m0: '', m1: '/s', m2: '/s²', m4: '/s⁴' }[dimension];
  }
}

export const ABSENT = '–';

/** A size is never rounded to a zero that it is not. */
export function sizeText(value: number, { twoSigma }: ChannelResult): string {
  const text = atScale(value, twoSigma);
  return Number(text) === 0 && value !== 0 ? significant(value, 1) : text;
}

export function figureText({ dimension, of }: Quantity, result: ChannelResult): string {
  const value = of(result);
  if (value === null) return ABSENT;
  switch (dimension) {
    case 'level':
      return atScale(value, result.twoSigma);
    case 'size':
      return sizeText(value, result);
    case 'period':
      return period(value);
    case 'ratio':
      return fixed(value, 3);
    case 'count':
      return String(value);
    default:
      return significant(value, 4);
  }
}
