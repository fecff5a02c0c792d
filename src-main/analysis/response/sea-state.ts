import type { SeaSpectrum } from '../synthesis/sea-spectra';

/** WMO code table 3700: the greatest height of each code, in metres. */
const SEA_STATES: [toM: number, name: string][] = [
  [0, 'Calm (glassy)'],
  [0.1, 'Calm (rippled)'],
  [0.5, 'Smooth'],
  [1.25, 'Slight'],
  [2.5, 'Moderate'],
  [4, 'Rough'],
  [6, 'Very rough'],
  [9, 'High'],
  [14, 'Very high'],
  [Infinity, 'Phenomenal'],
];

/** Of a significant height at full scale. A height on a boundary takes the lower code. */
export function seaStateOf(heightM: number): { code: number; name: string } {
  const code = SEA_STATES.findIndex(([toM]) => heightM <= toM);
  return { code, name: SEA_STATES[code][1] };
}

const STEPS = 12_000;
const [LOWEST_OMEGA, HIGHEST_OMEGA] = [0.01, 2000];

/** By the midpoint rule on ln ω, which suits a sea of any scale. */
export function seaFigures(sea: SeaSpectrum): { hm0M: number; tpS: number } {
  const step = Math.log(HIGHEST_OMEGA / LOWEST_OMEGA) / STEPS;
  let [m0, peak, peakOmega] = [0, 0, NaN];
  for (let index = 0.5; index < STEPS; index++) {
    const omega = LOWEST_OMEGA * Math.exp(index * step);
    const density = sea(omega);
    m0 += density * omega * step;
    if (density > peak) [peak, peakOmega] = [density, omega];
  }
  return { hm0M: 4 * Math.sqrt(m0), tpS: (2 * Math.PI) / peakOmega };
}
