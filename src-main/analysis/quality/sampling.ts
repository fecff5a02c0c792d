import { percent, significant, trimmed } from '#shared/format';
import { warning, type Warning } from '#shared/warnings';
import type { Inspection } from './inspection';

const LEAST_SAMPLES_PER_CYCLE = 10;
const LONGEST_USUAL_PERIOD_S = 300;
const LEAST_SLOW_CYCLES = 10;

export function checkSampleRate({ mainPeriod }: Inspection): Warning[] {
  // The margin lets a wave of exactly ten samples pass.
  if (mainPeriod === null || mainPeriod > LEAST_SAMPLES_PER_CYCLE - 0.05) return [];
  const message =
    `A typical cycle has only ${trimmed(mainPeriod, 2)} samples, so its peaks fall between them: ` +
    `counted sizes can be up to ${percent(1 - Math.cos(Math.PI / Math.max(2, mainPeriod)))} too low.`;
  return [warning('coarse', message)];
}

/** Hundreds of seconds are what milliseconds look like when they are read as seconds. */
export function checkTimeScale({ series, mainPeriod }: Inspection): Warning[] {
  if (mainPeriod === null || series.samples.length < LEAST_SLOW_CYCLES * mainPeriod) return [];
  const periodS = mainPeriod / series.sampleRateHz;
  const message = `A typical cycle lasts ${significant(periodS)} s, far longer than any wind wave. Check the sample rate and the unit of time.`;
  return periodS > LONGEST_USUAL_PERIOD_S ? [warning('time', message)] : [];
}
