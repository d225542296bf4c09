import { exp } from '@samestream/math/internal';

const NO_VALUES = /* @__PURE__ */ new Float64Array(0);

/** How many exact tests a set-up makes before it is worth a table. */
const PATIENCE = 24;

/** The most counts on each side of the centre that a table holds: for a law's one main set-up, and for one of many. */
export const WIDE = 4096;
export const NARROW = 64;

/** The heights up to which the likely counts are accepted, learnt as they come up. They settle nearly every trial without a logarithm. */
export class Ceilings {
  private values: Float64Array = NO_VALUES;
  private first = NaN;
  private centre = NaN;
  private spread = NaN;
  private misses = 0;

  /** A count is accepted when the logarithm of its trial's height is at most its `logCeiling`. */
  constructor(
    private readonly law: { logCeiling(count: number): number },
    private readonly reach: number,
  ) {}

  /** For new parameters, whose counts lie mostly within a few `spread`s of `centre`. */
  reset(centre: number, spread: number): void {
    this.values = NO_VALUES;
    this.centre = centre;
    this.spread = spread;
    this.misses = 0;
  }

  /** 1 to accept and −1 to reject. 0 leaves it to the exact test: the count has no entry, or the height is too near it. */
  known(count: number, height: number): number {
    const at = count - this.first;
    if (!(at >= 0 && at < this.values.length)) return 0;
    const ceiling = this.values[at | 0];
    return Number(height < ceiling * 0.999999999) - Number(height > ceiling * 1.000000001);
  }

  /** For a count that was not {@link known}: it may be next time. */
  learn(count: number): void {
    const at = count - this.first;
    if (this.misses <= PATIENCE && this.misses++ === PATIENCE && this.centre < 1e15) {
      const reach = Math.min(Math.ceil(8 * this.spread) + 4, this.reach);
      this.first = Math.max(0, Math.floor(this.centre - reach));
      this.values = new Float64Array(2 * reach + 1).fill(NaN);
    } else if (at >= 0 && at < this.values.length) {
      const ceiling = exp(this.law.logCeiling(count));
      // A subnormal has too few digits.
      if (ceiling > 1e-300) this.values[at] = ceiling;
    }
  }
}
