import type { ChannelResult } from '#shared/results';
import type { Warning } from '#shared/warnings';
import type { Conditioned } from '../conditioning/condition';
import { isRamped } from '../confidence/confidence';
import type { Cycles } from '../cycles/cycles';
import type { Turns } from '../cycles/extrema';
import type { Stretch } from '../signal/series';
import type { Spectrum } from '../spectra/spectrum';
import { checkClipping } from './clipping';
import { checkDrift } from './drift';
import { checkGaps } from './gaps';
import { inspect, type Inspection } from './inspection';
import { checkNoise } from './noise';
import { checkRamps } from './ramps';
import { checkSampleRate, checkTimeScale } from './sampling';
import { checkDerivative, checkSpectralTail, checkSpectrum } from './spectrum';
import { checkSpikes } from './spikes';
import { checkRunUp, checkStillness } from './stillness';
import { checkStuck, stuckStretches } from './stuck';
import { checkThreshold } from './threshold';
import { checkWrapping } from './wrapping';

function checkSensor(inspection: Inspection): Warning[] {
  const wraps = checkWrapping(inspection);
  return [
    ...(wraps.length ? wraps : checkSpikes(inspection)),
    ...checkClipping(inspection),
    ...checkStillness(inspection),
  ];
}

/** A dead stretch would also pass for calm water, for a drift, and at its edges for spikes. */
function without(dead: Stretch[], inspection: Inspection | null): Inspection | null {
  if (!inspection || dead.length === 0) return inspection;
  const samples = inspection.series.samples.slice();
  for (const { from, to } of dead) samples.fill(NaN, from, to);
  return inspect({ ...inspection.series, samples }, inspection.unit);
}

/** Looks for whatever would make a figure wrong. It reports, and never changes a sample. */
export function checkQuality(
  { series, sensed, excluded, isDerivative }: Conditioned,
  inspection: Inspection | null,
  sensedUnit: string | null,
  result: Omit<ChannelResult, 'warnings'>,
  found: { turns: Turns; extrema: Cycles; upCrossing: Cycles; spectrum: Spectrum | null },
): Warning[] {
  const ofSensor = sensed === series ? inspection : inspect(sensed, sensedUnit);
  const dead = ofSensor ? stuckStretches(ofSensor) : [];
  const live = without(dead, ofSensor);
  const faults = [
    ...checkStuck(sensed, dead),
    ...(live ? checkSensor(live) : []),
    ...(sensed === series && result.missing === 0 ? [] : checkGaps(sensed, excluded, ofSensor?.mainPeriod ?? null)),
  ];
  if (!inspection) return faults;
  const swamped = isDerivative && ofSensor ? checkDerivative(inspection, ofSensor, found.spectrum) : [];
  // The other checks would take the noise for the cycles, and advise on that.
  if (swamped.length > 0) return [...faults, ...swamped];
  const moving = sensed === series ? live : inspection;
  const ramps = () =>
    isRamped(result.upCrossing)
      ? checkRamps(inspection, found.upCrossing, result.upCrossing)
      : live
        ? checkRunUp(live)
        : [];
  return [
    ...faults,
    // A calm part has its own warning, which says the same.
    ...(faults.some(({ code }) => code === 'unsteady') ? [] : ramps()),
    ...(moving ? checkDrift(moving) : []),
    ...checkNoise(inspection, found, result.threshold),
    ...checkThreshold(inspection, found.upCrossing, result.threshold),
    ...checkTimeScale(inspection),
    ...checkSampleRate(inspection),
    ...checkSpectrum(inspection, result.spectrum, found.spectrum),
    ...checkSpectralTail(inspection, result.spectrum, found.spectrum),
  ];
}
