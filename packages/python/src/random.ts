import type { ReadOptions, Saved } from '@samestream/bit-generators';
import { INSPECT } from '@samestream/bit-generators/internal';
import type { TypedArray } from '@samestream/runtime';
import { adviseOnce, isBag, readOptions } from '@samestream/runtime/internal';
import { readDivisor, readReal, refuseSpare } from './checks.js';
import { getrandbits, randbytes } from './integers/bits.js';
import { randint, randrange } from './integers/ranges.js';
import type { ChoicesOptions, Numbers, RandomOptions, SampleOptions, SampleSize, Seed } from './options.js';
import { choice, choices } from './picks/choices.js';
import { sample } from './picks/sample.js';
import { shuffle } from './picks/shuffle.js';
import { seededState } from './seeding/seeds.js';
import {
  type RandomSnapshot,
  type RandomStateTuple,
  readSnapshot,
  readTuple,
  writeSnapshot,
  writeTuple,
} from './state.js';
import { Twister } from './twister.js';
import { binomialvariate } from './variates/binomial.js';
import { betaByGammas, gamma, readPositive, readShape } from './variates/gamma.js';
import { exponential, pareto, triangular, weibull } from './variates/inverted.js';
import { gauss, lognormal, normalByRatio } from './variates/normal.js';
import { vonmises } from './variates/vonmises.js';
import type { Rules } from './versions/rules.js';
import { DEFAULT_VERSION, readStream, type Stream } from './versions/versions.js';

/**
 * Python's `random.Random`: the same seed and calls give the same numbers. Not for cryptography.
 *
 * @example
 * ```ts
 * const r = new Random(42);
 * r.randint(1, 100); // 82
 * ```
 */
export class Random {
  private readonly source: Twister;
  private readonly follows: Stream;
  private readonly rules: Rules;

  /**
   * @param seed - An integer of any size and sign, a fraction, text or bytes. Without it, the system's entropy is used.
   * @param options - `version` is the Python to follow, from `'2.7'` to `'3.14'`, which is the default.
   *
   * @example
   * ```ts
   * new Random('text', { version: '3.8' }).random(); // 0.8711565613554825
   * ```
   */
  constructor(seed?: Seed, options?: RandomOptions);
  constructor(seed?: unknown, ...rest: unknown[]) {
    // Text after the seed is a version, which must not be ignored.
    const hasOptions = isBag(rest[0]) || typeof rest[0] === 'string';
    const { version = DEFAULT_VERSION } = readOptions('Random', hasOptions ? rest[0] : undefined, ['version']);
    this.follows = readStream('Random', 'version', version);
    this.rules = this.follows.rules;
    this.source = new Twister(seededState('Random', this.rules, seed));
    if (rest.slice(hasOptions ? 1 : 0).some((value) => value !== undefined)) {
      adviseOnce('Random', "a spare argument is ignored. A seed is one value, and a version is { version: '3.8' }.");
    }
  }

  /**
   * Opens a snapshot, under the version of Python that it names.
   *
   * @param snapshot - What `JSON.stringify` wrote, as text, bytes or the parsed object. It may be part of a larger document.
   * @param options - `path` says where, if there are several.
   *
   * @example
   * ```ts
   * Random.fromJSON(JSON.stringify(new Random(42))).randint(1, 100); // 82
   * ```
   */
  static fromJSON(snapshot: Saved, options?: ReadOptions): Random {
    const { stream, state, gauss } = readSnapshot('Random.fromJSON', snapshot, options);
    const restored = new Random(undefined, { version: stream.version });
    restored.source.restart(state, gauss);
    return restored;
  }

  /** The version of Python that this generator follows, such as `'3.14'`. */
  get version(): string {
    return this.follows.version;
  }

  /** The id of the stream, such as `'python-3.14'`. */
  get stream(): string {
    return this.follows.id;
  }

