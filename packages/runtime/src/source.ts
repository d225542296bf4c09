import { BLOCK_WORDS } from './memory/layout.js';
import { type Memory, memory } from './memory/memory.js';
import { once } from './once.js';

/** The arithmetic of a bit generator, over a state held as 32-bit words. */
export interface Engine {
  /** 1 if an output has 32 bits (MT19937), 0 if it has 64 and is written low word first. */
  readonly narrow: 0 | 1;
  /** Writes the next `count` 32-bit words and moves `state` past them. */
  fill(state: Int32Array, words: Int32Array, count: number): void;
}

/** What a RandomState carries from draw to draw: the second normal of a polar pair. */
export interface Carry {
  hasGauss: boolean;
  gauss: number;
}

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);
const NO_CARRY: Carry = { hasGauss: false, gauss: 0 };
const discarded = /* @__PURE__ */ once(() => new Int32Array(BLOCK_WORDS));

/** The double in [0, 1) that two successive words give. */
export function toDouble(first: number, second: number, narrow: 0 | 1): number {
  // Joining the words as a whole number first would take V8 through 64-bit integers and back.
  return narrow === 0
    ? (second >>> 0) / 0x100000000 + (first >>> 11) / 0x20000000000000
    : (first >>> 5) / 0x8000000 + (second >>> 6) / 0x20000000000000;
}

/**
 * Hides the call from V8. Bulk calls make refills look frequent, so it would inline them into the single draws, and then
 * find those too large to inline into a user's loop.
 */
function refillOutOfLine(source: Source): void {
  Reflect.get(source, 'refill').call(source);
}

/**
 * The words of a bit generator, read ahead in blocks. Blocks start tiny and grow with use, so a generator that is
 * drawn from once costs next to nothing. A full block is made in the shared memory, where kernels read it, and is
 * copied out only if another source needs the place.
 */
export class Source {
  words: Int32Array = NO_WORDS;
  pos = 0;
  end = 0;
  readonly narrow: 0 | 1;
  /** The high half of the last word that was split for a 32-bit draw. As in NumPy, it lingers after use. */
  half = 0;
  hasHalf = false;
  /** That of the RandomState which is drawing; several may share a source. */
  carry: Carry = NO_CARRY;

  /** Where the block lies when it is not in the shared memory. */
  private own: Int32Array = NO_WORDS;
  private ownIsStale = false;
  private refills = 0;
  /** The state before `words[0]`. */
  private origin: Int32Array;
  /** The state after the last word. Tiny blocks go without: MT19937's would double the size of the generator. */
  private ahead: Int32Array | undefined = undefined;

  private markedPos = 0;
  private markedHalf = 0;
  private markedHasHalf = false;
  private markedGauss = 0;
  private markedHasGauss = false;
  /** The origin of the marked block. Until the next refill it is `origin` itself, so marking copies nothing. */
  private markedOrigin: Int32Array | undefined = undefined;

  constructor(
    private readonly engine: Engine,
    state: Int32Array,
  ) {
    this.narrow = engine.narrow;
    this.origin = state;
  }

  /** A double in [0, 1) with 53 random bits. */
  double(): number {
    const at = this.pair();
    return toDouble(this.words[at], this.words[at + 1], this.narrow);
  }

  /** 32 bits, as a signed integer because engines box the larger unsigned ones. */
  int32(): number {
    if (this.narrow === 1) {
      if (this.pos === this.end) refillOutOfLine(this);
      return this.words[this.pos++];
    }
    this.hasHalf = !this.hasHalf;
    if (!this.hasHalf) return this.half;
    const at = this.pair();
    this.half = this.words[at + 1];
    return this.words[at];
  }

  /** Takes 64 bits and gives the index to pass to {@link low} and {@link high}. */
  pair(): number {
    if (this.pos + 2 > this.end) refillOutOfLine(this);
    const at = this.pos;
    this.pos = at + 2;
    return at;
  }

  low(at: number): number {
    return this.words[at + this.narrow];
  }

  high(at: number): number {
    return this.words[at + 1 - this.narrow];
  }

  uint64(): bigint {
    const at = this.pair();
    return (BigInt(this.high(at) >>> 0) << 32n) | BigInt(this.low(at) >>> 0);
  }

  /** A copy of the engine's state at the logical position. */
  state(): Int32Array {
    return this.skip(this.origin.slice(), this.pos);
  }

  /** Starts again from `state`, which the source keeps. */
  load(state: Int32Array, half = 0, hasHalf = false): void {
    this.origin = state;
    this.ahead = undefined;
    this.pos = this.end = this.refills = 0;
    this.half = half;
    this.hasHalf = hasHalf;
  }

  /** Notes the position for {@link rewind}. */
  mark(): void {
    this.markedOrigin = this.origin;
    this.markedPos = this.pos;
    this.markedHalf = this.half;
    this.markedHasHalf = this.hasHalf;
    this.markedGauss = this.carry.gauss;
    this.markedHasGauss = this.carry.hasGauss;
  }

  unmark(): void {
    this.markedOrigin = undefined;
  }

  rewind(): void {
    this.load(this.skip(this.markedOrigin ?? this.origin, this.markedPos), this.markedHalf, this.markedHasHalf);
    this.carry.gauss = this.markedGauss;
    this.carry.hasGauss = this.markedHasGauss;
    this.unmark();
  }

  /** Starts a block at the logical position. */
  refill(): void {
    if (this.markedOrigin === this.origin) this.origin = this.origin.slice();
    if (this.ahead !== undefined && this.pos === this.end) this.origin.set(this.ahead);
    else this.skip(this.origin, this.pos);

    const count = this.refills < 2 ? 16 : this.refills < 18 ? 256 : BLOCK_WORDS;
    this.refills++;
    this.ownIsStale = count === BLOCK_WORDS;
    if (this.ownIsStale) this.occupy(memory());
    else this.words = this.ownArray(count);
    if (this.ahead === undefined) {
      const state = this.origin.slice();
      this.engine.fill(state, this.words, count);
      if (count > 16) this.ahead = state;
    } else {
      this.ahead.set(this.origin);
      this.engine.fill(this.ahead, this.words, count);
    }
    this.pos = 0;
    this.end = count;
  }

  /** Puts the block where kernels can read it. */
  moveInto(shared: Memory): void {
    const { words } = this;
    this.occupy(shared);
    shared.words.set(words);
  }

  private occupy(shared: Memory): void {
    const { tenant, words } = shared;
    if (tenant !== this && tenant?.words === words) tenant.vacate();
    shared.tenant = this;
    this.words = words;
  }

  /** Takes the block out of the shared memory. */
  vacate(): void {
    if (this.ownIsStale) this.ownArray(BLOCK_WORDS).set(this.words);
    this.ownIsStale = false;
    this.words = this.own;
  }

  private ownArray(length: number): Int32Array {
    if (this.own.length !== length) this.own = new Int32Array(length);
    return this.own;
  }

  private skip(state: Int32Array, count: number): Int32Array {
    if (count > 0) this.engine.fill(state, discarded(), count);
    return state;
  }
}
