import { complexTransform, powerOfTwoFrom, realTransform } from '../../signal/fourier';
import { FULL_SCALE_RATE_HZ } from './basin';

/** A gain, and a lead in radians. */
export interface Phasor {
  gain: number;
  phase: number;
}

export const phasor = (real: number, imaginary = 0): Phasor => ({
  gain: Math.hypot(real, imaginary),
  phase: Math.atan2(imaginary, real),
});

export const lag = (radians: number): Phasor => ({ gain: 1, phase: -radians });

export const product = (...factors: Phasor[]): Phasor =>
  factors.reduce((a, b) => ({ gain: a.gain * b.gain, phase: a.phase + b.phase }));

export const sum = (a: Phasor, b: Phasor): Phasor =>
  phasor(
    a.gain * Math.cos(a.phase) + b.gain * Math.cos(b.phase),
    a.gain * Math.sin(a.phase) + b.gain * Math.sin(b.phase),
  );

/** The slowest echo has passed by then, so nothing wraps round to the start. */
const PADDING_S = 1300;

/** What linear systems make of these samples. They pass nothing above `highestOmega`, and no mean. */
export function responsesTo(samples: Float64Array, highestOmega: number) {
  const size = powerOfTwoFrom(samples.length + PADDING_S * FULL_SCALE_RATE_HZ);
  const padded = new Float64Array(size);
  padded.set(samples);
  const [bins, step] = [realTransform(size)(padded), (2 * Math.PI * FULL_SCALE_RATE_HZ) / size];
  return (transfer: (omega: number) => Phasor): Float64Array => {
    // The conjugate of the one-sided spectrum, so that a forward transform takes it back.
    const conjugate = new Float64Array(2 * size);
    for (let bin = 1; bin * step < highestOmega; bin++) {
      const { gain, phase } = transfer(bin * step);
      const [real, imaginary] = [gain * Math.cos(phase), gain * Math.sin(phase)];
      conjugate[2 * bin] = bins[2 * bin] * real - bins[2 * bin + 1] * imaginary;
      conjugate[2 * bin + 1] = -bins[2 * bin] * imaginary - bins[2 * bin + 1] * real;
    }
    const values = complexTransform(size)(conjugate);
    return samples.map((_, i) => (2 * values[2 * i]) / size);
  };
}
