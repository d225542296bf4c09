// NumPy's 256 layers: the recurrence of Marsaglia and Tsang, nudged to NumPy's last bits.

import { exp, highWord, log, two } from '@samestream/math/internal';
import { once } from '@samestream/runtime/internal';
import { EXPONENTIAL_NUDGES, NORMAL_NUDGES } from './ziggurat-nudges.js';

export interface Layers {
  /** Where the tail begins. */
  readonly edge: number;
  /** A magnitude below this lies under the curve. */
  readonly limits: Float64Array;
  /** What scales a magnitude. */
  readonly widths: Float64Array;
  /** The density at the right end. */
  readonly heights: Float64Array;
}

interface Curve {
  readonly edge: number;
  /** The width of a rectangle with the height and the area of layer 0, which includes the tail. */
  readonly base: number;
  readonly magnitudes: number;
  density(x: number): number;
  inverse(height: number): number;
}

function units(digits: string, layer: number): number {
  return Number(digits[layer] ?? 5) - 5;
}

function nudged(x: number, digits: string, layer: number): number {
  return x + units(digits, layer) * two((highWord(x) >> 20) - 1075);
}

/** The layers have equal areas. Number 255 lies on number 0, and the others rise from it to number 1. */
function build(
  { edge, base, magnitudes, density, inverse }: Curve,
  nudges: Record<Exclude<keyof Layers, 'edge'>, string>,
): Layers {
  const ends = new Float64Array(256).fill(base);
  const heights = new Float64Array(256).fill(1);
  for (let i = 255; i > 0; i--) {
    ends[i] =
      i === 255 ? edge : nudged(inverse((base * heights[255]) / ends[i + 1] + heights[i + 1]), nudges.widths, i);
    heights[i] = nudged(density(ends[i]), nudges.heights, i);
  }
  const limits = ends.map((end, i) =>
    i === 1 ? 0 : Math.floor((ends[(i - 1) & 255] / end) * magnitudes) + units(nudges.limits, i),
  );
  return { edge, limits, widths: ends.map((end) => end / magnitudes), heights };
}

export const normalLayers: () => Layers = /* @__PURE__ */ once(() =>
  build(
    {
      edge: 3.654152885361009,
      base: 3.910757959524912,
      magnitudes: 0x10000000000000,
      density: (x) => exp(-0.5 * x * x),
      inverse: (height) => Math.sqrt(-2 * log(height)),
    },
    NORMAL_NUDGES,
  ),
);

export const exponentialLayers: () => Layers = /* @__PURE__ */ once(() =>
  build(
    {
      edge: 7.69711747013105,
      base: 8.69711747013105,
      magnitudes: 0x20000000000000,
      density: (x) => exp(-x),
      inverse: (height) => -log(height),
    },
    EXPONENTIAL_NUDGES,
  ),
);
