import { bareUnit, type ShownChannel } from '#shared/shown-run';
import { gammaOf } from '#shared/tools/sea';
import type { Calibration } from '../../views/response/calibration-view';
import { dimensionlessMeasure, wavelengthRatio, type Conditions } from '../../views/response/frame';
import type { Curve } from '../../views/response/curves';
import type { Predicted } from '../../views/response/prediction-view';
import type { MeasuredReflection } from '../../views/response/reflection-view';
import type { Harmonics, MeasuredRegular } from '../../views/response/regular-view';
import type { MeasuredTransfers } from '../../views/response/transfer-view';

export const labels = (channel: ShownChannel) => ({
  name: channel.name,
  unit: bareUnit(channel),
  scaledBy: channel.scaledBy,
});

function dimensionlessGains(curve: Curve, conditions: Conditions) {
  const measure = dimensionlessMeasure(curve, conditions);
  return curve.points.map(({ gain, waveOmega }) => {
    const factor = measure?.factorAt(waveOmega) ?? null;
    return gain === null || factor === null ? null : gain * factor;
  });
}

export const curveJson = (curve: Curve, conditions: Conditions) => ({
  omega: curve.points.map(({ encounterOmega }) => encounterOmega),
  waveOmega: curve.points.map(({ waveOmega }) => waveOmega),
  wavelengthOverLpp: curve.points.map(({ waveOmega }) => wavelengthRatio(waveOmega, conditions)),
  gain: curve.points.map(({ gain }) => gain),
  gainError: curve.points.map(({ gain, error }) => (gain === null || error === null ? null : gain * error)),
  dimensionlessGain: dimensionlessGains(curve, conditions),
  phaseDeg: curve.points.map(({ phaseDeg }) => phaseDeg),
});

const predictionsJson = ({ channels, gamma }: Predicted) =>
  channels.map(({ std, tzS, largest, uncovered, explained, linearStd, reason }) => ({
    ...{ std, tzS, largest, uncovered },
    ...{ explained, linearStd, reason, gamma },
  }));

export function transfersJson(
  { wave, method, channels }: MeasuredTransfers,
  predicted: Predicted | null,
  conditions: Conditions,
) {
  const predictions = predicted && predictionsJson(predicted);
  return {
    wave: labels(wave),
    method,
    channels: channels.map(
      ({ channel, curve, transfer: { coherence, covered, segments, segmentS }, warnings }, index) => ({
        ...labels(channel),
        ...curveJson(curve, conditions),
        ...{ coherence, covered, segments, segmentS },
        prediction: predictions?.[index],
        warnings,
      }),
    ),
  };
}

const fitJson = ({ fit, spread, state }: MeasuredRegular['run']['wave'], harmonics: Harmonics) => ({
  amplitude: harmonics[0],
  harmonics,
  mean: fit?.mean ?? null,
  spread,
  state,
});

const partJson = ({ fromS, toS, cycles }: MeasuredRegular['run']['steady']) => ({ fromS, toS, cycles });

export function regularJson(
  { run, wave, waveHarmonics, channels, encounterOmega, waveOmega }: MeasuredRegular,
  conditions: Conditions,
  listsWave: boolean,
) {
  const ofWave = { ...labels(wave), ...fitJson(run.wave, waveHarmonics) };
  return {
    periodS: (2 * Math.PI) / encounterOmega,
    wavePeriodS: waveOmega && (2 * Math.PI) / waveOmega,
    wavelengthOverLpp: wavelengthRatio(waveOmega, conditions),
    steady: partJson(run.steady),
    waveSteady: partJson(run.waveSteady),
    wave: ofWave,
    channels: [
      ...channels.map(({ channel, found, harmonics, curve, warnings }) => ({
        ...labels(channel),
        ...fitJson(found, harmonics),
        gain: curve.points[0].gain,
        dimensionlessGain: dimensionlessGains(curve, conditions)[0],
        phaseDeg: curve.points[0].phaseDeg,
        warnings,
      })),
      ...(listsWave ? [{ ...ofWave, gain: 1, dimensionlessGain: 1, phaseDeg: 0, warnings: run.wave.warnings }] : []),
    ],
  };
}

export const calibrationJson = ({ run, probes }: Calibration) => ({
  channels: probes.map(({ channel, height, period, seaState, regular, spectra }) => ({
    ...labels(channel),
    kind: regular ? 'regular' : 'irregular',
    ...{ height, period, seaState },
    gamma: spectra && { target: gammaOf(run), measured: spectra.gamma },
  })),
});

export function reflectionJson(found: MeasuredReflection) {
  const { kind, incidentHeight, reflectedHeight, coefficient, periodS, covered, span, reflectedSpan, probes } = found;
  const { unit, scaledBy } = labels(probes[0].channel);
  return {
    kind,
    incidentHeight,
    reflectedHeight,
    coefficient,
    unit,
    scaledBy,
    periodS,
    covered,
    window: span,
    reflectedWindow: reflectedSpan,
  };
}
