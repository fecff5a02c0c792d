export interface Line {
  slope: number;
  intercept: number;
}

/** Least squares, over the pairs whose y is not NaN. Null unless they have two different x. */
export function fitLine(xAt: (index: number) => number, y: ArrayLike<number>): Line | null {
  let [count, xSum, ySum] = [0, 0, 0];
  for (let i = 0; i < y.length; i++) {
    if (Number.isNaN(y[i])) continue;
    count++;
    xSum += xAt(i);
    ySum += y[i];
  }
  const [xMean, yMean] = [xSum / count, ySum / count];
  let [squares, products] = [0, 0];
  for (let i = 0; i < y.length; i++) {
    if (Number.isNaN(y[i])) continue;
    const x = xAt(i) - xMean;
    squares += x * x;
    products += x * (y[i] - yMean);
  }
  if (!(squares > (1e-12 * xMean) ** 2)) return null;
  return { slope: products / squares, intercept: yMean - (products / squares) * xMean };
}

/** In place. */
export function removeLine(values: Float64Array): void {
  const line = fitLine((index) => index, values);
  if (line) for (let i = 0; i < values.length; i++) values[i] -= line.intercept + line.slope * i;
}
