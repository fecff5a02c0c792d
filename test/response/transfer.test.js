import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  encounterOmega,
  phaseAtReference,
  soleWaveOmega,
  waveNumber,
  waveOmegas,
} from '#main/analysis/response/encounter';
import { measureTransfers } from '#main/analysis/response/measure-transfers';
import { predict } from '#main/analysis/response/prediction';
import { seaFigures, seaStateOf } from '#main/analysis/response/sea-state';
import { transferOf } from '#main/analysis/response/transfer';
import { bretschneider } from '#main/analysis/synthesis/sea-spectra';
import { responseSettingsSchema } from '#shared/response/settings';
import { framed } from '#main/views/response/curves';
import { seriousCodes } from '../support/analysis.js';
import { oscillator, simulatedSea, sine } from '../support/signals.js';
import { angleBetween, seriesOf, withNoise } from './models.js';

const USUAL = responseSettingsSchema.parse({});
const AT_REST = { withWavesMs: 0, depthM: null, highestOmega: null };
const sea = (gain, seed = 1) => simulatedSea({ hs: 4, tp: 9, seed, gain, components: 600 });
const halfHour = (valueAt) => seriesOf(3600, 2, valueAt);
const WAVE = halfHour(sea());

/** Each estimate that is not masked, beside the true gain and phase. */
const against = ({ omega, gain, phaseDeg, error }, truth) =>
  omega.flatMap((at, index) => {
    if (gain[index] === null) return [];
    const [real, imaginary] = truth(at);
    const phaseOff = angleBetween(phaseDeg[index], (Math.atan2(imaginary, real) * 180) / Math.PI);
    return [
      {
        at,
        gain: gain[index],
        gainOff: Math.abs(gain[index] / Math.hypot(real, imaginary) - 1),
        phaseOff,
        error: (error[index] * gain[index]) / Math.hypot(real, imaginary),
      },
    ];
  });
const worst = (points, key) => Math.max(...points.map((point) => point[key]));

describe('an oscillator in half an hour of waves', () => {
  test.each([0.25, 0.08, 0.02])(
    'returns its gain within 3 per cent and its phase within 3° at a damping ratio of %s',
    (damping) => {
      const truth = oscillator(1, 10, damping);
      const points = against(transferOf(WAVE, halfHour(sea(truth)), USUAL), truth);
      expect(points[0].at).toBeLessThan(0.55);
      expect(points.at(-1).at).toBeGreaterThan(1.5);
      expect(worst(points, 'gainOff')).toBeLessThan(0.03);
      expect(worst(points, 'phaseOff')).toBeLessThan(3);
      // The peak itself is among the points, and does not fall between two of them.
      expect(worst(points, 'gain') * 2 * damping * Math.sqrt(1 - damping ** 2)).toBeCloseTo(1, 1.3);
    },
  );

  test('keeps its 2 % resonance under noise of 2 % of the response', () => {
    const truth = oscillator(1, 10, 0.02);
    const transfer = transferOf(WAVE, halfHour(withNoise(sea(truth), 0.15, 2)), USUAL);
    const near = against(transfer, truth).filter(({ at }) => at > 0.56 && at < 0.72);
    expect(near.length).toBeGreaterThan(20);
    expect(worst(near, 'gainOff')).toBeLessThan(0.03);
    expect(worst(near, 'phaseOff')).toBeLessThan(3);
    expect(seriousCodes(transfer)).toContain('resolution');
  });

  test('is far too low at that resonance if the leakage is kept, and says so', () => {
    const transfer = transferOf(WAVE, halfHour(sea(oscillator(1, 10, 0.02))), {
      ...USUAL,
      removeLeakage: false,
      leastCoherence: 0.3,
    });
    expect(Math.max(...transfer.gain)).toBeLessThan(0.7 * 25);
    expect(seriousCodes(transfer)).toContain('resolution');
  });

  test('is not disturbed by gaps, an offset, or another sample rate', () => {
    const truth = oscillator(1, 7, 0.2);
    const motion = sea(truth);
    const response = seriesOf(5400, 3, (time) => (time > 700 && time < 720 ? NaN : 1000 + motion(time)));
    const transfer = transferOf(WAVE, response, USUAL);
    expect(worst(against(transfer, truth), 'gainOff')).toBeLessThan(0.03);
    expect(transfer.covered).toBeGreaterThan(0.95);
    expect(transfer.warnings).toEqual([]);
  });
});

