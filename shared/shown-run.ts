import type { Axes } from './axes';
import { conditioningSteps, NO_CONDITIONING, type Conditioning, type Derivation } from './conditioning';
import { derivedId, derivedLabels, possibleDerivations, sourceIdOf, trackedId } from './derived-channels';
import { instrumentNamed, type Instrument } from './instruments';
import type { ShownAs } from './preferences';
import type { ReadingUnits } from './reading-units';
import { spanOf, type TimeBase } from './record';
import type { Campaign, Channel, Run } from './run';
import { scaledSettings, type Factors } from './scaled-settings';
import { scalingOf, timeFactor, type Scaling } from './scaling';
import { conditioningOf } from './settings';
import { inShipAxes, type Turn } from './ship-axes';
import { shownUnit, UNSCALED_MARK } from './shown-unit';
import { type TimeSpan } from './warnings';
import { windowOf, windowsInForce, type Windows } from './windows';

/** All that it takes to make a channel's series from stored samples. Times and frequencies are at the scale on show. */
export interface Recipe {
  stored: TimeBase & { samplesSha256: string };
  window: TimeSpan | null;
  conditioning: Conditioning;
  /** The factor of the source channel's values, for the scale and the unit on show. */
  scaleFactor: number;
  sourceUnit: string | null;
  derivation: { kind: Derivation; factor: number } | null;
}

export interface PlacedProbe {
  channel: ShownChannel;
  /** Along the waves' path, at the scale on show. */
  xM: number;
  /** Into the unit of the first probe. */
  factor: number;
}

/** How a channel's samples are made from several others, before its own recipe applies. */
export type Blend = Turn | { kind: 'incident'; probes: PlacedProbe[]; atM: number; depthM: number };

/** A channel as it is analysed and shown: conditioned, perhaps derived, and at the scale in force. */
export interface ShownChannel extends Channel {
  recipe: Recipe;
  blend?: Blend;
  /** What Froude's law multiplied its values by. Null where they should have been scaled, but the unit is not known. */
  scaledBy: number | null;
  /** Given where it is shown in another unit: that of its source's calibrated values. */
  convertedFrom?: string;
}

export interface ShownRun extends Run {
  /** Those on show, in the campaign's order. */
  channels: ShownChannel[];
  /** The others. They still serve the analyses, so that hiding a channel changes no figure. */
  hidden: ShownChannel[];
  windows: Windows;
  shownAs: ShownAs;
  /** Null when it is shown as it was recorded. */
  scaling: Scaling | null;
  factors: Factors;
}

/** What the campaign, or a command's flags, say of how its runs are read. */
export interface Reading {
  instruments?: Instrument[];
  ordersChannels?: boolean;
  axes?: Axes | null;
  /** Left out, the recorded ones. */
  units?: ReadingUnits;
  /** The windows that were found in the record, on its own time axis. */
  found?: Partial<Windows>;
}

export function readingOf(
  { particulars, settings }: Pick<Campaign, 'particulars' | 'settings'>,
  shownAs: ShownAs,
): Reading {
  const { instruments, ordersChannels, axes, units } = settings;
  const isFullScale = particulars.kind === 'sea-trial' || (shownAs.fullScale && scalingOf(particulars));
  return {
    instruments,
    ordersChannels,
    axes,
    units: shownAs.readingUnits ? units[isFullScale ? 'fullScale' : 'modelScale'] : undefined,
  };
}

/** In the order of their files, so that neither hiding nor moving a channel changes which one an analysis takes. */
export const allChannels = ({ channels, hidden }: ShownRun): ShownChannel[] =>
  [...channels, ...hidden].sort((a, b) => sourceIdOf(a.id) - sourceIdOf(b.id));

export const within = (channel: ShownChannel, window: TimeSpan | null): ShownChannel => ({
  ...channel,
  recipe: { ...channel.recipe, window },
});

/** Over all that the user has left of the record, for an analysis that finds its own part. */
export const unwindowed = (channel: ShownChannel, { settings }: Run): ShownChannel => within(channel, settings.window);

/** What was done to a channel's source between the stored samples and its figures. */
export const shownSteps = ({ blend, recipe }: ShownChannel, unit: string | null = null): string[] => [
  ...(blend?.kind === 'turned' ? ['turned from the basin’s axes into the ship’s'] : []),
  ...conditioningSteps(recipe.conditioning, unit, unit && recipe.sourceUnit),
];

/** The unit without the mark that keeps an unscaled value from passing for a full-scale one. */
export const bareUnit = ({ unit, scaledBy }: ShownChannel): string | null =>
  unit && scaledBy === null ? unit.slice(0, -UNSCALED_MARK.length) : unit;

