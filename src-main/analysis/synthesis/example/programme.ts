import { GRAVITY } from '#shared/dimensions';
import type { RunFields, RunKind } from '#shared/run';
import { SHIP } from './ship';

/** A run of the example, at full scale. A run that is rejected is one with faults. */
export interface ExampleRun {
  number: number;
  kind: RunKind;
  /** The rest of its row in the test matrix. */
  fields: Partial<Omit<RunFields, 'kind'>> & Pick<RunFields, 'name' | 'status'>;
  speedKn: number;
  headingDeg: number;
  heightM: number;
  periodS: number;
  /** Of the waves' phases. Runs in one sea share it, as they would share the wavemaker's signal. */
  seed: number;
}

type Planned = Omit<ExampleRun, 'number'>;

export const EXAMPLE_GAMMA = 3.3;
const SEAS = [
  { name: 'SS5', heightM: 3, periodS: 9, seed: 1 },
  { name: 'SS6', heightM: 5, periodS: 11, seed: 2 },
];
type Sea = (typeof SEAS)[number];

const SERVICE_SPEED_KN = 12;
const HEADINGS = { 180: 'Head', 135: 'Bow', 90: 'Beam', 45: 'Quartering', 0: 'Following' };
const WAVELENGTHS_IN_LPP = [0.8, 1, 1.25, 1.5, 2];
const REGULAR_STEEPNESS = 1 / 50;

const targetOf = ({ heightM, periodS }: Sea) =>
  ({ targetSpectrum: 'jonswap', targetHeightM: heightM, targetPeriodS: periodS, targetGamma: EXAMPLE_GAMMA }) as const;

const calibration = (sea: Sea): Planned => ({
  ...sea,
  kind: 'wave-calibration',
  speedKn: 0,
  headingDeg: 180,
  fields: { name: `Calibration ${sea.name}`, status: 'accepted', ...targetOf(sea) },
});

const decay: Planned = {
  kind: 'decay',
  speedKn: 0,
  // The model lies across the basin, so its roll is tracked as pitch.
  headingDeg: 90,
  heightM: 0,
  periodS: 0,
  seed: 0,
  fields: { name: 'Roll decay', status: 'accepted', speedKn: 0 },
};

function regular(wavelengthInLpp: number, speedKn: number, headingDeg: keyof typeof HEADINGS): Planned {
  const wavelengthM = wavelengthInLpp * SHIP.lppM;
  const course = { speedKn, headingDeg };
  const heightM = Number((wavelengthM * REGULAR_STEEPNESS).toFixed(1));
  const periodS = Number(Math.sqrt((2 * Math.PI * wavelengthM) / GRAVITY).toFixed(2));
  const name = `${HEADINGS[headingDeg]} ${speedKn} kn λ/L ${wavelengthInLpp.toFixed(2)}`;
  const target = { targetHeightM: heightM, targetPeriodS: periodS };
  return {
    kind: 'regular',
    ...course,
    heightM,
    periodS,
    seed: 0,
    fields: { name, status: 'accepted', ...course, ...target },
  };
}

function irregular(
  sea: Sea,
  speedKn: number,
  headingDeg: keyof typeof HEADINGS,
  fields: Partial<Planned['fields']> = {},
) {
  const [name, course] = [`${HEADINGS[headingDeg]} ${speedKn} kn ${sea.name}`, { speedKn, headingDeg }];
  return {
    kind: 'irregular',
    ...sea,
    ...course,
    fields: { name, status: 'accepted', ...course, ...targetOf(sea), ...fields },
  } satisfies Planned;
}

export const EXAMPLE_RUNS: ExampleRun[] = [
  ...SEAS.map(calibration),
  decay,
  ...WAVELENGTHS_IN_LPP.map((wavelength) => regular(wavelength, SERVICE_SPEED_KN, 180)),
  ...SEAS.flatMap((sea) =>
    [SERVICE_SPEED_KN, 0].flatMap((speedKn) =>
      ([180, 135, 90, 45, 0] as const).map((headingDeg) => irregular(sea, speedKn, headingDeg)),
    ),
  ),
  irregular({ ...SEAS[0], seed: 3 }, SERVICE_SPEED_KN, 180, {
    name: 'Repeat of run 9',
    notes: 'A repeat in another realisation of the same sea.',
  }),
  irregular({ ...SEAS[1], seed: 4 }, 0, 135, {
    name: 'Faulty sensors',
    status: 'rejected',
    rejectionReason: 'Sensor faults on four channels',
    notes:
      'The faults are simulated, to show the checks: crests above the top of the wave probe, a dropout in heave, ' +
      'drift in pitch and spikes in yaw.',
  }),
  ...WAVELENGTHS_IN_LPP.map((wavelength) => regular(wavelength, 0, 90)),
].map((run, index) => ({ ...run, number: index + 1 }));