test('the bands hold the true gain at least 19 times in 20, without being idle', () => {
  const truth = oscillator(1, 7, 0.3);
  const motion = halfHour(sea(truth)).samples;
  const points = [1, 2, 3, 4, 5, 6].flatMap((seed) => {
    const noise = withNoise(() => 0, 0.5, seed);
    return against(transferOf(WAVE, { ...WAVE, samples: motion.map((value) => value + noise()) }, USUAL), truth);
  });
  const within = (share) => points.filter(({ gainOff, error }) => gainOff < share * error).length / points.length;
  expect(within(1)).toBeGreaterThan(0.95);
  expect(within(0.4)).toBeLessThan(0.85);
});

test('a long sea of few components is cut into segments that are too short to tell them apart', () => {
  const truth = oscillator(1, 10, 0.02);
  const [wave, response] = [undefined, truth].map((gain) =>
    seriesOf(10_800, 1, simulatedSea({ hs: 4, tp: 9, components: 60, gain })),
  );
  expect(worst(against(transferOf(wave, response, USUAL), truth), 'gainOff')).toBeLessThan(0.03);
  expect(transferOf(wave, response, { ...USUAL, segmentS: 1024 }).warnings[0].message).toMatch(/separate frequencies/);
});

test('a response that lags by an eighth of the period has a phase of −45°', () => {
  const { omega, gain, phaseDeg } = transferOf(
    seriesOf(4096, 4, sine(1, 8)),
    seriesOf(4096, 4, sine(0.5, 8, 1)),
    USUAL,
  );
  const at = omega.findIndex((value) => Math.abs(value - Math.PI / 4) < 1e-9);
  expect([gain[at], phaseDeg[at]]).toEqual([expect.closeTo(0.5, 4), expect.closeTo(-45, 2)]);
});

test.each([
  ['another sea', halfHour(sea(undefined, 7)), 'coherence'],
  ['a constant', halfHour(() => 3), 'flat'],
  ['a few samples', seriesOf(30, 2, sine(1, 8)), 'short'],
  ['a record of another time', { ...WAVE, startS: 5000 }, 'short'],
])('%s gives no gain, and a reason', (_, response, code) => {
  const transfer = transferOf(WAVE, response, USUAL);
  expect(transfer.gain.filter((gain) => gain !== null)).toEqual([]);
  expect(seriousCodes(transfer)).toEqual([code]);
});

describe('a wave from a calibration run', () => {
  const truth = oscillator(1, 7, 0.3);
  const link = { isAlike: true, course: AT_REST, delayS: null, shared: [], steady: null };

  test('is brought into step by a channel that both records have', () => {
    const late = (valueAt) => halfHour((time) => valueAt(time - 23.3));
    const shared = [{ name: 'Paddle', own: late(sea()), theirs: WAVE }];
    const { transfers, method } = measureTransfers(WAVE, [late(sea(truth))], { ...link, shared }, USUAL);
    expect(method).toBe('cross-spectrum');
    expect(worst(against(transfers[0], truth), 'phaseOff')).toBeLessThan(3);
  });

  test('warns that its phases are unchecked when there is no such channel', () => {
    expect(seriousCodes(measureTransfers(WAVE, [halfHour(sea(truth))], link, USUAL))).toEqual(['time']);
  });

  test('is carried to the encounter frequency at speed, and gives a gain without a phase', () => {
    const parts = Array.from({ length: 500 }, (_, i) => ({ omega: 0.4 + i * 0.0024, phase: i * i * 2.399 })).map(
      (part) => ({ ...part, amplitude: Math.sqrt(bretschneider(4, 9)(part.omega)) }),
    );
    const waves = (size, met) =>
      seriesOf(8192, 2, (time) =>
        parts.reduce(
          (sum, { omega, phase, amplitude }) => sum + size * amplitude * Math.cos(met(omega) * time + phase),
          0,
        ),
      );
    const [atRest, response] = [waves(1, (omega) => omega), waves(0.7, (omega) => omega + (6 * omega ** 2) / 9.81)];
    const moving = { ...link, isAlike: false, course: { ...AT_REST, withWavesMs: -6 } };
    const {
      transfers: [{ gain, phaseDeg }],
      method,
    } = measureTransfers(atRest, [response], moving, { ...USUAL, segmentS: 128 });
    const gains = gain.filter((value) => value !== null).sort((a, b) => a - b);
    expect(method).toBe('spectral-ratio');
    expect(gains[gains.length >> 1]).toBeCloseTo(0.7, 1.3);
    expect(new Set(phaseDeg)).toEqual(new Set([null]));
  });
});

