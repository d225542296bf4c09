// Triangular variates by inversion of one uniform. The products overflow when the width passes 1e154, and underflow
// below 1e-154.

import type { Whole } from '@samestream/runtime/internal';
import { either } from '../block/arithmetic.js';
import { uniforms } from '../block/uniforms.js';
import { type Law, parameter, type Sampler } from '../law.js';
import { ascend } from './uniform.js';

function invert(u: number, left: number, mode: number, right: number): number {
  const width = right - left;
  const rising = left + Math.sqrt(u * ((mode - left) * width));
  const falling = right - Math.sqrt((1 - u) * ((right - mode) * width));
  return either(u <= (mode - left) / width, rising, falling);
}

function objection(left: Whole, mode: Whole, right: Whole): string | undefined {
  if (left > mode || mode > right) return 'mode must lie from left to right';
  return left === right ? 'left must be less than right' : undefined;
}

export const triangular: Law<unknown, Sampler<[left: number, mode: number, right: number]>> = {
  parameters: [
    /* @__PURE__ */ parameter('left', 'any'),
    /* @__PURE__ */ parameter('mode', 'any'),
    /* @__PURE__ */ parameter('right', 'any'),
  ],
  joint: objection,
  jointHolds: (block, left, mode, right) => ascend(block, left, mode) && ascend(block, mode, right),
  build: () => ({
    draw: (source, left, mode, right) => invert(source.double(), left, mode, right),
    fill({ source, count }, x, left, mode, right) {
      uniforms(source, x, count);
      for (let i = 0; i < count; i++) x[i] = invert(x[i], left[i], mode[i], right[i]);
      return true;
    },
  }),
};
