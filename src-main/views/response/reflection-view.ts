import type { Plot } from '#shared/charts/plot';
import { spectraPlot, spectrumPoints } from '#shared/charts/spectrum-plot';
import { fixed, listed, period, spanText, trimmed } from '#shared/format';
import { symbol } from '#shared/label';
import type { SheetOptions } from '#shared/preferences';
import type { PlacedProbe } from '#shared/shown-run';
import { numberCell, numericColumn, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import type { Reflection } from '../../analysis/response/measure-reflection';
import { unitOf } from './frame';

export interface MeasuredReflection extends Reflection {
  /** The heights are in the first one's unit. */
  probes: PlacedProbe[];
  depthM: number;
}

function heightsTable(found: MeasuredReflection): Table {
  const { kind, incidentHeight, reflectedHeight, coefficient, periodS, covered, probes } = found;
  const [height, unit] = [kind === 'regular' ? 'H' : 'H_{m0}', unitOf(probes[0].channel)];
  const hint = kind === 'regular' ? 'Twice the first harmonic.' : '4√m₀ over the frequencies that can be separated.';
  return {
    title: 'Incident and reflected waves',
    wide: true,
    columns: [
      numericColumn([...symbol(`Incident ${height}`), { text: ` [${unit}]` }], hint),
      numericColumn([...symbol(`Reflected ${height}`), { text: ` [${unit}]` }], hint),
      numericColumn(symbol('Reflection K_{r} [–]'), 'The reflected height over the incident one.'),
      periodS === null ? numericColumn('Energy separated [%]') : numericColumn('Period [s]'),
    ],
    rows: [
      [
        { ...numberCell(incidentHeight), tone: 'strong' },
        numberCell(reflectedHeight),
        { ...numberCell(coefficient, (value) => fixed(value, 2)), tone: 'strong' },
        periodS === null ? numberCell(100 * covered, (value) => fixed(value, 0)) : numberCell(periodS, period),
      ],
    ],
    footnote:
      'It holds for linear, long-crested waves over a level bed, without current. Noise raises a small reflection.',
  };
}

const LOOKS = {
  incident: { kind: 'line', name: 'Incident', colour: 'wave' },
  reflected: { kind: 'line', name: 'Reflected', colour: 'ink', dash: 'dashed' },
} as const;
const WAVES = ['incident', 'reflected'] as const;

function plotOf(
  { probes: [{ channel }], spectra, envelopes, span, reflectedSpan }: MeasuredReflection,
  options: SheetOptions,
): Plot {
  if (spectra) {
    const series = WAVES.map((wave) => ({
      ...LOOKS[wave],
      points: spectrumPoints(spectra[wave], options.frequencyAxis),
    }));
    return spectraPlot('Spectra of the two waves', channel.unit, spectra.incident, series, options);
  }
  return {
    title: 'The two waves from cycle to cycle, with what was taken shaded',
    x: { name: 'Time [s]' },
    y: { name: `Amplitude [${unitOf(channel)}]`, min: 0 },
    series: WAVES.map((wave) => ({ ...LOOKS[wave], points: envelopes?.[wave] ?? [] })),
    shades: (span.fromS === reflectedSpan.fromS ? [span] : [span, reflectedSpan]).map(({ fromS, toS }) => ({
      from: fromS,
      to: toS,
      tone: 'accent',
    })),
  };
}

export function reflectionView(found: MeasuredReflection, options: SheetOptions): View {
  const { probes, depthM, span, reflectedSpan, warnings } = found;
  const [{ channel }] = probes;
  const places = listed(probes.map(({ channel: { name }, xM }) => `${name} at ${trimmed(xM, 5)} m`));
  const [ofIncident, ofReflected] = [span, reflectedSpan].map((one) => spanText(one, channel.sampleRateHz));
  const when =
    ofIncident === ofReflected
      ? `from ${ofIncident}`
      : `the incident wave from ${ofIncident} and its reflection from ${ofReflected}`;
  return {
    title: 'Reflection',
    says: `By ${places}, in ${trimmed(depthM, 5)} m of water; ${when}.`,
    warnings,
    parts: [heightsTable(found), { ...plotOf(found, options), wide: true }],
  };
}
