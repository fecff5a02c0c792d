import { type Label } from './label';
import { figureText, keyQuantities, SAMPLE_QUANTITIES, unitOf, type Quantity } from './quantities';
import { cycleSizeOf, isLoad, type Role } from './roles';
import type { AnalysedChannel, RunKind } from './run';
import type { Warning } from './warnings';
import type { Windows } from './windows';

export interface KeyFigure {
  symbol: Label;
  text: string;
  /** Empty for a pure number, and for a figure that is absent. */
  unit: string;
  /** Its name and definition. */
  hint: string;
}

/** What a run's kind says of one channel, ahead of its statistics. */
export interface Lead {
  figures: KeyFigure[];
  /** What the figures are. */
  basis: string;
  /** Such as "still growing". */
  remark: string;
}

export interface Leading {
  /** In force, at the scale on show. */
  windows: Windows;
  /** By the channel's id. The others lead with statistics. */
  channels: Record<string, Lead>;
  /** Why the analysis that the kind calls for cannot be made. */
  lack: Warning | null;
}

/** A load, and any channel where there is no sea to take statistics of, is told by its level and its extremes. */
export const leadsWithLevels = (kind: RunKind | null, role: Role): boolean =>
  isLoad(role) || kind === 'regular' || kind === 'decay' || kind === 'calm-water';

export const LEVEL_QUANTITIES = (['mean', 'min', 'max', 'std'] as const).map((key) => SAMPLE_QUANTITIES[key]);

export const keyFigure = (quantity: Quantity, { channel, result }: AnalysedChannel): KeyFigure => ({
  symbol: quantity.symbol,
  text: figureText(quantity, result),
  unit: quantity.of(result) === null ? '' : unitOf(quantity, channel.unit),
  hint: `${quantity.name}. ${quantity.definition}`,
});

export function statisticalFigures(kind: RunKind | null, analysed: AnalysedChannel): KeyFigure[] {
  const { role } = analysed.channel;
  const quantities = leadsWithLevels(kind, role) ? LEVEL_QUANTITIES : keyQuantities(cycleSizeOf(role));
  return quantities.map((quantity) => keyFigure(quantity, analysed));
}