  /**
   * Starts again, and drops the normal that `gauss` had cached.
   *
   * @param a - An integer of any size and sign, a fraction, text or bytes. Without it, the system's entropy is used.
   * @param version - As in Python, 1 seeds text and bytes by the hash that Python 2 had on 64-bit Linux. The default is 2.
   *
   * @example
   * ```ts
   * random.seed(42);
   * random.random(); // 0.6394267984578837
   * ```
   */
  seed(a?: Seed, version?: 1 | 2 | { version?: 1 | 2 }, ...spare: []): void {
    refuseSpare('seed', spare);
    const scheme = isBag(version) ? readOptions('seed', version, ['version']).version : version;
    this.source.restart(seededState('seed', this.rules, a, scheme));
  }

  /**
   * A number from 0 up to, but not including, 1.
   *
   * @example
   * ```ts
   * new Random(42).random(); // 0.6394267984578837
   * ```
   */
  random(...spare: []): number {
    refuseSpare('random', spare);
    return this.source.double();
  }

  /**
   * An integer of `k` random bits.
   *
   * @param k - From 0 to 2^26.
   *
   * @example
   * ```ts
   * new Random(42).getrandbits(64); // 2053695854357871005n
   * ```
   */
  getrandbits(k: number | bigint, ...spare: []): bigint {
    refuseSpare('getrandbits', spare);
    return getrandbits(this.source, k);
  }

  /**
   * Random bytes.
   *
   * @param n - How many, from 0 to 2^31 − 1.
   *
   * @example
   * ```ts
   * [...new Random(42).randbytes(3)]; // [121, 177, 163]
   * ```
   */
  randbytes(n: number | bigint, ...spare: []): Uint8Array {
    refuseSpare('randbytes', spare);
    return randbytes(this.source, n);
  }

  /**
   * An integer of `range(start, stop, step)`, or with one argument of `range(stop)`. `stop` itself is left out.
   *
   * @example
   * ```ts
   * new Random(42).randrange(0, 100, 5); // 15
   * ```
   */
  randrange(start: number, stop?: number | null, step?: number | bigint): number;
  /**
   * An integer of a range of any size, as a bigint.
   *
   * @example
   * ```ts
   * new Random(42).randrange(10n ** 20n); // 2053695854357871005n
   * ```
   */
  randrange(start: bigint, stop?: number | bigint | null, step?: number | bigint): bigint;
  /** An integer of a range of any size, as a bigint. */
  randrange(start: number | bigint, stop: bigint, step?: number | bigint): bigint;
  /** An integer of a range: a bigint if `start` or `stop` is one. */
  randrange(start: number | bigint, stop?: number | bigint | null, step?: number | bigint): number | bigint;
  randrange(start: unknown, stop?: unknown, step: unknown = 1, ...spare: []): number | bigint {
    refuseSpare('randrange', spare);
    return randrange(this.source, this.rules.below, start, stop, step);
  }

  /**
   * An integer from `a` to `b`, both included.
   *
   * @example
   * ```ts
   * new Random(42).randint(1, 100); // 82
   * ```
   */
  randint(a: number, b: number): number;
  /**
   * An integer from `a` to `b`, both included, as a bigint.
   *
   * @example
   * ```ts
   * new Random(42).randint(1n, 100n); // 82n
   * ```
   */
  randint(a: bigint, b: number | bigint): bigint;
  /** An integer from `a` to `b`, both included, as a bigint. */
  randint(a: number | bigint, b: bigint): bigint;
  /** An integer from `a` to `b`, both included: a bigint if either is one. */
  randint(a: number | bigint, b: number | bigint): number | bigint;
  randint(a: unknown, b: unknown, ...spare: []): number | bigint {
    refuseSpare('randint', spare);
    return randint(this.source, this.rules.below, a, b);
  }

  /**
   * One item.
   *
   * @param seq - An array, a typed array, or a string, whose items are its code points.
   *
   * @example
   * ```ts
   * new Random(42).choice(['a', 'b', 'c']); // 'c'
   * ```
   */
  choice<T>(seq: ArrayLike<T>, ...spare: []): T {
    refuseSpare('choice', spare);
    return choice(this.source, this.rules.below, seq) as T;
  }

