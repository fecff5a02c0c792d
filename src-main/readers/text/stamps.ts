const DATE = String.raw`(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})`;
const CLOCK = String.raw`(\d{1,2}):([0-5]\d):([0-5]\d)(?:[.,](\d+))?(?: ?([AP])M)?`;
const OFFSET = String.raw`(?: ?(?:Z|UTC|([-+])(\d\d):?(\d\d)?))?`;
const STAMP = new RegExp(`^(?:${DATE}[T ]+)?${CLOCK}${OFFSET}$`, 'i');
const DATE_ALONE = new RegExp(`^${DATE}$`);

const DAY_S = 86_400;
const HOUR_S = 3600;

export const isStamp = (cell: string): boolean => STAMP.test(cell);
export const isDate = (cell: string): boolean => DATE_ALONE.test(cell);

const dayNumber = (year: number, month: number, day: number): number =>
  month > 12 ? NaN : Date.UTC(year, month - 1, day) / 1000 / DAY_S;

/** A date with the year last has two readings: day first and month first. */
function readingsOf([first, middle, last]: string[]): number[] {
  if (first.length === 4) return [dayNumber(+first, +middle, +last)];
  return [dayNumber(+last, +middle, +first), dayNumber(+last, +first, +middle)];
}

/** Reads one column of clock times or dates, in order, as seconds from its first cell. */
export class StampReader {
  private origin?: number;
  private previousDate: string[] = [];
  private previousClock = 0;
  private days = 0;

  /** NaN for a cell that is no time stamp, or whose date leaves the order of day and month open. */
  read(cell: string): number {
    const match = STAMP.exec(cell);
    if (!match) return NaN;
    const [hours, minutes, seconds, fraction = '0', half, sign, offsetHours = '0', offsetMinutes = '0'] =
      match.slice(4);
    const hour = half ? (+hours % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : +hours;
    const clock = hour * HOUR_S + +minutes * 60 + +seconds;
    this.days += match[1] ? this.daysSincePrevious(match.slice(1, 4)) : this.midnightsSincePrevious(clock);
    const offset = (sign === '-' ? -1 : 1) * (+offsetHours * HOUR_S + +offsetMinutes * 60);
    const whole = this.days * DAY_S + clock - offset;
    const part = Number(`0.${fraction}`);
    this.origin ??= whole + part;
    return whole - this.origin + part;
  }

  private midnightsSincePrevious(clock: number): number {
    const passed = this.previousClock > DAY_S - HOUR_S && clock < HOUR_S;
    this.previousClock = clock;
    return passed ? 1 : 0;
  }

  private daysSincePrevious(date: string[]): number {
    const previous = this.previousDate;
    this.previousDate = date;
    if (previous.every((part, index) => part === date[index])) return 0;
    const before = readingsOf(previous);
    const steps = readingsOf(date).map((day, index) => day - before[index]);
    if (steps.length === 1) return steps[0];
    return steps.includes(1) ? 1 : NaN;
  }
}
