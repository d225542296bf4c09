import { mt19937, seedMtByArray, systemEntropy, wordsOf } from '@samestream/bit-generators/internal';
import { Source, toDouble } from '@samestream/runtime/internal';

export const STATE_WORDS = 625;

/** The words of an MT19937. Without a state it takes the system's entropy, but not before it is first used. */
export class Twister extends Source {
  /** The array that holds the state, for as long as it waits for entropy. */
  private blank: Int32Array | undefined;

  constructor(state: Int32Array | undefined) {
    const origin = state ?? new Int32Array(STATE_WORDS);
    super(mt19937, origin);
    this.blank = state ? undefined : origin;
    this.carry = { hasGauss: false, gauss: 0 };
  }

  /** Starts again from a state, and the normal that `gauss` had cached in it. */
  restart(state: Int32Array | undefined, gauss: number | null = null): void {
    const origin = state ?? new Int32Array(STATE_WORDS);
    this.load(origin);
    this.blank = state ? undefined : origin;
    this.carry.hasGauss = gauss !== null;
    this.carry.gauss = gauss ?? 0;
  }

  override double(): number {
    const at = this.pair();
    return toDouble(this.words[at], this.words[at + 1], 1);
  }

  override refill(): void {
    this.fillBlank();
    super.refill();
  }

  override state(): Int32Array {
    this.fillBlank();
    return super.state();
  }

  /** For a draw that can fail after it has begun. If it throws, the generator goes back to where it was. */
  attempt<T>(draw: () => T): T {
    this.mark();
    try {
      return draw();
    } catch (error) {
      this.rewind();
      throw error;
    } finally {
      this.unmark();
    }
  }

  private fillBlank(): void {
    this.blank?.set(seedMtByArray(wordsOf(systemEntropy.draw(8))));
    this.blank = undefined;
  }
}
