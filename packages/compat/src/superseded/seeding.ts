import type { Alternative } from '../changes/change.js';

export const unpaddedSpawnKey: Alternative = { seeds: { paddedLength: () => 0 } };

export const reversedJumpPolynomial: Alternative = {
  bits: {
    jumpPolynomial(standard) {
      const reversed = new Uint32Array(standard.length);
      for (let power = 0; power <= 19936; power++) {
        const mirror = 19936 - power;
        reversed[power >> 5] |= ((standard[mirror >> 5] >>> mirror) & 1) << power;
      }
      return reversed;
    },
  },
};
