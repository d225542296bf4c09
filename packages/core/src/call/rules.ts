/** The largest mean whose counts fit 64 bits with ten standard deviations to spare. */
export const MAX_POISSON_MEAN = 9223372006484771000;

/** The values that a parameter may take: a closed interval, with the exceptions that NumPy makes. */
export interface Rule {
  /** Completes "must …". */
  readonly text: string;
  readonly min: number;
  readonly max: number;
  readonly allowsNaN: boolean;
  readonly refusesMinusZero: boolean;
  /** Whether values are integers, which may be bigints up to 2^63 − 1. */
  readonly whole: boolean;
}

function rule(text: string, min: number, max: number, flags: Partial<Rule> = {}): Rule {
  return { text, min, max, allowsNaN: false, refusesMinusZero: false, whole: false, ...flags };
}

const TINIEST = Number.MIN_VALUE;

/** A bound of `integers`. Its range depends on the dtype. It stands apart so that a bundle can hold it alone. */
export const BOUND: Rule = /* @__PURE__ */ rule('be a whole number', -Infinity, Infinity, { whole: true });

export const RULES = /* @__PURE__ */ (() => ({
  any: rule('be a number', -Infinity, Infinity, { allowsNaN: true }),
  finite: rule('be finite', -Number.MAX_VALUE, Number.MAX_VALUE),
  notNegative: rule('not be negative', 0, Infinity, { allowsNaN: true }),
  /** NumPy tests the sign bit. */
  unsigned: rule('not be negative', 0, Infinity, { allowsNaN: true, refusesMinusZero: true }),
  positive: rule('be positive', TINIEST, Infinity, { allowsNaN: true }),
  positiveNumber: rule('be positive', TINIEST, Infinity),
  aboveOne: rule('be greater than 1', 1.0000000000000002, Infinity),
  probability: rule('be from 0 to 1', 0, 1),
  positiveProbability: rule('be above 0 and at most 1', TINIEST, 1),
  probabilityBelowOne: rule('be at least 0 and below 1', 0, 0.9999999999999999),
  weight: rule('be a probability', 0, Number.MAX_VALUE),
  poissonMean: rule(`be from 0 to ${MAX_POISSON_MEAN}`, 0, MAX_POISSON_MEAN),
  count: rule('be a whole number from 0 to 2^63 - 1', 0, Infinity, { whole: true }),
  positiveCount: rule('be a whole number from 1 to 2^63 - 1', 1, Infinity, { whole: true }),
}))();

/** Whether a number obeys a rule as it stands. Integers past 2^53 do not: they must first become bigints. */
export function obeys(rule: Rule, x: number): boolean {
  if (rule.whole && !Number.isSafeInteger(x)) return false;
  if (x >= rule.min && x <= rule.max) return x !== 0 || !rule.refusesMinusZero || 1 / x > 0;
  return rule.allowsNaN && Number.isNaN(x);
}
