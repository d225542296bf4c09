import { INT64_MAX, type Whole } from '@samestream/runtime/internal';

/** The rule that ties the parameters of a hypergeometric together. */
export function urnObjection(good: Whole, bad: Whole, sample: Whole): string | undefined {
  const small = typeof good === 'number' && typeof bad === 'number' && good + bad < 9e15;
  const total = small ? good + bad : BigInt(good) + BigInt(bad);
  if (!small && total > INT64_MAX) return 'ngood + nbad must be at most 2^63 - 1';
  return sample > total ? 'nsample must be at most ngood + nbad' : undefined;
}
