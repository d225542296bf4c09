// Binomial variates. Counts are exact integers and everything else is a double, as in Python.
import { log } from '@samestream/math/internal';
import { adviseOnce, invalid, type Source, type Whole } from '@samestream/runtime/internal';
import { readNatural, readReal } from '../checks.js';
import { minus, plus } from '../integers/exact.js';
import { lgamma } from '../math/lgamma.js';
import { log2 } from '../math/log2.js';

const METHOD = 'binomialvariate';
const ROUNDING =
  "past n = 1e13 rounding distorts the distribution. These are Python's numbers; for the right distribution use " +
  "the binomial of pin('corrected-1').";

export function binomialvariate(source: Source, trials: unknown, chance: unknown): Whole {
  const n = readNatural(METHOD, 'n', trials);
  const p = readReal(METHOD, 'p', chance);
  if (n > 1e300) throw invalid('ERR_TOO_LARGE', METHOD, 'n', 'be at most 1e300', n);
  if (!(p >= 0 && p <= 1)) throw invalid('ERR_OUT_OF_RANGE', METHOD, 'p', 'be from 0 to 1', p);
  if (n > 1e13 && p > 0 && p < 1) adviseOnce(METHOD, ROUNDING);
  const count = successes(source, n, p);
  return typeof n === 'bigint' ? BigInt(count) : Number(count);
}

function successes(source: Source, n: Whole, p: number): Whole {
  if (p === 0 || p === 1) return p === 0 ? 0 : n;
  if (Number(n) === 1) return source.double() < p ? 1 : 0;
  if (p > 0.5) return minus(n, successes(source, n, 1 - p));
  return Number(n) * p < 10 ? byWaiting(source, n, p) : byRejection(source, n, p);
}

/** Counts the geometric runs of failures that fit in n trials: the waiting-time method of Devroye. */
function byWaiting(source: Source, n: Whole, p: number): number {
  const rate = log2(1 - p);
  if (rate === 0) return 0;
  for (let count = 0, left = n; ; count++) {
    const failures = Math.floor(log2(source.double()) / rate);
    if (failures >= left) return count;
    left = minus(minus(left, failures), 1);
  }
}

/** Hörmann, "The generation of binomial random variates" (1993), algorithm BTRS. */
function byRejection(source: Source, n: Whole, p: number): number {
  const mean = Number(n) * p;
  const deviation = Math.sqrt(mean * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  for (;;) {
    const u = source.double() - 0.5;
    const toEdge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / toEdge + b) * u + (mean + 0.5));
    if (k < 0 || k > n) continue;
    const v = source.double();
    if (toEdge >= 0.07 && v <= 0.92 - 4.2 / b) return k;
    const hat = ((2.83 + 5.1 / b) * deviation) / (a / (toEdge * toEdge) + b);
    if (log(v * hat) <= logRatioToMode(n, p, k)) return k;
  }
}

function logRatioToMode(n: Whole, p: number, k: number): number {
  const mode = Math.floor(Number(plus(n, 1)) * p);
  const atMode = logFactorial(mode) + logFactorial(minus(n, mode));
  return atMode - logFactorial(k) - logFactorial(minus(n, k)) + (k - mode) * log(p / (1 - p));
}

function logFactorial(n: Whole): number {
  return lgamma(Number(plus(n, 1)));
}
