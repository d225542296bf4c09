// The two ways in which streams evaluate log(1 − u).

import { log, log1p, log1pAll, logAll } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { complementAll, negateAll } from '../block/arithmetic.js';
import type { Block } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import type { Variate } from '../law.js';

/** A function of one number, with its form for columns. */
export interface Elementary {
  of(x: number): number;
  /** The same for the first `count` values of a column, in place. */
  ofAll(x: Float64Array, count: number): void;
}

/** Forming 1 − u loses the digits of a small u, and all of them below 6e-17. */
export const BY_LOG: Elementary = {
  of: (u) => log(1 - u),
  ofAll(x, count) {
    complementAll(x, count);
    logAll(x, count);
  },
};

export const BY_LOG1P: Elementary = {
  of: (u) => log1p(-u),
  ofAll(x, count) {
    negateAll(x, count);
    log1pAll(x, count);
  },
};

/** Standard exponentials by inversion. Each takes one uniform. */
export class InvertedExponential implements Variate {
  constructor(private readonly logComplement: Elementary) {}

  draw(source: Source): number {
    return -this.logComplement.of(source.double());
  }

  fill({ source, count }: Block, x: Float64Array): true {
    uniforms(source, x, count);
    this.logComplement.ofAll(x, count);
    return negateAll(x, count);
  }
}
