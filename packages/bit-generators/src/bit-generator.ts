import { NdArray } from '@samestream/runtime';
import {
  adviseOnce,
  allocate,
  CURRENT_STREAM,
  type Engine,
  failure,
  invalid,
  readCall,
  readCount,
  Source,
} from '@samestream/runtime/internal';
import type { Entropy } from './entropy.js';
import { INSPECT } from './inspect.js';
import { copySeedSequence, isSeedSequence, type Seed, SeedSequence } from './seed-sequence.js';
import { warnOfSpare } from './spare.js';
import { readCarry, readDictionary, storable } from './state/dictionary.js';
import type { Field } from './state/fields.js';
import { checkRounding } from './state/rounding.js';
import type { BitGeneratorState, Saved } from './state/types.js';

/** How one kind of bit generator is seeded, and how its state is shown to users. */
export interface Kind {
  readonly name: BitGeneratorState['bit_generator'];
  readonly engine: Engine;
  seed(seeds: SeedSequence): Int32Array;
  /** NumPy's dictionary, less the name and the half-word. */
  show(state: Int32Array): object;
  read(dictionary: Field): Int32Array;
}

/** What the class of a bit generator takes from its stream. A pin's subclass has its own. */
export interface BitRules {
  readonly stream: string;
  readonly SeedSequence: typeof SeedSequence;
  jumpPolynomial(standard: Uint32Array): Uint32Array;
}

/** Passed in place of a seed, to make a bit generator without the work of seeding it. */
export class Unseeded {
  constructor(
    readonly state: Int32Array,
    readonly seeds: SeedSequence | undefined,
  ) {}
}

// A registered symbol lets a second installed copy of these packages use this one's bit generators. Its number must
// rise if the fields of Source or Inside ever change.
const INSIDE = /* @__PURE__ */ Symbol.for('samestream.BitGenerator.2');

export interface Inside {
  readonly source: Source;
  readonly kind: Kind;
  seeds: SeedSequence | undefined;
  /** The cached normal that parseNumpyState read, until a RandomState takes it. */
  gauss?: number | undefined;
}

/** So many Generators fit in a heap of 2 GB. */
const MAX_SPAWN = 0x200000;

/** A source of random bits. Several generators may share one, and then take turns on its stream. */
export abstract class BitGenerator<State extends BitGeneratorState = BitGeneratorState> {
  /** @internal */
  static readonly rules: BitRules = { stream: CURRENT_STREAM, SeedSequence, jumpPolynomial: (standard) => standard };

  /** @internal */
  readonly [INSIDE]: Inside;

  /** @internal */
  protected constructor(kind: Kind, seed: Seed | Unseeded | undefined, spare: readonly unknown[]) {
    warnOfSpare(kind.name, seed, spare);
    if (seed instanceof Unseeded)
      this[INSIDE] = { source: new Source(kind.engine, seed.state), kind, seeds: seed.seeds };
    else {
      const seeds = isSeedSequence(seed) ? seed : new (rulesOf(this).SeedSequence)(seed as Entropy | undefined);
      this[INSIDE] = { source: new Source(kind.engine, kind.seed(seeds)), kind, seeds };
    }
  }

  /** The sequence that seeded this generator and that `spawn` uses. There is none after a Philox key or a legacy seed. */
  get seedSeq(): SeedSequence | undefined {
    return this[INSIDE].seeds;
  }

  /** The position in the stream, as NumPy's dictionary. It can be set to all that `parseNumpyState` reads. */
  get state(): State {
    const { source, kind } = this[INSIDE];
    const half = source.narrow ? {} : { has_uint32: Number(source.hasHalf), uinteger: source.half >>> 0 };
    return { bit_generator: kind.name, ...kind.show(source.state()), ...half } as State;
  }

  set state(value: State | Saved) {
    const method = `${this[INSIDE].kind.name}.state`;
    const dictionary = readDictionary(method, value);
    if (readCarry(dictionary).hasGauss) {
      adviseOnce(method, "as in NumPy, the cached normal is left out; RandomState's setState keeps it.");
    }
    loadState(this, dictionary);
  }

  /** The next output: 64 bits, or 32 from MT19937. */
  randomRaw(options?: { size?: undefined }): bigint;
  /**
   * The next outputs.
   *
   * @param size - How many, from 0 to 2^31 − 1.
   */
  randomRaw(size: number | { size: number }): BigUint64Array;
  /**
   * The next outputs, in a shape.
   *
   * @param size - The length along each axis.
   */
  randomRaw(size: readonly number[] | { size: readonly number[] }): NdArray<BigUint64Array>;
  randomRaw(...args: unknown[]): unknown {
    const { source } = this[INSIDE];
    const { size, shaped } = readCall('randomRaw', args, 0, ['size']);
    if (size === undefined) return source.narrow ? BigInt(source.int32() >>> 0) : source.uint64();
    const outputs = allocate('randomRaw', BigUint64Array, size);
    copyOutputs(source, new Int32Array(outputs.buffer));
    return shaped ? new NdArray(outputs, size) : outputs;
  }

