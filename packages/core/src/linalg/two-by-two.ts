// The closed forms that end the QR iterations. Each solves a quadratic in the way that avoids cancellation. A vector is
// defined only up to its sign; the signs here, and the order of the arithmetic, are those that give NumPy's samples.
import { EPSILON, hypot, signOf } from './matrix.js';
import type { Rotation } from './rotation.js';

interface Spectrum {
  /** Larger magnitude first; they may be negative. */
  readonly values: [number, number];
}

/** The same rotation, seen with the two axes exchanged. */
function exchanged({ cos, sin }: Rotation): Rotation {
  return { cos: sin, sin: cos };
}

/**
 * The eigenvalues of [[a, b], [b, c]], and the rotation whose first row belongs to the first of them.
 *
 * They are (a + c ± gap)/2, where gap is the length of (a − c, 2b). The one on the side of the trace is a safe sum, and
 * the other is the determinant divided by it. For either sign, (−2b, a − c ± gap) is an eigenvector of the eigenvalue
 * with the opposite sign, and it is a safe sum on the side of a − c.
 */
export function symmetricPair(a: number, b: number, c: number): Spectrum & { rotation: Rotation } {
  const gap = hypot(a - c, 2 * b);
  const towards = (sum: number): number => (sum < 0 ? sum - gap : sum + gap);
  const outer = 0.5 * towards(a + c);
  const inner = (Math.abs(a) > Math.abs(c) ? (a / outer) * c : (c / outer) * a) - (b / outer) * b;

  const [x, y] = [-2 * b, towards(a - c)];
  // The larger entry is made positive.
  const length = signOf(Math.abs(y) > Math.abs(x) ? y : x) * hypot(x, y);
  const belongsToOuter = a + c < 0 !== a < c;
  return {
    values: [outer, inner],
    rotation: belongsToOuter ? { cos: x / length, sin: y / length } : { cos: -y / length, sin: x / length },
  };
}

/**
 * The singular values and rotations of [[f, g], [0, h]] for g ≠ 0 (Demmel and Kahan 1990).
 *
 * Measure the entries in units of f, the larger end of the diagonal. The sum and the difference of the singular values
 * are then the lengths of (1 + |h|, g) and (1 − |h|, g), so the larger value σ is their mean, and the smaller is the
 * determinant divided by σ. The right vector has the slope (σ² − 1)/g, and the left vector is its image divided by σ.
 */
export function triangularPair(f: number, g: number, h: number): Spectrum & { left: Rotation; right: Rotation } {
  if (Math.abs(h) > Math.abs(f)) {
    const { values, left, right } = triangularPair(h, g, f);
    return { values, left: exchanged(right), right: exchanged(left) };
  }
  // Beside such a g, the diagonal counts only to first order.
  if (Math.abs(f / g) < EPSILON) {
    return { values: [g, (f / g) * h], left: { cos: 1, sin: h / g }, right: { cos: f / g, sin: 1 } };
  }
  const corner = g / f;
  const narrow = (Math.abs(f) - Math.abs(h)) / Math.abs(f);
  const sides = [2 - narrow, narrow];
  const sigma = 0.5 * (hypot(sides[0], corner) + hypot(sides[1], corner));
  // Each length exceeds its side by g²/(length + side), and the sides add up to 2. That gives (σ − 1)/g.
  const excess = 0.5 * sides.reduce((sum, side) => sum + corner / (hypot(side, corner) + side), -0);
  const slope = excess * (1 + sigma);
  const cos = 1 / hypot(slope, 1);
  const sin = slope * cos;
  return {
    values: [f * sigma, h / sigma],
    left: { cos: (cos + sin * corner) / sigma, sin: ((h / f) * sin) / sigma },
    right: { cos, sin },
  };
}
