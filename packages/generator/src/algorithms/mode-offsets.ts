// Stadlober's ratio of uniforms (1990) for Poisson, binomial and hypergeometric counts of any size. The mode is an
// exact integer and only the offset from it is drawn, so the low bits are right. The probability is a product of
// reciprocal factorials, whose logarithms are split into a slope, found from exact integers, and a small curvature.
// Nothing large is ever subtracted. Two uniforms a trial.

import { hatWidth, liesUnder, logGamma } from '@samestream/core/internal';
import { log, log1p } from '@samestream/math/internal';
import { add, narrowed, type Source, type Whole } from '@samestream/runtime/internal';

/** A ratio of two integers as a double, whatever their size. */
export function quotient(numerator: bigint, denominator: bigint): number {
  if (Number(denominator) < 1e270) return Number(numerator) / Number(denominator);
  const excess = BigInt(Math.max(0, 4 * denominator.toString(16).length - 900));
  return Number(numerator >> excess) / Number(denominator >> excess);
}

/** A law in which P(mode + d) is proportional to rate^d / ∏(rising + d)! / ∏(falling − d)!. The first rising is the mode. */
export interface FactorialLaw {
  readonly rising: readonly bigint[];
  readonly falling: readonly bigint[];
  readonly rate: readonly [numerator: bigint, denominator: bigint];
  readonly meanOffset: number;
  readonly variance: number;
}

/** log Γ(x) less the leading terms of Stirling's formula. */
function stirlingRest(x: number): number {
  if (x < 20) return logGamma(x) - ((x - 0.5) * log(x) - x + 0.9189385332046728);
  const z = 1 / (x * x);
  return (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z / 1680))) / x;
}

/** log Γ(x + d) − log Γ(x) − d·log x. Near x it is summed as a series (Loader, "Fast and accurate computation of binomial probabilities", 2000). */
function curvature(x: number, d: number): number {
  const rest = stirlingRest(x + d) - stirlingRest(x);
  const v = d / (2 * x + d);
  if (Math.abs(v) > 0.01) return (x + d - 0.5) * log((x + d) / x) - d + rest;
  const z = v * v;
  const beyondLinear = 2 * v * z * (1 / 3 + z * (1 / 5 + z * (1 / 7 + z / 9)));
  return (d - 1) * v + (x + d - 0.5) * beyondLinear + rest;
}

export class ModeOffsets {
  private readonly mode: Whole;
  /** The arguments of the gamma functions at the mode. */
  private readonly rising: number[];
  private readonly falling: number[];
  private readonly slope: number;
  private readonly centre: number;
  private readonly width: number;
  private readonly lowest: number;
  private readonly highest: number;

  constructor({ rising, falling, rate, meanOffset, variance }: FactorialLaw) {
    this.mode = narrowed(rising[0]);
    this.rising = rising.map((count) => Number(count + 1n));
    this.falling = falling.map((count) => Number(count + 1n));
    const up = falling.reduce((product, count) => product * (count + 1n), rate[0]);
    const down = rising.reduce((product, count) => product * (count + 1n), rate[1]);
    this.slope = 2n * up < down ? log(quotient(up, down)) : log1p(quotient(up - down, down));

    const spread = Math.sqrt(variance + 0.5);
    this.centre = meanOffset + 0.5;
    this.width = hatWidth(spread);
    // No uniform is small enough to accept a count further out than this.
    const reach = 64 * spread;
    this.lowest = -Math.min(reach, ...rising.map(Number));
    this.highest = Math.min(reach, ...falling.map(Number));
  }

  draw(source: Source): Whole {
    for (;;) {
      const u = source.double();
      const offset = Math.floor(this.centre + (this.width * (source.double() - 0.5)) / u);
      if (offset >= this.lowest && offset <= this.highest && liesUnder(u, this.logRatio(offset))) {
        return add(this.mode, offset);
      }
    }
  }

  /** log P(mode + offset)/P(mode). */
  logRatio(offset: number): number {
    let sum = this.slope * offset;
    for (const x of this.rising) sum -= curvature(x, offset);
    for (const x of this.falling) sum -= curvature(x, -offset);
    return sum;
  }
}
