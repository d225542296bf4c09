// Python's own `math.lgamma`: the approximation of Lanczos (1964), as a ratio of polynomials with Boost's parameters.
import { log } from '@samestream/math/internal';

const SHIFT = 6.02468004077673;
const NUMERATOR = [
  23531376880.41076, 42919803642.6491, 35711959237.35567, 17921034426.03721, 6039542586.352028, 1439720407.3117216,
  248874557.86205417, 31426415.585400194, 2876370.6289353725, 186056.26539522348, 8071.672002365816, 210.82427775157936,
  2.5066282746310002,
];
const DENOMINATOR = [
  0, 39916800, 120543840, 150917976, 105258076, 45995730, 13339535, 2637558, 357423, 32670, 1925, 66, 1,
];

/** From 5 up, the polynomial divided by x^12, which cannot overflow. */
function polynomial(coefficients: readonly number[], x: number): number {
  return x < 5
    ? coefficients.reduceRight((sum, next) => sum * x + next)
    : coefficients.reduce((sum, next) => sum / x + next);
}

/** For a whole x from 1 up. */
export function lgamma(x: number): number {
  if (x <= 2) return 0;
  return log(polynomial(NUMERATOR, x) / polynomial(DENOMINATOR, x)) - SHIFT + (x - 0.5) * (log(x + SHIFT - 0.5) - 1);
}
