import { MAX_SEED_WORDS, seedTooLong } from '@samestream/bit-generators/internal';
import { invalid, isData, isNdArray, MAX_DIMENSIONS } from '@samestream/runtime/internal';
import type { Alternative } from '../changes/change.js';

export const unpaddedSpawnKey: Alternative = { seeds: { paddedLength: () => 0 } };

export const unsqueezedSeed: Alternative = {
  seeds: { legacySeed: (given) => (isNdArray(given) && given.shape.length === 1 ? given.data : given) },
};

/** The integers of lists within lists, in order. */
function flattened(given: unknown): unknown {
  if (!Array.isArray(given) && !isNdArray(given)) return given;
  const integers: unknown[] = [];
  let visited = 0;
  const visit = (item: unknown, depth: number): void => {
    const list = isNdArray(item) ? item.data : item;
    if (!isData(list)) integers.push(item);
    else {
      visited += list.length;
      if (visited > MAX_SEED_WORDS) throw seedTooLong('SeedSequence', 'seed');
      if (depth === MAX_DIMENSIONS) {
        throw invalid('ERR_TOO_LARGE', 'SeedSequence', 'seed', `have at most ${MAX_DIMENSIONS} levels of lists`, given);
      }
      for (const inner of list) visit(inner, depth + 1);
    }
  };
  visit(given, 0);
  return integers;
}

export const nestedSeeds: Alternative = { seeds: { entropy: flattened } };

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
