import type { Label } from '../label';
import { figureText, type Quantity } from '../quantities';
import type { ChannelResult } from '../results';

export interface Cell {
  text: Label;
  /** The number behind the text, unrounded. */
  value?: number | null;
  /** Its definition, for a tooltip. */
  hint?: string;
  tone?: 'strong' | 'muted' | 'warning';
}

export interface Column {
  heading: Label;
  hint?: string;
  numeric?: boolean;
}

/** A table as the screen, the sheet and the command line all show it. */
export interface Table {
  title: string;
  columns: Column[];
  rows: Cell[][];
  footnote?: string;
}

export const figureCell = (quantity: Quantity, result: ChannelResult): Cell => ({
  text: figureText(quantity, result),
  value: quantity.of(result),
});
