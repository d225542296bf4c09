import type { Finding, Subject } from './examine.js';

/** Known faults, which show that the tests can fail. */
export const MUST_REJECT: readonly (readonly [Subject, string])[] = [
  ['RandomState', 'hypergeometric(2^48, 2^47, 12)'],
  ['RandomState', 'dirichlet([0.0001, 0.0001, 0.0001, 0.0001]), component 3'],
  ['Generator', 'poisson(1e16)'],
  ['Generator', 'wald(1e16, 1)'],
  ['Generator', 'zipf(1.05)'],
];

/** What is amiss about a finding, if anything. */
export function complaint(subject: Subject, name: string, { verdict, warned }: Finding): string | undefined {
  if (subject === 'corrected-1' && verdict !== 'passes') return `corrected-1 is rejected at ${name}`;
  if (subject === 'RandomState' && verdict === 'rejected' && !warned)
    return `RandomState is wrong without a warning at ${name}`;
  const known = MUST_REJECT.some(([which, regime]) => which === subject && regime === name);
  return known && verdict !== 'rejected' ? `the known fault of ${subject} at ${name} went unseen` : undefined;
}
