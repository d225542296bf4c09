import type { Grid, Vector } from '@samestream/runtime';
import { checkPlain, nest } from '@samestream/runtime/internal';
import { type Chances, fromWeights } from './chances.js';

// Unlike instanceof, a registered symbol is recognised by a second installed copy of this package.
const CHANCES = /* @__PURE__ */ Symbol.for('samestream.Weights');

declare const GIVEN: unique symbol;

/**
 * Weights that are checked and tabulated once, so that a pick costs no pass over them. Pass it as `p` to `choice` or
 * `select`, of any generator or pin. The picks are those of `p = weights / weights.sum()` in NumPy.
 *
 * @example
 * ```ts
 * const p = new Weights([5, 3, 2]);
 * rng.choice(['common', 'rare', 'epic'], { p });
 * ```
 */
export class Weights<Given extends Vector | Grid = Vector> {
  /** The number of items. */
  readonly length: number;
  /** Only for the compiler, which tells by it whether there are rows. */
  declare readonly [GIVEN]?: Given;

  /**
   * Copies the weights: later changes to the array have no effect.
   *
   * @param weights - One for each item, finite, not negative and not all zero. For a `Generator`, also rows of those.
   */
  constructor(weights: Given) {
    const chances = fromWeights('Weights', weights, true);
    chances.expect(Infinity);
    this.length = chances.length;
    // A function, which a reactive wrapper leaves as it is.
    Object.defineProperty(this, CHANCES, { value: () => chances });
  }

  /** The probabilities, which is what `JSON.stringify` writes. */
  toJSON(): number[] | number[][] {
    const { p, rows, length } = tableOf(this) as Chances;
    const shape = rows === undefined ? [length] : [rows, length];
    checkPlain('toJSON', shape);
    return nest(p, shape) as number[] | number[][];
  }
}

/** The table of a Weights, and undefined for anything else. */
export function tableOf(value: unknown): Chances | undefined {
  return (value as { [CHANCES]?: () => Chances } | null | undefined)?.[CHANCES]?.();
}
