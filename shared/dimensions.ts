export const GRAVITY = 9.81;

/** The powers of mass, length and time in a unit, and its size in kilograms, metres, seconds and radians. */
export interface Dimension {
  mass: number;
  length: number;
  time: number;
  angle: number;
  inSi: number;
}

const unit = (mass: number, length: number, time: number, inSi: number, angle = 0): Dimension => ({
  mass,
  length,
  time,
  angle,
  inSi,
});
const [length, force, pressure, angle] = [
  (size: number) => unit(0, 1, 0, size),
  (size: number) => unit(1, 1, -2, size),
  (size: number) => unit(1, -1, -2, size),
  (size: number) => unit(0, 0, 0, size, 1),
];

// Letter case tells milli from mega, so it is ignored only where it cannot.
const BASIC_UNITS: [RegExp, Dimension][] = [
  [/^(m|[Mm]et(er|re)s?)$/, length(1)],
  [/^(cm|centimet(er|re)s?)$/i, length(0.01)],
  [/^(mm|millimet(er|re)s?)$/i, length(0.001)],
  [/^(ft|feet|foot)$/i, length(0.3048)],
  [/^(in|inch|inches)$/i, length(0.0254)],
  [/^(s|secs?|seconds?)$/i, unit(0, 0, 1, 1)],
  [/^min$/i, unit(0, 0, 1, 60)],
  [/^Hz$/i, unit(0, 0, -1, 1)],
  [/^rpm$/i, unit(0, 0, -1, Math.PI / 30, 1)],
  [/^(°|degs?|degrees?)$/i, angle(Math.PI / 180)],
  [/^(rad|radians?)$/i, angle(1)],
  [/^mrad$/i, angle(0.001)],
  [/^(kn|kts?|[Kk]nots?)$/, unit(0, 1, -1, 1852 / 3600)],
  [/^g$/i, unit(0, 1, -2, GRAVITY)],
  [/^kg$/i, unit(1, 0, 0, 1)],
  [/^t$/, unit(1, 0, 0, 1000)],
  [/^N$/, force(1)],
  [/^[kK]N$/, force(1e3)],
  [/^MN$/, force(1e6)],
  [/^gf$/, force(0.00980665)],
  [/^kgf$/i, force(9.80665)],
  [/^lbf$/i, force(4.448222)],
  [/^Nm$/, unit(1, 2, -2, 1)],
  [/^kNm$/, unit(1, 2, -2, 1e3)],
  [/^MNm$/, unit(1, 2, -2, 1e6)],
  [/^Pa$/, pressure(1)],
  [/^(hPa|mbar)$/, pressure(100)],
  [/^kPa$/i, pressure(1e3)],
  [/^MPa$/, pressure(1e6)],
  [/^bar$/i, pressure(1e5)],
  [/^psi$/i, pressure(6894.757)],
  [/^W$/, unit(1, 2, -3, 1)],
  [/^kW$/, unit(1, 2, -3, 1e3)],
  [/^1$/, unit(0, 0, 0, 1)],
];

/** Reads units such as "mm", "deg/s", "m/s^2", "m s-1" and "kN·m". Null for any other text, a voltage included. */
export function dimensionOf(text: string | null): Dimension | null {
  if (!text) return null;
  const total = unit(0, 0, 0, 1);
  for (const [index, group] of text.split('/').entries()) {
    // A hyphen joins two units, as in "N-m", unless it is the sign of a power.
    for (const word of group
      .trim()
      .normalize('NFKC')
      .split(/(?:[·.* ]|-(?!\d))+/)) {
      const [, name, minus, exponent = 1] = /^(.+?)(?:\^?([-−])?([123]))?$/.exec(word) ?? [];
      const basic = BASIC_UNITS.find(([pattern]) => pattern.test(name ?? ''))?.[1];
      if (!basic) return null;
      const power = (index ? -1 : 1) * (minus ? -1 : 1) * Number(exponent);
      for (const key of ['mass', 'length', 'time', 'angle'] as const) total[key] += power * basic[key];
      total.inSi *= basic.inSi ** power;
    }
  }
  return total;
}

/** What a value in one unit is multiplied by to be in the other. Null if either is unknown, or they measure different things. */
export function conversion(from: string | null, to: string): number | null {
  const [one, other] = [dimensionOf(from), dimensionOf(to)];
  if (!one || !other) return null;
  const isAlike = (['mass', 'length', 'time', 'angle'] as const).every((key) => one[key] === other[key]);
  return isAlike ? one.inSi / other.inSi : null;
}
