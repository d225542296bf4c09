import { log } from '@samestream/math/internal';

/** log k! for k up to 125, which NumPy takes from a table rather than from Stirling's series. */
export function exactLogFactorials(): Float64Array {
  let factorial = 1n;
  return new Float64Array(126).map((_, k) => {
    factorial *= BigInt(k || 1);
    return log(Number(factorial));
  });
}
