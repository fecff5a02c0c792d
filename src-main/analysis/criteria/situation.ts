import { quoted } from '#shared/format';
import { allNamed } from '#shared/operability/motions';
import type { OperabilitySettings } from '#shared/operability/settings';
import type { LoadingCondition, Particulars } from '#shared/particulars';
import type { AnalysedChannel, Run } from '#shared/run';
import type { ShownChannel } from '#shared/shown-run';
import { isSerious, namedWarnings, type Warning, type WarningCode } from '#shared/warnings';
import { absent, type Absent } from './combination';
import type { Traits } from './traits';

export type Sensor = AnalysedChannel<ShownChannel>;

export interface Vessel {
  particulars: Particulars;
  loadings: LoadingCondition[];
  settings: OperabilitySettings;
  /** At full scale. Null for deep water. */
  waterDepthM: number | null;
}

/** One run of a vessel. Its channels are at full scale, if the scale is known. */
export interface Situation extends Vessel {
  run: Run;
  sensors: Sensor[];
  /** By channel id. Empty where there is neither a point nor a filter to need them. */
  traits: Record<number, Traits>;
}

const NO_TRAITS: Traits = { topHz: 0, bulkHz: 0, noiseVariance: 0, mean: 0, opening: null, wholeStd: null, mostStd: 0 };

export const traitsOf = ({ traits }: Situation, channelId: number): Traits => traits[channelId] ?? NO_TRAITS;

export const sensorOf = ({ sensors }: Situation, channelId: number): Sensor =>
  sensors.find(({ channel }) => channel.id === channelId) as Sensor;

export const NO_SCALE = absent(
  'The scale is not known. Enter it under Particulars, or set the kind of test to a sea trial.',
);

/** Criteria are for irregular seas. A run of no stated kind is taken as one, with a warning. */
export const isSeaway = ({ kind }: Run): boolean => kind === 'irregular' || kind === null;

export const isInWaves = (run: Run): boolean => isSeaway(run) || run.kind === 'regular';

export function sensorNamed({ sensors }: Situation, name: string): Sensor | Absent {
  const found = sensors.filter(({ channel }) => allNamed([channel], name).length > 0);
  if (found.length === 1) return found[0];
  return absent(`The run has ${found.length ? 'more than one' : 'no'} channel named ${quoted(name)}.`);
}

/** These concern counted cycles and the spectrum's shape, or are dealt with where a channel is taken up. */
const HARMLESS_TO_RMS: WarningCode[] = ['noise', 'threshold', 'resolution', 'short', 'scale', 'unit'];

export const qualityDoubts = ({ channel, result }: Sensor): Warning[] =>
  namedWarnings(
    channel.name,
    result.warnings
      .filter((item) => isSerious(item) && !HARMLESS_TO_RMS.includes(item.code))
      .map(({ code, severity, message }) => ({ code, severity, message })),
  );

export const distinctWarnings = (warnings: Warning[]): Warning[] =>
  [...new Map(warnings.map((item) => [item.message, item])).values()].sort(
    (a, b) => Number(isSerious(b)) - Number(isSerious(a)),
  );
