import { z } from 'zod';
import { timeSpanSchema } from '../time-span';
import { computedTableSchema, MOST_COMPUTED_TABLES } from './computed-table';

const id = z.int().positive().nullable().default(null);

export const PREDICTED_SPECTRA = ['jonswap', 'bretschneider', 'ochi-hubble'] as const;

/** At full scale, whatever scale is on show. A null takes the value of the run's target sea. */
export const predictedSeaSchema = z.strictObject({
  spectrum: z.enum(PREDICTED_SPECTRA).nullable().default(null),
  heightM: z.number().min(0.001).max(40).nullable().default(null),
  periodS: z.number().min(0.1).max(60).nullable().default(null),
  gamma: z.number().min(1).max(10).nullable().default(null),
});

/** Saved with a run, in the scale of its record. A null leaves the choice to the analysis. */
export const responseSettingsSchema = z.strictObject({
  /** The run that measured the wave. Null when this one did. */
  calibrationRunId: id,
  /** The probe, in whichever run measured the wave. */
  waveChannelId: id,
  /** How much later the same wave comes in this record than in the calibration run's. */
  calibrationDelayS: z.number().nullable().default(null),
  /** How far the waves travel from the probe to the point that the motions refer to, at full scale. */
  probeUpwaveM: z.number().min(-1e4).max(1e4).nullable().default(null),
  segmentS: z.number().positive().nullable().default(null),
  removeLeakage: z.boolean().default(true),
  leastCoherence: z.number().min(0).max(0.99).default(0.6),
  /** Of the peak of the wave spectrum. */
  leastEnergyPercent: z.number().min(0.001).max(50).default(1),
  prediction: predictedSeaSchema.prefault({}),
  /** In regular waves, the window of the model. */
  steady: timeSpanSchema.nullable().default(null),
  /** And that of the wave. */
  waveSteady: timeSpanSchema.nullable().default(null),
  /** The reference is the incident wave, separated from its reflection. Null leaves it to the campaign. */
  usesIncident: z.boolean().nullable().default(null),
  decayChannelId: id,
  /** Peaks after each release that are left out. */
  skippedPeaks: z.int().min(0).max(1000).default(0),
  mostPeaks: z.int().min(3).max(10_000).nullable().default(null),
});
export type ResponseSettings = z.infer<typeof responseSettingsSchema>;

/** With times multiplied by `time`. */
export function scaledResponseSettings(settings: ResponseSettings, time: number): ResponseSettings {
  const { calibrationDelayS, segmentS, steady, waveSteady } = settings;
  return {
    ...settings,
    calibrationDelayS: calibrationDelayS === null ? null : calibrationDelayS * time,
    segmentS: segmentS === null ? null : segmentS * time,
    steady: steady && { fromS: steady.fromS * time, toS: steady.toS * time },
    waveSteady: waveSteady && { fromS: waveSteady.fromS * time, toS: waveSteady.toS * time },
  };
}

export const RESPONSE_AXES = ['wave', 'encounter', 'wavelength'] as const;
export type ResponseAxis = (typeof RESPONSE_AXES)[number];

const tolerancePercent = z.number().min(0.1).max(100).default(5);

export const campaignResponseSettingsSchema = z.strictObject({
  axis: z.enum(RESPONSE_AXES).default('wave'),
  dimensionless: z.boolean().default(false),
  /** At full scale, where the basin's own depth is not given. Null for deep water. */
  waterDepthM: z.number().min(0.01).max(12_000).nullable().default(null),
  /** Gains and wave calibrations are of the incident wave, separated from its reflection. */
  usesIncident: z.boolean().default(false),
  heightTolerancePercent: tolerancePercent,
  periodTolerancePercent: tolerancePercent,
  /** The campaign's transfer functions show phases beside the gains. */
  withPhases: z.boolean().default(false),
  computed: z.array(computedTableSchema).max(MOST_COMPUTED_TABLES).default([]),
});
export type CampaignResponseSettings = z.infer<typeof campaignResponseSettingsSchema>;
