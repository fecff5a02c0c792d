import { CholeskyDecomposition, Matrix } from 'ml-matrix';

interface LinearFit {
  coefficients: number[];
  /** The standard deviation of what is left. 0 when there are no more rows than terms. */
  scatter: number;
  /** The standard error of each coefficient, for each unit of scatter. */
  sensitivities: number[];
  rows: number;
}

const LEAST_PIVOT = 1e-6;

/**
 * Linear least squares by the normal equations, for a few terms of like size. Null when they cannot be told apart.
 *
 * @param rowAt fills in the terms of a row and returns its value; a NaN leaves the row out
 */
export function leastSquares(
  count: number,
  size: number,
  rowAt: (index: number, terms: Float64Array) => number,
): LinearFit | null {
  const [terms, products, normal] = [size, size, size * size].map((length) => new Float64Array(length));
  let [rows, squares] = [0, 0];
  for (let index = 0; index < count; index++) {
    const value = rowAt(index, terms);
    if (Number.isNaN(value)) continue;
    rows++;
    squares += value * value;
    for (let i = 0; i < size; i++) {
      products[i] += terms[i] * value;
      for (let k = 0; k <= i; k++) normal[i * size + k] += terms[i] * terms[k];
    }
  }
  if (rows < size) return null;
  for (let i = 0; i < size; i++) for (let k = 0; k < i; k++) normal[k * size + i] = normal[i * size + k];

  const factors = new CholeskyDecomposition(Matrix.from1DArray(size, size, normal));
  const pivots = factors.lowerTriangularMatrix.diag();
  if (!pivots.every((pivot, i) => pivot > LEAST_PIVOT * Math.sqrt(normal[i * size + i]))) return null;
  const inverse = factors.solve(Matrix.eye(size));
  const coefficients = inverse.mmul(Matrix.columnVector(products)).to1DArray();
  const left = squares - coefficients.reduce((sum, coefficient, i) => sum + coefficient * products[i], 0);
  const scatter = rows > size ? Math.sqrt(Math.max(0, left) / (rows - size)) : 0;
  return { coefficients, scatter, sensitivities: inverse.diag().map(Math.sqrt), rows };
}
