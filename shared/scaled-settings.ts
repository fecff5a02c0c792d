import type { Conditioning } from './conditioning';
import { scaledResponseSettings } from './response/settings';
import type { RunSettings } from './settings';
import type { TimeSpan } from './warnings';

/** What times, and each channel's values by its id, are multiplied by. */
export interface Factors {
  time: number;
  values: Record<string, number>;
}

const times = (value: number | null, factor: number) => (value === null ? null : value * factor);

export const scaledSpan = ({ fromS, toS }: TimeSpan, time: number): TimeSpan => ({
  fromS: fromS * time,
  toS: toS * time,
});

const mapValues = <T>(record: Record<string, T>, change: (value: T, key: string) => T) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** The calibration is the sensor's, and stays in the record's own scale. */
const scaledConditioning = (conditioning: Conditioning, time: number, value: number): Conditioning => ({
  ...conditioning,
  excluded: conditioning.excluded.map((span) => scaledSpan(span, time)),
  fillGapsS: times(conditioning.fillGapsS, time),
  unwrapTurn: times(conditioning.unwrapTurn, value),
  highPassHz: times(conditioning.highPassHz, 1 / time),
  lowPassHz: times(conditioning.lowPassHz, 1 / time),
  resampleHz: times(conditioning.resampleHz, 1 / time),
  integrationHz: times(conditioning.integrationHz, 1 / time),
});

export function scaledSettings(settings: RunSettings, { time, values }: Factors): RunSettings {
  const { window, spectrum } = settings;
  return {
    ...settings,
    window: window && scaledSpan(window, time),
    thresholds: mapValues(settings.thresholds, (threshold, id) => threshold * (values[id] ?? 1)),
    conditioning: mapValues(settings.conditioning, (conditioning, id) =>
      scaledConditioning(conditioning, time, values[id] ?? 1),
    ),
    spectrum: {
      ...spectrum,
      fromHz: times(spectrum.fromHz, 1 / time),
      toHz: times(spectrum.toHz, 1 / time),
      segmentS: times(spectrum.segmentS, time),
      lagS: times(spectrum.lagS, time),
    },
    response: scaledResponseSettings(settings.response, time),
  };
}

/** Takes the stored value wherever the edit left the shown one alone, so that no setting gathers rounding. */
function keepingUnedited(converted: unknown, edited: unknown, shown: unknown, stored: unknown): unknown {
  if (JSON.stringify(edited) === JSON.stringify(shown)) return stored;
  const all = [converted, edited, shown, stored];
  if (!all.every((value) => typeof value === 'object' && value !== null && !Array.isArray(value))) return converted;
  const [first, ...rest] = all as Record<string, unknown>[];
  return mapValues(first, (value, key) => keepingUnedited(value, rest[0][key], rest[1][key], rest[2][key]));
}

/** Settings that were edited at the scale on show, as they are to be stored. */
export function storedSettings(edited: RunSettings, stored: RunSettings, factors: Factors): RunSettings {
  const inverse = { time: 1 / factors.time, values: mapValues(factors.values, (factor) => 1 / factor) };
  return keepingUnedited(
    scaledSettings(edited, inverse),
    edited,
    scaledSettings(stored, factors),
    stored,
  ) as RunSettings;
}
