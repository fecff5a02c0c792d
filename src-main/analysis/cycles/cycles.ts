/** The cycles of a record, in time order. Positions and periods are in samples, and may be fractional. */
export class Cycles {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly periods: number[] = [];
  readonly highest: number[] = [];
  readonly lowest: number[] = [];
  readonly heights: number[] = [];

  get count(): number {
    return this.heights.length;
  }

  add(from: number, to: number, period: number, one: number, other: number): void {
    this.from.push(from);
    this.to.push(to);
    this.periods.push(period);
    this.highest.push(Math.max(one, other));
    this.lowest.push(Math.min(one, other));
    this.heights.push(Math.abs(one - other));
  }
}
