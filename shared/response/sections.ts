import type { Run } from '../run';
import type { SectionInfo } from '../view';

export const RESPONSE_RUN_SECTIONS = {
  calibration: {
    label: 'Wave calibration',
    method:
      'The spectrum of each wave probe is set against the target. The height is 4√m₀. The peak period is the S⁴-weighted ' +
      'one, corrected by the ratio that the same weighting gives for the target spectrum. A regular wave is judged by ' +
      'the height and period of its first harmonic. The sea state code is that of WMO table 3700 at full scale.',
  },
  transfer: {
    label: 'Transfer functions',
    method:
      'H = Sxy/Sxx on half-overlapping Hann segments, which are lengthened at a narrow resonance. Where leakage from ' +
      'neighbouring frequencies is significant, it is fitted and removed. Bands are 95 % intervals from the coherence. ' +
      'Frequencies with little wave energy or low coherence are left out. Phase is positive when the response leads ' +
      'the wave, and heading 180° is head seas.',
  },
  prediction: {
    label: 'Prediction',
    method:
      'The response spectrum is the squared measured gain times the spectrum of the chosen sea, at the speed and ' +
      'heading of the run. The response is taken as linear. Frequencies without a measured gain add nothing, and their ' +
      'share of the sea’s energy is stated.',
  },
  regular: {
    label: 'Regular waves',
    method:
      'The wave and the model each have their own window: the first part in which they are steady, after the ramp and ' +
      'before the echoes. Over a whole number of its cycles, the mean, a linear drift and three harmonics are fitted by least ' +
      'squares. Gain and phase are of the first harmonic; phase is positive when the response leads the wave.',
  },
  reflection: {
    label: 'Reflection',
    method:
      'An incident and a reflected wave are fitted to the Fourier amplitudes of two or more probes by least squares, ' +
      'with linear dispersion. Frequencies at which the probes’ spacing cannot tell them apart are left out. Of a ' +
      'regular wave, the first harmonics are taken over the first part in which each wave is steady.',
  },
  decay: {
    label: 'Decay',
    method:
      'Peaks half a cycle apart are taken from each release until they sink into the noise or the speed changes. The ' +
      'damping ratio comes from the slope of ln(peak) against peak number. The extinction curve d = a·p + b·p² gives ' +
      'the linear damping a/π and the quadratic damping 3b/4. The fitted decay solves the equation of motion with these ' +
      'two terms. Several releases give a weighted mean. The 95 % intervals hold the scatter of the peaks, any smooth ' +
      'departure from the curve, and the scatter between releases.',
  },
} satisfies Record<string, SectionInfo>;
export type ResponseSection = keyof typeof RESPONSE_RUN_SECTIONS;

/** The analyses that suit each kind of run, the one that it opens on first. */
export const SECTIONS_OF_KIND: Record<NonNullable<Run['kind']>, ResponseSection[]> = {
  irregular: ['transfer', 'prediction', 'reflection'],
  regular: ['regular', 'reflection'],
  decay: ['decay'],
  'wave-calibration': ['calibration', 'reflection'],
  'calm-water': [],
};

export const RESPONSE_CAMPAIGN_SECTIONS = {
  calibrations: {
    label: 'Wave calibrations',
    method:
      'The height and period of every calibrated wave are set against their targets and the campaign’s tolerance.',
  },
  transferFunctions: {
    label: 'Transfer functions of the campaign',
    method:
      'Runs of one loading condition, speed and heading are drawn together: a curve for each run in irregular waves, a ' +
      'point for each run in regular waves, and any computed table. Without dimensions, a translation is divided by the ' +
      'wave amplitude A, a rotation by the wave slope kA, and an acceleration by gA/L.',
  },
  decays: {
    label: 'Decay tests',
    method:
      'The natural period and the damping of every decay test, with the extinction curves of each motion together.',
  },
} satisfies Record<string, SectionInfo>;
