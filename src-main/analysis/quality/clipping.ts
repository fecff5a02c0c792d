import { counted, trimmed } from '#shared/format';
import { withUnit } from '#shared/units';
import type { Warning } from '#shared/warnings';
import { totalLength, type Stretch } from '../signal/series';
import { placedWarning, placesText, type Inspection } from './inspection';
import { sensorStep, usualHoldOf } from './sensor-grain';

const LEAST_PLATEAU_SAMPLES = 3;

/**
 * A converter at its limit repeats one value; a sensor at its limit still has noise on it. `timesNextBand` is beyond any
 * smooth peak, which stays longer in its top band than in the next: a sine 2.4 times, the flattest Stokes trough 5.3.
 * A channel that is at its extreme for over `mostShare` of the time rests there, as a slamming gauge does.
 */
const FLATS = [
  { bandInStd: 0, leastPlateaus: 2, timesNextBand: 4, mostShare: 1 },
  { bandInStd: 0.03, leastPlateaus: 3, timesNextBand: 7, mostShare: 0.35 },
];

/** The next band starts at the nearest reading outside the first, so that both hold as many steps of a coarse sensor. */
function samplesInNextBand(samples: Float64Array, limit: number, band: number): number {
  let nearest = Infinity;
  for (let i = 0; i < samples.length; i++) {
    const distance = Math.abs(samples[i] - limit);
    if (distance < nearest && distance > band) nearest = distance;
  }
  nearest = Math.max(nearest, (1 + 1e-6) * sensorStep(samples));
  let count = 0;
  for (let i = 0; i < samples.length; i++) {
    const distance = Math.abs(samples[i] - limit);
    if (distance <= nearest + band && distance > band) count++;
  }
  return count;
}

function plateausAt(inspection: Inspection, limit: number, flat: (typeof FLATS)[number]): Stretch[] {
  const { samples } = inspection.series;
  const { starts, peaks } = inspection.excursions;
  const band = flat.bandInStd * inspection.std;
  // What lasts longer near an extreme is a rest.
  const longest = band ? (inspection.mainPeriod ?? 0) : Infinity;
  const plateaus: Stretch[] = [];
  let flatPeaks = 0;
  for (let index = 0; index < peaks.length; index++) {
    if (!(Math.abs(peaks[index] - limit) <= band)) continue;
    const before = plateaus.length;
    for (let from = starts[index], to = from + 1; from < starts[index + 1]; from = to++) {
      if (Math.abs(samples[from] - limit) > band) continue;
      while (Math.abs(samples[to] - limit) <= band) to++;
      if (to - from >= LEAST_PLATEAU_SAMPLES && to - from <= longest) plateaus.push({ from, to });
    }
    // Noise can break one flat peak into many plateaus.
    flatPeaks += band ? Math.sign(plateaus.length - before) : plateaus.length - before;
  }
  const length = totalLength(plateaus);
  if (flatPeaks < flat.leastPlateaus || length > flat.mostShare * samples.length) return [];
  // A slow sensor on a fast logger repeats each reading, and can miss the next band by chance.
  const repeats = usualHoldOf(samples) - 1;
  const isClipped =
    plateaus.some(({ from, to }) => to - from >= LEAST_PLATEAU_SAMPLES * (repeats + 1)) &&
    length > flat.timesNextBand * (samplesInNextBand(samples, limit, band) + 2 * repeats);
  return isClipped ? plateaus : [];
}

export const clippedStretches = (inspection: Inspection) =>
  [inspection.max, inspection.min].flatMap((limit) => {
    for (const flat of FLATS) {
      const plateaus = plateausAt(inspection, limit, flat);
      if (plateaus.length > 0) return [{ limit, plateaus }];
    }
    return [];
  });

export function checkClipping(inspection: Inspection): Warning[] {
  const { series, max, unit } = inspection;
  return clippedStretches(inspection).map(({ limit, plateaus }) => {
    const message =
      `${counted(plateaus.length, limit === max ? 'crest' : 'trough')} are cut flat at ${withUnit(trimmed(limit), unit)}, ` +
      `${placesText(series, plateaus)}. If the sensor was at its limit, the large cycles and σ are too low.`;
    const mend = { label: 'Rebuild the peaks', conditioning: { rebuildClipped: true } };
    return { ...placedWarning('clipped', series, plateaus, message), mend };
  });
}
