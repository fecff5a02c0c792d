import { note, warning, type Warning } from '#shared/warnings';
import type { Series } from '../signal/series';
import { carried, type Carry } from './carry';
import { delayOf, type Link } from './link';
import { spectralRatio } from './spectral-ratio';
import { transferOf, type Transfer, type TransferSettings } from './transfer';

const LEAST_COVERED = 0.5;

export interface Transfers {
  transfers: Transfer[];
  method: 'cross-spectrum' | 'spectral-ratio';
  warnings: Warning[];
}

/** By cross-spectra wherever the wave is the one that the vessel met, and else by the ratio of the spectra. */
export function measureTransfers(
  wave: Series,
  responses: Series[],
  link: Link | null,
  settings: TransferSettings,
  carry: Carry | null = null,
): Transfers {
  const crossWith = (atProbe: Series) => {
    const input = carry ? carried(atProbe, carry) : atProbe;
    return responses.map((response) => transferOf(input, response, settings));
  };
  if (!link) return { transfers: crossWith(wave), method: 'cross-spectrum', warnings: [] };
  if (link.isAlike) {
    const { delayS, warnings } = delayOf(link);
    const transfers = crossWith({ ...wave, startS: wave.startS + (delayS ?? 0) });
    const unchecked =
      'The phases assume that both records share one time axis. Give the delay to confirm or correct it.';
    if (delayS === null) warnings.push(warning('time', unchecked));
    if (transfers.some(({ covered }) => covered >= LEAST_COVERED))
      return { transfers, method: 'cross-spectrum', warnings };
  }
  const course = link.isAlike || !link.course ? { withWavesMs: 0, depthM: null, highestOmega: null } : link.course;
  const cause = link.isAlike ? 'No channel is coherent with the calibration run' : 'The wave was calibrated at rest';
  const message = `${cause}, so the gain is the root of the ratio of the two spectra. It has no phase, counts noise as response, and holds only if both runs had the same sea state.`;
  return {
    transfers: responses.map((response) => spectralRatio(wave, response, course, settings)),
    method: 'spectral-ratio',
    warnings: [(link.isAlike ? warning : note)('coherence', message)],
  };
}
