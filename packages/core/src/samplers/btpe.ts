// Binomial counts with a mean above 30 and p ≤ 1/2: BTPE of Kachitvichyanukul and Schmeiser, "Binomial random variate
// generation" (1988). The hat is a triangle, two parallelograms and two exponential tails; a trial takes two uniforms.
// The last test loses its digits as n passes 1e13.
import { log } from '../math/log.js';
import { add, castToInt64, subtract, type Whole } from '../math/whole.js';
import type { Source } from '../stream/source.js';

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

export class Btpe {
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

  constructor(private readonly rules: BtpeRules) {}

  prepare(n: Whole, p: number): this {
    if (n === this.n && p === this.p) return this;
    this.n = n;
    this.p = p;
    const q = 1 - p;
    const peak = Number(n) * p + p;
    this.mode = Math.floor(peak);
    this.variance = Number(n) * p * q;
    this.triangle = Math.floor(2.195 * Math.sqrt(this.variance) - 4.6 * q) + 0.5;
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
    return this;
  }

  /** `ratios` may hold what {@link ratio} gives for the 41 counts nearest the mode. */
  draw(source: Source, ratios?: Float64Array): number {
    for (;;) {
      const u = source.double() * this.area;
      let height = source.double();
      if (u <= this.triangle) return Math.floor(this.mode + 0.5 - this.triangle * height + u);
      let count: number;
      if (u <= this.body) {
        const x = this.left + (u - this.triangle) / this.lift;
        height = height * this.lift + 1 - Math.abs(this.mode - x + 0.5) / this.triangle;
        if (height > 1) continue;
        count = Math.floor(x);
      } else if (height === 0) {
        continue;
      } else if (u <= this.leftTail) {
        count = Math.floor(this.left + log(height) / this.leftRate);
        if (count < 0) continue;
        height = height * (u - this.body) * this.leftRate;
      } else {
        count = castToInt64(Math.floor(this.right - log(height) / this.rightRate));
        if (count > this.n) continue;
        height = height * (u - this.leftTail) * this.rightRate;
      }
      const offset = count - this.mode;
      const distance = Math.abs(offset);
      if (distance > 20 && distance < this.variance / 2 - 1) {
        if (this.acceptsByLogs(count, distance, log(height))) return count;
      } else if (!(height > (ratios && distance <= 20 ? ratios[offset + 20] : this.ratio(offset)))) return count;
    }
  }

  fill(source: Source, out: Float64Array): void {
    const ratios = new Float64Array(41).map((_, i) => this.ratio(i - 20));
    for (let i = 0; i < out.length; i++) out[i] = this.draw(source, ratios);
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

  private acceptsByLogs(count: number, distance: number, logHeight: number): boolean {
    const { mode, variance, p } = this;
    const slack = (distance / variance) * ((distance * (distance / 3 + 0.625) + 1 / 6) / variance + 0.5);
    const gaussian = negatedSquare(distance) / (2 * variance);
    if (logHeight < gaussian - slack) return true;
    if (logHeight > gaussian + slack) return false;

    const [atMode, atCount] = this.rules.failures(this.n, mode, count);
    const { leading, sign } = this.rules;
    const logRatio =
      (mode + 0.5) * log((mode + 1) / (count + 1)) +
      (Number(subtract(this.n, mode)) + 0.5) * log(atMode / atCount) +
      (count - mode) * log((atCount * p) / ((count + 1) * (1 - p))) +
      correction(mode + 1, leading) +
      correction(atMode, leading) +
      sign * correction(count + 1, leading) +
      sign * correction(atCount, leading);
    return !(logHeight > logRatio);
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
