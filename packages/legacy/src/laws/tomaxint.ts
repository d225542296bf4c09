// Uniform integers from 0 to 2^63 − 1: a 64-bit word less its last bit.
import type { Law, Sampler } from '@samestream/core/internal';
import type { Whole } from '@samestream/runtime/internal';

export const tomaxint: Law<unknown, Sampler<[], Whole>> = {
  parameters: [],
  discrete: true,
  build: () => ({ draw: (source) => source.uint64() >> 1n }),
};
