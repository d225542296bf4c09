// The details in which Generator differs from RandomState, in laws that the two share.
import {
  type BinomialRules,
  type BinomialSampler,
  type Bounded,
  BY_LOG1P,
  byCholesky,
  byEigh,
  bySvd,
  type Factorise,
  failuresInDoubles,
  type LogseriesRules,
  type MultinomialSampler,
  multinomialBy,
} from '@samestream/core/internal';
import { COMPLEMENT_BY_EXPM1 } from './laws/power.js';
import { lemire } from './picks/lemire.js';

export function binomialRules(): BinomialRules {
  return { logComplement: BY_LOG1P, skipsZero: true, failures: failuresInDoubles, leading: 13860, sign: -1 };
}

export function logseriesRules(): LogseriesRules {
  return { logComplement: BY_LOG1P, complementExp: COMPLEMENT_BY_EXPM1 };
}

export function bounded(): Bounded {
  return lemire;
}

export function multinomial({ binomial }: { binomial: BinomialSampler }): MultinomialSampler {
  return multinomialBy(binomial);
}

export function factorisations(): Readonly<Record<string, Factorise>> {
  return { svd: bySvd('left'), eigh: byEigh, cholesky: byCholesky };
}