  /**
   * `k` items, picked with replacement.
   *
   * @param population - An array, a typed array or a string.
   * @param options - `k`, which is 1 by default, and `weights` or `cumWeights`.
   *
   * @example
   * ```ts
   * new Random(42).choices([10, 20], { cumWeights: [1, 4], k: 5 }); // [20, 10, 20, 10, 20]
   * ```
   */
  choices<T>(population: ArrayLike<T>, options?: ChoicesOptions): T[];
  /**
   * `k` items, picked with replacement in proportion to their weights.
   *
   * @example
   * ```ts
   * new Random(42).choices('abc', [5, 1, 1], { k: 4 }); // ['a', 'a', 'a', 'a']
   * ```
   */
  choices<T>(population: ArrayLike<T>, weights: Numbers | null | undefined, options?: ChoicesOptions): T[];
  choices(population: unknown, ...rest: unknown[]): unknown[] {
    return choices(this.source, population, rest);
  }

  /**
   * `k` items from different places, in the order in which they were picked.
   *
   * @param population - An array, a typed array or a string.
   * @param k - How many, from 0 to 2^24. It may also be given in the options.
   * @param options - `counts` repeats each item.
   *
   * @example
   * ```ts
   * new Random(42).sample(['a', 'b', 'c'], 2, { counts: [1, 2, 3] }); // ['c', 'a']
   * ```
   */
  sample<T>(population: ArrayLike<T>, k: SampleSize, options?: SampleOptions): T[];
  /**
   * `k` different integers of `range(count)`.
   *
   * @example
   * ```ts
   * new Random(42).sample(1000, 3); // [654, 114, 25]
   * ```
   */
  sample(count: number, k: SampleSize, options?: SampleOptions): number[];
  /** `k` different bigints of `range(count)`, for a count below 2^63. */
  sample(count: bigint, k: SampleSize, options?: SampleOptions): bigint[];
  /** `k` items, or integers, of a population whose type is a union. */
  sample<P extends ArrayLike<unknown> | number | bigint>(
    population: P,
    k: SampleSize,
    options?: SampleOptions,
  ): (P extends ArrayLike<infer T> ? T : P extends number ? number : bigint)[];
  sample(population: unknown, ...rest: unknown[]): unknown[] {
    return sample(this.source, this.rules.below, population, rest);
  }

  /**
   * Shuffles in place.
   *
   * @param x - An array or a typed array.
   * @param random - Only up to Python 3.10: a function that gives the numbers from 0 up to 1 to shuffle by.
   *
   * @example
   * ```ts
   * const cards = [1, 2, 3, 4, 5];
   * new Random(42).shuffle(cards);
   * cards; // [4, 2, 3, 5, 1]
   * ```
   */
  shuffle(x: unknown[] | TypedArray, random?: (() => number) | null, ...spare: []): void {
    refuseSpare('shuffle', spare);
    shuffle(this.source, this.rules, x, random);
  }

  /**
   * A number between `a` and `b`, which may be in either order.
   *
   * @example
   * ```ts
   * new Random(42).uniform(1, 10); // 6.754841186120954
   * ```
   */
  uniform(a: number, b: number, ...spare: []): number {
    refuseSpare('uniform', spare);
    const low = readReal('uniform', 'a', a);
    return low + (readReal('uniform', 'b', b) - low) * this.source.double();
  }

  /**
   * A triangular variate.
   *
   * @param low - The default is 0.
   * @param high - The default is 1.
   * @param mode - Where the density peaks. The default is midway.
   *
   * @example
   * ```ts
   * new Random(42).triangular(0, 10, 2); // 4.6291661612586354
   * ```
   */
  triangular(low = 0, high = 1, mode?: number | null, ...spare: []): number {
    refuseSpare('triangular', spare);
    const peak = mode === undefined || mode === null ? undefined : readReal('triangular', 'mode', mode);
    const [from, to] = [readReal('triangular', 'low', low), readReal('triangular', 'high', high)];
    return triangular(this.source, this.rules, from, to, peak);
  }