  /**
   * New, independent bit generators of the same kind. They do not depend on how much has been drawn.
   *
   * @param count - How many, from 0 to 2^21.
   */
  spawn(count: number): this[] {
    const { seeds } = this[INSIDE];
    if (!seeds) {
      throw failure(
        'ERR_UNSUPPORTED',
        'spawn',
        'the bit generator must have a SeedSequence, but had a key or a legacy seed',
      );
    }
    return seeds.spawn(readCount('spawn', 'count', count, MAX_SPAWN)).map((child) => sibling(this, child));
  }

  /** An independent copy, which will give the same numbers and spawn the same children. */
  clone(): this {
    const { source, seeds, gauss } = this[INSIDE];
    const copy = sibling(this, new Unseeded(source.state(), seeds && copySeedSequence(seeds)));
    copy[INSIDE].source.half = source.half;
    copy[INSIDE].source.hasHalf = source.hasHalf;
    if (gauss !== undefined) copy[INSIDE].gauss = gauss;
    return copy;
  }

  /** NumPy's dictionary with large integers as strings, which `parseNumpyState` opens. `JSON.stringify` calls this. */
  toJSON(): Record<string, unknown> {
    const { gauss } = this[INSIDE];
    return storable(gauss === undefined ? this.state : { ...this.state, has_gauss: 1, gauss });
  }

  /** Its name and its stream. */
  toString(): string {
    return `${this[INSIDE].kind.name}(${rulesOf(this).stream})`;
  }

  /** @internal */
  [INSPECT](): string {
    return String(this);
  }
}

/** Fills zeroed 64-bit words, given as their halves, with the next outputs. */
function copyOutputs(source: Source, limbs: Int32Array): void {
  for (let done = 0; done < limbs.length; ) {
    if (source.pos === source.end) source.refill();
    const { words, pos, narrow } = source;
    const count = Math.min(source.end - pos, (limbs.length - done) / (1 + narrow));
    if (narrow) spread(words, pos, count, limbs.subarray(done, done + 2 * count));
    else limbs.set(words.subarray(pos, pos + count), done);
    source.pos += count;
    done += count << narrow;
  }
}

function spread(words: Int32Array, start: number, count: number, limbs: Int32Array): void {
  for (let i = 0; i < count; i++) limbs[2 * i] = words[start + i];
}

function sibling<B extends BitGenerator>(of: B, seed: SeedSequence | Unseeded): B {
  return new (of.constructor as new (seed: SeedSequence | Unseeded) => B)(seed);
}

export function isBitGenerator(value: unknown): value is BitGenerator {
  return typeof value === 'object' && value !== null && INSIDE in value;
}

export function insideOf(bits: BitGenerator): Inside {
  return bits[INSIDE];
}

export function rulesOf(bits: BitGenerator): BitRules {
  return (bits.constructor as typeof BitGenerator).rules;
}

/** Changes nothing unless the whole dictionary is good. */
export function loadState(bits: BitGenerator, dictionary: Field): void {
  const { source, kind, gauss } = bits[INSIDE];
  const name = dictionary.get('bit_generator');
  if (name.value !== kind.name) throw name.refuse(`be '${kind.name}'`);
  const state = kind.read(dictionary);
  const half = source.narrow ? 0 : dictionary.get('uinteger').upTo(0xffffffff) | 0;
  const hasHalf = !source.narrow && dictionary.get('has_uint32').flag();
  checkRounding(dictionary.reading);
  source.load(state, half, hasHalf);
  if (gauss !== undefined) bits[INSIDE].gauss = undefined;
}

/** Moves a bit generator in place. The half-word is dropped. */
export function moved<B extends BitGenerator>(bits: B, move: (state: Int32Array) => void): B {
  const { source } = bits[INSIDE];
  const state = source.state();
  move(state);
  source.load(state);
  return bits;
}

/** A copy to be jumped. As in NumPy, it gets fresh entropy, or it would spawn the same children as the original. */
export function copyToJump<B extends BitGenerator>(bits: B): B {
  return sibling(bits, new Unseeded(bits[INSIDE].source.state(), new (rulesOf(bits).SeedSequence)()));
}

/** A number of steps or jumps, of either sign. */
export function readSteps(method: string, name: string, value: unknown): bigint {
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    throw invalid('ERR_INVALID_TYPE', method, name, 'be a whole number or a bigint', value);
  }
  if (typeof value === 'bigint' || Number.isInteger(value)) return BigInt(value);
  throw invalid('ERR_OUT_OF_RANGE', method, name, 'be a whole number', value);
}
