import { GRAVITY } from '#shared/dimensions';
import { InputError } from '#shared/failure';
import { significant, trimmed } from '#shared/format';
import {
  HIGHEST_SEA_M,
  LONGEST_PERIOD_S,
  SEA_FIELDS,
  SEA_KIND_LABELS,
  type SeaKind,
  type SeaSettings,
} from '#shared/tools/sea';
import { warning, type Warning } from '#shared/warnings';
import {
  bretschneider,
  fullyDevelopedPeriodS,
  gammaByRule,
  generalSpectrum,
  jonswap,
  mostProbableParts,
  ochiHubble,
  tma,
} from './sea-spectra';
import { readSpectrumTable } from './spectrum-table';
import { figuresOf, moment, refined, tabulate, type SeaFigures, type Tabulated } from './tabulated';

/** A sea at full scale, ready to be synthesised or planned for. */
export interface Sea {
  kind: SeaKind;
  spectrum: Tabulated;
  figures: SeaFigures;
  /** Its kind, and whatever besides height and period fixes its shape. */
  name: string;
  gamma: number | null;
  warnings: Warning[];
}

type Shape = Pick<Sea, 'spectrum'> & { details?: string; gamma?: number };

const omegaOf = (periodS: number) => (2 * Math.PI) / periodS;
const short = (value: number) => trimmed(value, 3);

function needed(settings: SeaSettings, field: 'hsM' | 'tpS' | 'depthM'): number {
  const value = settings[field];
  if (value !== null) return value;
  const { label, flag } = SEA_FIELDS[field];
  throw new InputError(`This spectrum needs a ${label.toLowerCase()} (--${flag} on the command line).`);
}

const scaledBy = ({ omega, density }: Tabulated, factor: number) => ({
  omega,
  density: density.map((value) => value * factor),
});
const factorForHeight = (spectrum: Tabulated, hsM: number) => (hsM / 4) ** 2 / moment(spectrum, 0);

function peaked(settings: SeaSettings, depthM: number | null): Shape {
  const [hsM, tpS] = [needed(settings, 'hsM'), needed(settings, 'tpS')];
  const gamma = settings.gamma ?? gammaByRule(hsM, tpS);
  const spectrum = tabulate(depthM === null ? jonswap(hsM, tpS, gamma) : tma(hsM, tpS, gamma, depthM), [omegaOf(tpS)]);
  const details = `γ ${short(gamma)}${depthM === null ? '' : `, depth ${depthM} m`}`;
  return { spectrum: scaledBy(spectrum, factorForHeight(spectrum, hsM)), details, gamma };
}

function twoParameter(settings: SeaSettings, tpS: number): Shape {
  return { spectrum: tabulate(bretschneider(needed(settings, 'hsM'), tpS), [omegaOf(tpS)]) };
}

function general(settings: SeaSettings): Shape {
  const { tailPower: n, cutPower: m } = settings;
  const beta = settings.beta ?? (n / m) * omegaOf(needed(settings, 'tpS')) ** m;
  const unit = tabulate(generalSpectrum(1, n, beta, m), [((beta * m) / n) ** (1 / m)]);
  const level = settings.level ?? factorForHeight(unit, needed(settings, 'hsM'));
  const details = `a ${trimmed(level, 5)}, n ${n}, β ${trimmed(beta, 5)}, m ${m}`;
  return { spectrum: scaledBy(unit, level), details };
}

/** Whatever is not given is that of the most probable member, with both periods moved alike. */
function twoPeaked(settings: SeaSettings): Shape {
  const hsM = needed(settings, 'hsM');
  const [swell, wind] = mostProbableParts(hsM);
  const { tpS, secondHsM, secondTpS, shape, secondShape } = settings;
  const windHsM = secondHsM ?? wind.hsM;
  if (windHsM >= hsM) throw new InputError(`The wind sea's height must be under that of the whole sea, ${hsM} m.`);
  const parts = [
    { hsM: Math.sqrt(hsM ** 2 - windHsM ** 2), tpS: tpS ?? swell.tpS, shape: shape ?? swell.shape },
    { hsM: windHsM, tpS: secondTpS ?? (wind.tpS * (tpS ?? swell.tpS)) / swell.tpS, shape: secondShape ?? wind.shape },
  ];
  const [first, second] = parts.map((part) => `${short(part.hsM)} m, ${short(part.tpS)} s, λ ${short(part.shape)}`);
  const peaks = parts.map((part) => omegaOf(part.tpS));
  return { spectrum: tabulate(ochiHubble(parts), peaks), details: `swell ${first}; wind sea ${second}` };
}

const SHAPES: Record<SeaKind, (settings: SeaSettings) => Shape> = {
  jonswap: (settings) => peaked(settings, null),
  tma: (settings) => peaked(settings, needed(settings, 'depthM')),
  bretschneider: (settings) => twoParameter(settings, needed(settings, 'tpS')),
  'pierson-moskowitz': (settings) =>
    twoParameter(settings, settings.tpS ?? fullyDevelopedPeriodS(needed(settings, 'hsM'))),
  general,
  'ochi-hubble': twoPeaked,
  table: ({ table, tableAxis }) => ({ spectrum: refined(readSpectrumTable(table, tableAxis)) }),
  measured: () => {
    throw new InputError('Choose the run whose spectrum is to be used.');
  },
};

/** Significant height over peak wavelength. */
const STEEPEST = 1 / 15;
const MOST_HEIGHT_IN_DEPTHS = 0.6;

export function seaFrom(kind: SeaKind, spectrum: Tabulated, name: string): Sea {
  const figures = figuresOf(spectrum);
  if (!(figures.hm0 > 0 && Number.isFinite(figures.hm0 + figures.tm02)))
    throw new InputError('This spectrum holds no waves: its area must be a number above zero.');
  if (!Number.isFinite(figures.tp))
    throw new InputError('This spectrum is highest at zero frequency, so it is no sea.');
  if (figures.hm0 > 1.001 * HIGHEST_SEA_M || (kind === 'general' && figures.tp > 1.001 * LONGEST_PERIOD_S)) {
    throw new InputError(
      `This spectrum has a significant height of ${significant(figures.hm0)} m and a peak period of ${significant(figures.tp)} s, which no sea has. Check its units.`,
    );
  }
  const steepness = (2 * Math.PI * figures.hm0) / (GRAVITY * figures.tp ** 2);
  const message = `The significant height is 1/${significant(1 / steepness)} of the peak wavelength. A real sea this steep would break, which a sum of linear waves does not.`;
  return {
    kind,
    spectrum,
    figures,
    name,
    gamma: null,
    warnings: steepness > STEEPEST ? [warning('model', message)] : [],
  };
}

export function seaOf(settings: SeaSettings): Sea {
  const { spectrum, details, gamma = null } = SHAPES[settings.kind](settings);
  const sea = {
    ...seaFrom(settings.kind, spectrum, SEA_KIND_LABELS[settings.kind] + (details ? ` (${details})` : '')),
    gamma,
  };
  if (settings.kind === 'tma' && sea.figures.hm0 > MOST_HEIGHT_IN_DEPTHS * needed(settings, 'depthM'))
    sea.warnings.push(warning('model', `A sea this high would break in ${settings.depthM} m of water.`));
  return sea;
}
