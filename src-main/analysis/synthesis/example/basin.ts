export const EXAMPLE_SCALE = 25;
export const EXAMPLE_RATE_HZ = 16;
/** The records are simulated at full scale, and scaled down as they are logged. */
export const FULL_SCALE_RATE_HZ = EXAMPLE_RATE_HZ / Math.sqrt(EXAMPLE_SCALE);

/** In the basin's own metres, and from the wavemaker, which absorbs what comes back to it. */
export const BASIN = { depthM: 5, modelM: 30, beachM: 70, beachReflection: 0.1 };
export const FULL_SCALE_DEPTH_M = BASIN.depthM * EXAMPLE_SCALE;

/** They stand in the basin, unevenly spaced so that no wavelength is lost to all pairs. */
export const FIXED_PROBES = [
  { name: 'Probe 1', fromWavemakerM: 20 },
  { name: 'Probe 2', fromWavemakerM: 20.6 },
  { name: 'Probe 3', fromWavemakerM: 21.6 },
];

/** It hangs from the carriage, off the bow: at full scale, from midships. */
export const BOW_PROBE = { name: 'Wave', xM: 90, yM: 0 };
