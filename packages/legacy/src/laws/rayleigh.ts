// Rayleigh variates by inversion of one uniform.
import {
  BY_LOG1P,
  type Elementary,
  type Law,
  multiplyAll,
  parameter,
  type Sampler,
  setLinear,
  sqrtAll,
  uniforms,
} from '@samestream/core/internal';

export function invertedRayleigh(logComplement: Elementary): Sampler<[scale: number]> {
  return {
    draw: (source, scale) => scale * Math.sqrt(-2 * logComplement.of(source.double())),
    fill({ source, count }, x, scale) {
      uniforms(source, x, count);
      logComplement.ofAll(x, count);
      sqrtAll(setLinear(x, -2, x, count), count);
      return multiplyAll(x, scale, count);
    },
  };
}

export const rayleigh: Law<unknown, Sampler<[scale: number]>> = {
  parameters: [/* @__PURE__ */ parameter('scale', 'unsigned', 1)],
  build: () => invertedRayleigh(BY_LOG1P),
};
