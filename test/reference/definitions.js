// The definitions of docs/methods.md, written out the slow and plain way. They share no code with the product.

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function gapFreeParts(samples) {
  const parts = [[]];
  for (const value of samples) {
    if (Number.isNaN(value)) parts.push([]);
    else parts.at(-1).push(value);
  }
  return parts;
}

export function upCrossingCycles(samples, level) {
  return gapFreeParts(samples).flatMap((part) => {
    const x = part.map((value) => value - level);
    const before = [...x.keys()].filter((i) => x[i] < 0 && x[i + 1] >= 0);
    const timeOf = (i) => i - x[i] / (x[i + 1] - x[i]);
    return before.slice(1).map((end, index) => {
      const inside = part.slice(before[index] + 1, end + 1);
      return { height: Math.max(...inside) - Math.min(...inside), period: timeOf(end) - timeOf(before[index]) };
    });
  });
}

export function extremaCycles(samples) {
  return gapFreeParts(samples).flatMap((part) => {
    const plateaus = [];
    part.forEach((value, i) =>
      plateaus.at(-1)?.value === value ? plateaus.at(-1).times.push(i) : plateaus.push({ value, times: [i] }),
    );
    const turns = plateaus.filter(
      ({ value }, i) => (value - plateaus[i - 1]?.value) * (plateaus[i + 1]?.value - value) < 0,
    );
    return turns.slice(1).map(({ value, times }, i) => ({
      height: Math.abs(value - turns[i].value),
      period: 2 * (mean(times) - mean(turns[i].times)),
    }));
  });
}

export function highestThird(cycles) {
  const third = cycles.toSorted((a, b) => b.height - a.height).slice(0, Math.floor(cycles.length / 3));
  return { height: mean(third.map(({ height }) => height)), period: mean(third.map(({ period }) => period)) };
}

/** Welch's estimate by the plain Fourier sum, per Hz. */
export function welchDensity(samples, rateHz, size) {
  const hann = Array.from({ length: size }, (_, i) => Math.sin((Math.PI * i) / size) ** 2);
  const segments = gapFreeParts(samples).flatMap((part) =>
    [...part.keys()].filter((i) => i % (size / 2) === 0 && i + size <= part.length).map((i) => part.slice(i, i + size)),
  );
  return Array.from({ length: size / 2 + 1 }, (_, bin) => {
    const powers = segments.map((segment) => {
      const level = mean(segment);
      const sum = (wave) =>
        segment.reduce(
          (total, value, i) => total + (value - level) * hann[i] * wave((2 * Math.PI * bin * i) / size),
          0,
        );
      return sum(Math.cos) ** 2 + sum(Math.sin) ** 2;
    });
    return ((bin % (size / 2) === 0 ? 1 : 2) * mean(powers)) / (rateHz * 0.375 * size);
  });
}
