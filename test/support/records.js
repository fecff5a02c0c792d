import { csvOf, oscillator, simulatedSea, sine } from './signals.js';

/** Every figure has a closed form: H = 3 m and T = 8 s, heave 0.6 m, roll 4° at 10 s. The crests fall on samples. */
export const regularRun = () =>
  csvOf(8000, 10, { 'Wave [m]': sine(1.5, 8, 0.1), 'Heave [m]': sine(0.6, 8, 1), 'Roll [deg]': sine(4, 10, 0.3) });

/** A simulated ship in a simulated sea, for twenty minutes. */
export function irregularRun({ hs, tp, seed }) {
  const motion = (gain) => simulatedSea({ hs, tp, seed, gain });
  return csvOf(6000, 5, {
    'Wave [m]': motion(undefined),
    'Heave [m]': motion(oscillator(0.55, 7.5, 0.25)),
    'Roll [deg]': motion(oscillator(1.1, 12, 0.07)),
    'Pitch [deg]': motion(oscillator(0.6, 7, 0.22)),
  });
}