  /**
   * A normal variate. They are made in pairs, and the second waits in the state for the next call.
   *
   * @param mu - The mean. The default is 0.
   * @param sigma - The standard deviation. The default is 1.
   *
   * @example
   * ```ts
   * new Random(42).gauss(0, 1); // -0.14409032957792836
   * ```
   */
  gauss(mu = 0, sigma = 1, ...spare: []): number {
    refuseSpare('gauss', spare);
    return readReal('gauss', 'mu', mu) + readReal('gauss', 'sigma', sigma) * gauss(this.source);
  }

  /**
   * A normal variate, by another algorithm than that of `gauss`.
   *
   * @param mu - The mean. The default is 0.
   * @param sigma - The standard deviation. The default is 1.
   *
   * @example
   * ```ts
   * new Random(42).normalvariate(0, 1); // 0.2453263417078634
   * ```
   */
  normalvariate(mu = 0, sigma = 1, ...spare: []): number {
    const method = 'normalvariate';
    refuseSpare(method, spare);
    return readReal(method, 'mu', mu) + readReal(method, 'sigma', sigma) * normalByRatio(this.source);
  }

  /**
   * A variate whose logarithm is normal.
   *
   * @param mu - The mean of the logarithm.
   * @param sigma - Its standard deviation.
   *
   * @example
   * ```ts
   * new Random(42).lognormvariate(0, 1); // 1.2780383223662806
   * ```
   */
  lognormvariate(mu: number, sigma: number, ...spare: []): number {
    const method = 'lognormvariate';
    refuseSpare(method, spare);
    return lognormal(this.source, readReal(method, 'mu', mu), readReal(method, 'sigma', sigma));
  }

  /**
   * An exponential variate.
   *
   * @param lambd - The rate, which is one over the mean and not 0. The default is 1.
   *
   * @example
   * ```ts
   * new Random(42).expovariate(0.5); // 2.040120574549602
   * ```
   */
  expovariate(lambd = 1, ...spare: []): number {
    refuseSpare('expovariate', spare);
    const rate = readDivisor('expovariate', 'lambd', lambd);
    return exponential(this.source) / rate;
  }

  /**
   * A von Mises angle, from 0 to 2π. It is Python's within 1e-9, and leaves the generator where Python does.
   *
   * @param mu - The mean angle, in radians.
   * @param kappa - The concentration. At 0 the angle is uniform.
   *
   * @example
   * ```ts
   * new Random(42).vonmisesvariate(1, 4); // 0.25213985140756456
   * ```
   */
  vonmisesvariate(mu: number, kappa: number, ...spare: []): number {
    const method = 'vonmisesvariate';
    refuseSpare(method, spare);
    return vonmises(this.source, readReal(method, 'mu', mu), readReal(method, 'kappa', kappa));
  }

  /**
   * A gamma variate.
   *
   * @param alpha - The shape, above 0.
   * @param beta - The scale, above 0.
   *
   * @example
   * ```ts
   * new Random(42).gammavariate(2, 3); // 3.4286297581052714
   * ```
   */
  gammavariate(alpha: number, beta: number, ...spare: []): number {
    const method = 'gammavariate';
    refuseSpare(method, spare);
    const shape = readShape(method, 'alpha', alpha);
    return readPositive(method, 'beta', beta) * gamma(this.source, this.rules, shape);
  }

  /**
   * A beta variate, from 0 to 1.
   *
   * @param alpha - The first shape, above 0.
   * @param beta - The second shape, above 0.
   *
   * @example
   * ```ts
   * new Random(42).betavariate(2, 5); // 0.13961892090489622
   * ```
   */
  betavariate(alpha: number, beta: number, ...spare: []): number {
    const method = 'betavariate';
    refuseSpare(method, spare);
    return betaByGammas(this.source, this.rules, readShape(method, 'alpha', alpha), readShape(method, 'beta', beta));
  }