/** A resampled channel keeps its first instant. */
export function resampledBase({ startS, sampleRateHz, length }: TimeBase, rateHz: number | null): TimeBase {
  if (rateHz === null) return { startS, sampleRateHz, length };
  return { startS, sampleRateHz: rateHz, length: Math.floor(((length - 1) * rateHz) / sampleRateHz + 1e-6) + 1 };
}

type Source = Channel & { blend?: Blend };

function calibrated(channel: Channel, { unit }: Conditioning): Channel {
  return unit ? { ...channel, unit, unitAssumed: false } : channel;
}

/** Each stored channel, with those that are made from it. */
function listedChannels(run: Run, axes: Axes | null) {
  const all = run.channels.map((stored) => calibrated(stored, conditioningOf(run, stored)));
  return all.flatMap((recorded) => {
    const source: Source = inShipAxes(run, recorded, all, axes);
    const derived = possibleDerivations(source)
      .filter((kind) => conditioningOf(run, source).derived.includes(kind))
      .map((kind) => {
        const { factor, ...labels } = derivedLabels(source, kind);
        const channel: Source = { ...source, ...labels, id: derivedId(source.id, kind) };
        return { channel, source, derivation: { kind, factor } };
      });
    const tracked: Source = {
      ...recorded,
      id: trackedId(source.id),
      name: `${source.name}, as tracked`,
      role: 'other',
    };
    return [
      { channel: source, source, derivation: null },
      ...derived,
      ...(source.blend && run.settings.showsTracked ? [{ channel: tracked, source, derivation: null }] : []),
    ];
  });
}

/** The run with its conditioning and its derived channels, at full scale if a scaling is given. */
export function shownRun(run: Run, scaling: Scaling | null, reading: Reading = {}): ShownRun {
  const { instruments = [], axes = null, units, found } = reading;
  const time = timeFactor(scaling);
  const listed = listedChannels(run, axes).map((one) => ({ ...one, shown: shownUnit(one.channel, scaling, units) }));
  const factors = { time, values: Object.fromEntries(listed.map(({ channel, shown }) => [channel.id, shown.factor])) };
  const settings = scaledSettings(run.settings, factors);
  const windows = windowsInForce({ ...run, settings }, found, time);

  const all = listed.map(({ channel, source, derivation, shown }): ShownChannel => {
    const conditioning = settings.conditioning[source.id] ?? NO_CONDITIONING;
    const { samplesSha256, length } = source;
    const stored = { samplesSha256, length, startS: source.startS * time, sampleRateHz: source.sampleRateHz / time };
    const ofSource = shownUnit(source, scaling, units);
    // The plain derivative is in the source's unit on show, over the stretched time axis.
    const stretching = derivation ? time ** { velocity: 1, acceleration: 2, displacement: -2 }[derivation.kind] : 1;
    return {
      ...channel,
      ...resampledBase(stored, conditioning.resampleHz),
      unit: shown.unit && shown.scaledBy === null ? shown.unit + UNSCALED_MARK : shown.unit,
      // The reader's places are on the file's own time axis.
      warnings: [
        ...channel.warnings.map((item) => (scaling ? { ...item, spans: undefined } : item)),
        ...shown.warnings,
      ],
      scaledBy: shown.scaledBy,
      ...(source.unit && shown.unit !== channel.unit && { convertedFrom: source.unit }),
      recipe: {
        stored,
        window: windowOf(source, windows),
        conditioning,
        scaleFactor: ofSource.factor,
        sourceUnit: ofSource.unit,
        derivation: derivation && {
          kind: derivation.kind,
          factor: (derivation.factor * stretching * shown.factor) / ofSource.factor,
        },
      },
    };
  });

  const instrumentOf = new Map(run.channels.map(({ id, name }) => [id, instrumentNamed(instruments, name)]));
  const placeOf = ({ id }: Channel) => {
    const instrument = instrumentOf.get(sourceIdOf(id));
    return instrument ? instruments.indexOf(instrument) : instruments.length;
  };
  if (reading.ordersChannels) all.sort((a, b) => placeOf(a) - placeOf(b));
  const ticked = all.filter(({ id }) => instrumentOf.get(sourceIdOf(id))?.shown ?? true);
  // A run with nothing on show would look lost.
  const channels = ticked.length ? ticked : all;
  const shownAs = { fullScale: scaling !== null, readingUnits: units !== undefined };
  const hidden = all.filter((channel) => !channels.includes(channel));
  return { ...run, settings, channels, hidden, windows, shownAs, scaling, factors };
}

/** From the first sample of any channel to the last. */
export function spanOfRun({ channels }: Run): TimeSpan {
  const spans = channels.map(spanOf);
  return { fromS: Math.min(...spans.map(({ fromS }) => fromS)), toS: Math.max(...spans.map(({ toS }) => toS)) };
}
