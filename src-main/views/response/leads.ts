import { fixed, period, significant } from '#shared/format';
import { symbol } from '#shared/label';
import { keyFigure, LEVEL_QUANTITIES, type KeyFigure, type Lead } from '#shared/leading';
import { ABSENT } from '#shared/quantities';
import { STATE_LABELS } from '#shared/response/states';
import type { Figure } from '#shared/results';
import { isLoad, isResponse } from '#shared/roles';
import type { AnalysedChannel } from '#shared/run';
import type { Decay } from '../../analysis/response/decay';
import { gainUnit, PHASE_CONVENTION, unitOf } from './frame';
import type { MeasuredRegular, WavelessRun } from './regular-view';

const figure = (
  markup: string,
  value: Figure,
  unit: string,
  hint: string,
  text: (value: number) => string = significant,
): KeyFigure => ({
  symbol: symbol(markup),
  text: value === null ? ABSENT : text(value),
  unit: value === null ? '' : unit,
  hint,
});

const amplitude = (value: Figure, unit: string) =>
  figure('A_{1}', value, unit, 'The amplitude of the first harmonic, over the whole cycles of the window.');

/** By the id of the reference wave and of each response. */
export function regularLeads(measured: MeasuredRegular, analysed: AnalysedChannel[]): Record<string, Lead> {
  const {
    wave,
    waveName,
    waveHarmonics: [size],
    run,
    encounterOmega,
    waveOmega,
  } = measured;
  const isMet = waveOmega !== encounterOmega;
  const ofWave: Lead = {
    basis: 'the reference wave, by its first harmonic',
    remark: STATE_LABELS[run.wave.state],
    figures: [
      amplitude(size, unitOf(wave)),
      figure('H', size && 2 * size, unitOf(wave), 'The wave height: twice the first harmonic.'),
      figure(
        isMet ? 'T_{e}' : 'T',
        (2 * Math.PI) / encounterOmega,
        's',
        `The ${isMet ? 'encounter' : 'wave'} period.`,
        period,
      ),
    ],
  };
  const responses = measured.channels
    .filter(({ channel }) => isResponse(channel.role))
    .map(({ channel, found, harmonics, curve }): [number, Lead] => {
      const [{ gain, phaseDeg }] = curve.points;
      const own = analysed.find((one) => one.channel.id === channel.id);
      const levels =
        own && isLoad(channel.role) ? LEVEL_QUANTITIES.slice(0, 3).map((quantity) => keyFigure(quantity, own)) : [];
      const figures = [
        ...levels,
        figure('Gain', gain, gainUnit(curve), 'The first harmonic over that of the wave.'),
        amplitude(harmonics[0], unitOf(channel)),
        figure('Phase', phaseDeg, 'deg', PHASE_CONVENTION, (value) => fixed(value, 0)),
      ];
      return [channel.id, { basis: `first harmonic, against ${waveName}`, remark: STATE_LABELS[found.state], figures }];
    });
  // A calibration run's probe is no channel of this run.
  return Object.fromEntries([...(run.lead === null ? [[wave.id, ofWave]] : []), ...responses]);
}

/** A load still leads with its levels. */
export const wavelessLeads = ({ steady, channels }: WavelessRun): Record<string, Lead> =>
  Object.fromEntries(
    channels
      .filter(({ channel }) => !isLoad(channel.role))
      .map(({ channel, found, harmonics }) => {
        const met = figure('T_{e}', (2 * Math.PI) / steady.omega, 's', 'The encounter period.', period);
        const figures = [amplitude(harmonics[0], unitOf(channel)), met];
        return [
          channel.id,
          { basis: 'first harmonic; no wave for a gain', remark: STATE_LABELS[found.state], figures },
        ];
      }),
  );

export const decayLead = ({ periodS, dampingRatio }: Decay): Lead => ({
  basis: 'the released motion',
  remark: '',
  figures: [
    figure('T_{n}', periodS, 's', 'The natural period, from the times of the peaks.', (value) => significant(value, 4)),
    figure('ζ', dampingRatio, '', 'The damping ratio, from the slope of ln(peak) against peak number.'),
  ],
});
