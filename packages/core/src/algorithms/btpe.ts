// Binomial counts with a mean above 30 and p ≤ 1/2: BTPE of Kachitvichyanukul and Schmeiser, "Binomial random variate
// generation" (1988). The hat is a triangle, two parallelograms and two exponential tails; a trial takes two uniforms.
// The last test loses its digits as n passes 1e13.

import { log } from '@samestream/math/internal';
import { add, type Source, subtract, type Whole } from '@samestream/runtime/internal';
import { Ceilings } from './ceilings.js';
import type { Trials } from './trials.js';

/** The details of the last test, in which streams differ. */
export interface BtpeRules {
  /** n + 1 − mode and n − count + 1, as doubles. */
  failures(n: Whole, mode: number, count: number): readonly [atMode: number, atCount: number];
  /** The first coefficient of Stirling's correction, over 166320. */
  readonly leading: number;
  /** The sign of the two corrections that belong to the candidate. */
  readonly sign: 1 | -1;
}

export function failuresInDoubles(n: Whole, mode: number, count: number): [number, number] {
  return [Number(n) + 1 - mode, Number(n) - count + 1];
}

export class Btpe implements Trials {
  private n: Whole = -1;
  private p = NaN;
  private mode = NaN;
  private variance = NaN;
  private left = NaN;
  private right = NaN;
  private lift = NaN;
  private leftRate = NaN;
  private rightRate = NaN;
  /** The area of the hat up to and including each part. */
  private triangle = NaN;
  private body = NaN;
  private leftTail = NaN;
  private area = NaN;
  private readonly ceilings: Ceilings;

  constructor(
    private readonly rules: BtpeRules,
    reach: number,
  ) {
    this.ceilings = new Ceilings(this, reach);
  }

  prepare(n: Whole, p: number): this {
    if (n === this.n && p === this.p) return this;
    this.n = n;
    this.p = p;
    const q = 1 - p;
    const peak = this.peakOf(Number(n), p);
    this.mode = Math.floor(peak);
    this.variance = Number(n) * p * q;
    this.triangle = Math.floor(this.halfWidth(Math.sqrt(this.variance), q)) + 0.5;
    this.left = this.mode + 0.5 - this.triangle;
    this.right = this.mode + 0.5 + this.triangle;
    this.lift = 0.134 + 20.5 / (15.3 + this.mode);
    const leftSlope = (peak - this.left) / (peak - this.left * p);
    const rightSlope = (this.right - peak) / (this.right * q);
    this.leftRate = leftSlope * (1 + leftSlope / 2);
    this.rightRate = rightSlope * (1 + rightSlope / 2);
    this.body = this.triangle * (1 + 2 * this.lift);
    this.leftTail = this.body + this.lift / this.leftRate;
    this.area = this.leftTail + this.lift / this.rightRate;
    this.ceilings.reset(this.mode, Math.sqrt(this.variance));
    return this;
  }

  protected peakOf(n: number, p: number): number {
    return n * p + p;
  }

  /** Of the triangle, before it is rounded. */
  protected halfWidth(deviation: number, q: number): number {
    return 2.195 * deviation - 4.6 * q;
  }

  draw(source: Source): number {
    for (;;) {
      const count = this.trial(source.double(), source.double());
      if (count >= 0) return count;
    }
  }

  runTrials(pairs: Float64Array, end: number, x: Float64Array, start: number): number {
    let done = start;
    for (let i = 0; i < end; i += 2) {
      const count = this.trial(pairs[i], pairs[i + 1]);
      x[done] = count;
      done += Number(count >= 0);
    }
    return done;
  }

  /** The count that two uniforms give, or −1 if it is rejected. */
  private trial(first: number, v: number): number {
    const u = first * this.area;
    if (u <= this.triangle) return Math.floor(this.mode + 0.5 - this.triangle * v + u);
    if (u > this.body) return this.tailTrial(u, v);
    const x = this.left + (u - this.triangle) / this.lift;
    const height = v * this.lift + 1 - Math.abs(this.mode - x + 0.5) / this.triangle;
    return height > 1 ? -1 : this.judged(Math.floor(x), height);
  }

  private tailTrial(u: number, v: number): number {
    if (v === 0) return -1;
    if (u <= this.leftTail) {
      const count = Math.floor(this.left + log(v) / this.leftRate);
      return count < 0 ? -1 : this.judged(count, v * (u - this.body) * this.leftRate);
    }
    const count = Math.floor(this.right - log(v) / this.rightRate);
    return count > this.n ? -1 : this.judged(count, v * (u - this.leftTail) * this.rightRate);
  }

  private judged(count: number, height: number): number {
    return (this.ceilings.known(count, height) || this.verdict(count, height)) > 0 ? count : -1;
  }

  private verdict(count: number, height: number): number {
    this.ceilings.learn(count);
    if (!this.isFar(count)) return height > this.ratio(count - this.mode) ? -1 : 1;
    const logHeight = log(height);
    if (logHeight < this.squeeze(count, -1)) return 1;
    return logHeight > this.squeeze(count, 1) || logHeight > this.logRatio(count) ? -1 : 1;
  }

  logCeiling(count: number): number {
    if (!this.isFar(count)) return log(this.ratio(count - this.mode));
    return Math.max(this.squeeze(count, -1), Math.min(this.squeeze(count, 1), this.logRatio(count)));
  }

  /** Whether a count is judged by logarithms rather than by a product. */
  private isFar(count: number): boolean {
    const distance = Math.abs(count - this.mode);
    return distance > 20 && distance < this.variance / 2 - 1;
  }

  /** The probability at an offset from the mode, over that at the mode. */
  private ratio(offset: number): number {
    const odds = this.p / (1 - this.p);
    const scaled = odds * Number(add(this.n, 1));
    let ratio = 1;
    for (let step = 1; step <= offset; step++) ratio *= scaled / (this.mode + step) - odds;
    for (let step = offset + 1; step <= 0; step++) ratio /= scaled / (this.mode + step) - odds;
    return ratio;
  }

  /** A bound on {@link logRatio}, from above or from below. */
  private squeeze(count: number, side: 1 | -1): number {
    const { variance } = this;
    const distance = Math.abs(count - this.mode);
    const slack = (distance / variance) * ((distance * (distance / 3 + 0.625) + 1 / 6) / variance + 0.5);
    return negatedSquare(distance) / (2 * variance) + side * slack;
  }

  private logRatio(count: number): number {
    const { mode, p } = this;
    const [atMode, atCount] = this.rules.failures(this.n, mode, count);
    const { leading, sign } = this.rules;
    return (
      (mode + 0.5) * log((mode + 1) / (count + 1)) +
      (Number(subtract(this.n, mode)) + 0.5) * log(atMode / atCount) +
      (count - mode) * log((atCount * p) / ((count + 1) * (1 - p))) +
      correction(mode + 1, leading) +
      correction(atMode, leading) +
      sign * correction(count + 1, leading) +
      sign * correction(atCount, leading)
    );
  }
}

/** NumPy squares in 64-bit integers, which wrap. */
function negatedSquare(x: number): number {
  return x < 3e9 ? -x * x : Number(BigInt.asIntN(64, -BigInt(x) * BigInt(x)));
}

function correction(x: number, leading: number): number {
  const square = x * x;
  return (leading - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
}