  /**
   * A Pareto variate, from 1 up.
   *
   * @param alpha - The shape, not 0.
   *
   * @example
   * ```ts
   * new Random(42).paretovariate(3); // 1.4049758243344401
   * ```
   */
  paretovariate(alpha: number, ...spare: []): number {
    refuseSpare('paretovariate', spare);
    return pareto(this.source, this.rules, readDivisor('paretovariate', 'alpha', alpha));
  }

  /**
   * A Weibull variate.
   *
   * @param alpha - The scale.
   * @param beta - The shape, not 0.
   *
   * @example
   * ```ts
   * new Random(42).weibullvariate(1, 1.5); // 1.0133292060998442
   * ```
   */
  weibullvariate(alpha: number, beta: number, ...spare: []): number {
    const method = 'weibullvariate';
    refuseSpare(method, spare);
    return weibull(this.source, readReal(method, 'alpha', alpha), readDivisor(method, 'beta', beta));
  }

  /**
   * The number of successes in `n` trials.
   *
   * @param n - The default is 1.
   * @param p - The chance of each, from 0 to 1. The default is 0.5.
   *
   * @example
   * ```ts
   * new Random(42).binomialvariate(100, 0.3); // 32
   * ```
   */
  binomialvariate(n?: number, p?: number): number;
  /** The number of successes in `n` trials, as a bigint. */
  binomialvariate(n: bigint, p?: number): bigint;
  /** The number of successes in `n` trials: a bigint if `n` is one. */
  binomialvariate(n?: number | bigint, p?: number): number | bigint;
  binomialvariate(n: unknown = 1, p: unknown = 0.5, ...spare: []): number | bigint {
    refuseSpare('binomialvariate', spare);
    return binomialvariate(this.source, n, p);
  }

  /**
   * The state, as Python's tuple. In Python, `json.loads` of it needs its two lists made tuples for `setstate`.
   *
   * @example
   * ```ts
   * const [layout, words] = new Random(42).getstate();
   * words.length; // 625
   * ```
   */
  getstate(...spare: []): RandomStateTuple {
    refuseSpare('getstate', spare);
    return writeTuple(this.source);
  }

  /**
   * Goes to a state. Nothing changes unless all of it is good.
   *
   * @param state - The tuple of `getstate`, from here or from Python: a value, or JSON or printed text, or its bytes.
   * It may be part of a larger document.
   * @param options - `path` says where, if there are several.
   *
   * @example
   * ```ts
   * random.setstate(new Random(42).getstate());
   * random.randint(1, 100); // 82
   * ```
   */
  setstate(state: Saved, options?: ReadOptions): void {
    const saved = readTuple('setstate', state, options);
    this.source.restart(saved.state, saved.gauss);
  }

  /**
   * An independent copy, which will give the same numbers.
   *
   * @example
   * ```ts
   * const r = new Random(42);
   * r.clone().random() === r.random(); // true
   * ```
   */
  clone(): Random {
    const copy = new Random(undefined, { version: this.version });
    copy.source.restart(this.source.state());
    Object.assign(copy.source.carry, this.source.carry);
    return copy;
  }

  /**
   * A snapshot, which `Random.fromJSON` opens. `JSON.stringify` calls this.
   *
   * @example
   * ```ts
   * new Random(42, { version: '3.8' }).toJSON().stream; // 'python-3.8'
   * ```
   */
  toJSON(): RandomSnapshot {
    return writeSnapshot(this.source, this.follows);
  }

  /**
   * The class and its stream.
   *
   * @example
   * ```ts
   * new Random(42).toString(); // 'Random(python-3.14)'
   * ```
   */
  toString(): string {
    return `Random(${this.stream})`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
