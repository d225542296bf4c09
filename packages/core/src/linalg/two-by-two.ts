// The closed forms that end the QR iterations. Which of the equivalent signs they choose is LAPACK's convention.
import { EPSILON, lengthOf, signOf } from './matrix.js';
import type { Rotation } from './rotation.js';

/** The eigenvalues of [[a, b], [b, c]], larger magnitude first, and the rotation whose first row belongs to that. */
export function symmetricPair(a: number, b: number, c: number): { values: [number, number]; rotation: Rotation } {
  const gap = lengthOf([a - c, 2 * b]);
  const traceSign = a + c < 0 ? -1 : 1;
  const larger = 0.5 * (a + c + traceSign * gap);
  const [major, minor] = Math.abs(a) > Math.abs(c) ? [a, c] : [c, a];
  const smaller = (major / larger) * minor - (b / larger) * b;

  // (−2b, reach) is an eigenvector, formed without cancellation. Its larger entry is made positive.
  const tiltSign = a >= c ? 1 : -1;
  const reach = a - c + tiltSign * gap;
  const scale = signOf(Math.abs(reach) > Math.abs(2 * b) ? reach : -b) * lengthOf([2 * b, reach]);
  const [x, y] = [(-2 * b) / scale, reach / scale];
  return { values: [larger, smaller], rotation: traceSign === tiltSign ? { cos: -y, sin: x } : { cos: x, sin: y } };
}

interface TriangularPair {
  /** Larger magnitude first; they may be negative. */
  values: [number, number];
  left: Rotation;
  right: Rotation;
}

/** The singular values and rotations of [[f, g], [0, h]] for g ≠ 0 (Demmel and Kahan 1990). */
export function triangularPair(f: number, g: number, h: number): TriangularPair {
  if (Math.abs(h) > Math.abs(f)) {
    const { values, left, right } = triangularPair(h, g, f);
    return { values, left: { cos: right.sin, sin: right.cos }, right: { cos: left.sin, sin: left.cos } };
  }
  if (Math.abs(f / g) < EPSILON) {
    return { values: [g, (f / g) * h], left: { cos: 1, sin: h / g }, right: { cos: f / g, sin: 1 } };
  }
  const slope = g / f;
  const fall = (Math.abs(f) - Math.abs(h)) / Math.abs(f);
  const sum = lengthOf([2 - fall, slope]);
  const difference = lengthOf([fall, slope]);
  const stretch = 0.5 * (sum + difference);
  const tangent = 0.5 * (slope / (sum + (2 - fall)) + slope / (difference + fall)) * (1 + stretch);
  const cos = 1 / lengthOf([tangent, 1]);
  const sin = tangent * cos;
  return {
    values: [f * stretch, h / stretch],
    left: { cos: (cos + sin * slope) / stretch, sin: ((h / f) * sin) / stretch },
    right: { cos, sin },
  };
}