describe('encounter frequency', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });

  test('the wave number solves the dispersion relation at any depth', () => {
    fc.assert(
      fc.property(between(0.01, 30), between(0.05, 5000), (omega, depthM) => {
        const k = waveNumber(omega, depthM);
        expect((9.81 * k * Math.tanh(k * depthM)) / omega ** 2).toBeCloseTo(1, 10);
      }),
    );
  });

  test('every wave is among those found for its own encounter frequency', () => {
    const speeds = fc.integer({ min: -15, max: 15 });
    fc.assert(
      fc.property(between(0.2, 3), speeds, fc.option(between(30, 300)), (omega, withWavesMs, depthM) => {
        const course = { withWavesMs, depthM, highestOmega: null };
        const found = waveOmegas(Math.abs(encounterOmega(omega, course)), course);
        expect(Math.min(...found.map((value) => Math.abs(value - omega)))).toBeLessThan(1e-5);
      }),
    );
  });

  test('following seas are ambiguous below g/4V, unless the other waves have no energy', () => {
    const following = { withWavesMs: 5, depthM: null, highestOmega: null };
    expect(soleWaveOmega(0.48, following, 0)).toBeNull();
    expect(soleWaveOmega(0.5, following, 0)).toBeCloseTo((9.81 / 10) * (1 + Math.sqrt(1 + 10 / 9.81)), 6);
    expect(soleWaveOmega(0.5, following, 0.05)).toBeNull();
    expect(soleWaveOmega(0.5, { ...following, withWavesMs: 0.5, highestOmega: 3 }, 0)).toBeCloseTo(
      9.81 * (1 - Math.sqrt(1 - 1 / 9.81)),
      6,
    );
  });

  test('a cork a quarter of a wavelength behind the probe is in phase with the wave where it floats', () => {
    expect(phaseAtReference(-90, 1, AT_REST, (Math.PI / 2) * 9.81)).toBeCloseTo(0, 9);
  });
});

test('a flat gain over part of a Bretschneider sea predicts that part of its variance', () => {
  const below = (omega) => Math.exp(-1.25 * ((2 * Math.PI) / 10 / omega) ** 4);
  const points = Array.from({ length: 101 }, (_, i) => ({
    waveOmega: 0.5 + i / 200,
    encounterOmega: 2,
    gain: i > 40 && i < 60 ? null : 3,
  }));
  const share = below(1) - below(0.8) + below(0.7) - below(0.5);
  expect(predict(points, bretschneider(4, 10))).toMatchObject({
    std: expect.closeTo(3 * Math.sqrt(share), 4),
    uncovered: expect.closeTo(1 - share, 4),
    tzS: expect.closeTo(Math.PI, 9),
  });
});

test('a Bretschneider sea has the height and the peak period that it was given', () => {
  expect(seaFigures(bretschneider(4, 10))).toEqual({ hm0M: expect.closeTo(4, 5), tpS: expect.closeTo(10, 1.9) });
});

test('a height on the boundary of two sea states takes the lower code', () => {
  expect([0, 0.1, 0.11, 2.5, 4, 4.01, 14, 15].map((heightM) => seaStateOf(heightM).code)).toEqual([
    0, 1, 2, 4, 5, 6, 8, 9,
  ]);
});

test('the whole range of several wave frequencies is shaded, though only one gain lies in it', () => {
  const points = [0.2, 0.3, 0.4].map((encounterOmega, bin) => ({
    encounterOmega,
    waveOmega: null,
    gain: bin === 1 ? 1 : null,
  }));
  const frame = { course: { withWavesMs: 6, depthM: null }, axis: 'encounter', frequencyAxis: 'rad/s' };
  expect(framed([{ points }], frame).shades).toMatchObject([{ from: expect.closeTo(0.2), to: expect.closeTo(0.4) }]);
});
