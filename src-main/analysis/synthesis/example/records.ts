import { isRotation, ROLE_LABELS } from '#shared/roles';
import { seededUniform } from '../../random';
import { sampleStatistics } from '../../signal/sample-statistics';
import { BOW_PROBE, EXAMPLE_SCALE } from './basin';
import { rollDecay } from './decay';
import type { ExampleRun } from './programme';
import { MOTIONS } from './ship';
import { tracked } from './tracker';
import { inWaves } from './waves';

/** A column of a logger's file, at model scale. */
export interface Logged {
  name: string;
  unit: string;
  samples: Float64Array;
}

const LENGTH = { unit: 'mm', fromFullScale: 1000 / EXAMPLE_SCALE };

/** In the logged unit: the standard deviation of the noise, the most that the zero is off, and the steps that are written. */
const SENSORS = {
  probe: { ...LENGTH, noise: 0.2, offset: 2, stepsPerUnit: 100 },
  wavemaker: { ...LENGTH, noise: 0.05, offset: 0.5, stepsPerUnit: 100 },
  position: { ...LENGTH, noise: 0.05, offset: 3, stepsPerUnit: 1000 },
  angle: { unit: 'rad', fromFullScale: 1, noise: 5e-5, offset: 0.002, stepsPerUnit: 1e6 },
};
type Sensor = (typeof SENSORS)[keyof typeof SENSORS];

function logged(name: string, values: Float64Array, sensor: Sensor, uniform: () => number): Logged {
  const { unit, fromFullScale, noise, offset, stepsPerUnit } = sensor;
  const zero = offset * (2 * uniform() - 1);
  const samples = values.map((value) => {
    // Nearly Gaussian: the sum of three uniform numbers has a standard deviation of a half.
    const error = zero + 2 * noise * (uniform() + uniform() + uniform() - 1.5);
    // Rounding also hides the last bits, in which platforms may differ.
    return Math.round((value * fromFullScale + error) * stepsPerUnit) / stepsPerUnit;
  });
  return { name, unit, samples };
}

const SPIKES = [0.28, 0.43, 0.44, 0.71];
const DROPOUT = { from: 0.6, to: 0.62 };

function withFault(column: Logged): Logged {
  const { name, samples } = column;
  const std = sampleStatistics(samples).std ?? 0;
  const indexAt = (share: number) => Math.round(share * samples.length);
  const spikes = SPIKES.map(indexAt);
  const faults: Record<string, ((value: number, i: number) => number) | undefined> = {
    [BOW_PROBE.name]: (value) => Math.min(value, 1.6 * std),
    Heave: (value, i) => (i >= indexAt(DROPOUT.from) && i < indexAt(DROPOUT.to) ? NaN : value),
    Pitch: (value, i) => value + (2.5 * std * i) / samples.length,
    Yaw: (value, i) => (spikes.includes(i) ? value + 8 * std : value),
  };
  const fault = faults[name];
  return fault ? { ...column, samples: samples.map(fault) } : column;
}

/** What the basin's logger would have written. Each run has noise and zeros of its own. */
export function exampleRecord(run: ExampleRun): Logged[] {
  const { wavemaker, waves, motions } = run.kind === 'decay' ? rollDecay() : inWaves(run);
  const uniform = seededUniform(1000 + run.number);
  const seen = motions && tracked(motions, run.headingDeg);
  const columns = [
    ...Object.entries(waves).map(([name, values]) => logged(name, values, SENSORS.probe, uniform)),
    ...(seen
      ? MOTIONS.map((motion) =>
          logged(ROLE_LABELS[motion], seen[motion], SENSORS[isRotation(motion) ? 'angle' : 'position'], uniform),
        )
      : []),
    ...(wavemaker ? [logged('Wavemaker', wavemaker, SENSORS.wavemaker, uniform)] : []),
  ];
  return run.fields.status === 'rejected' ? columns.map(withFault) : columns;
}
