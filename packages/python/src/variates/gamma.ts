// Gamma variates of scale 1, and the beta that two of them make.
import { exp, log, pow } from '@samestream/math/internal';
import { invalid, type Source } from '@samestream/runtime/internal';
import { readReal } from '../checks.js';
import type { Rules } from '../versions/rules.js';

const E = 2.718281828459045;
const LOG_4 = 1.3862943611198906;
/** 1 + log 4.5. */
const SQUEEZE = 2.504077396776274;

export function readPositive(method: string, name: string, value: unknown): number {
  const real = readReal(method, name, value);
  if (real <= 0) throw invalid('ERR_OUT_OF_RANGE', method, name, 'be positive', value);
  return real;
}

export function readShape(method: string, name: string, value: unknown): number {
  const shape = readPositive(method, name, value);
  if (Number.isFinite(2 * shape)) return shape;
  throw invalid('ERR_NO_ANSWER', method, name, 'be a number below 2^1023, or Python never returns', value);
}

export function gamma(source: Source, rules: Rules, shape: number): number {
  if (shape === 1) return rules.unitGamma(source);
  return shape > 1 ? aboveOne(source, shape) : belowOne(source, shape);
}

/** Cheng, "The generation of gamma variables with non-integral shape parameter" (1977), algorithm GB. */
function aboveOne(source: Source, shape: number): number {
  const spread = Math.sqrt(2 * shape - 1);
  for (;;) {
    const u = source.double();
    if (u <= 1e-7 || u >= 0.9999999) continue;
    const height = u * u * (1 - source.double());
    const logistic = log(u / (1 - u)) / spread;
    const x = shape * exp(logistic);
    const bound = shape - LOG_4 + (shape + spread) * logistic - x;
    if (bound + SQUEEZE - 4.5 * height >= 0 || bound >= log(height)) return x;
  }
}

/** Ahrens and Dieter, "Computer methods for sampling from gamma, beta, Poisson and binomial distributions" (1974), GS. */
function belowOne(source: Source, shape: number): number {
  const area = (E + shape) / E;
  for (;;) {
    const share = area * source.double();
    const inHead = share <= 1;
    const x = inHead ? pow(share, 1 / shape) : -log((area - share) / shape);
    if (source.double() <= (inHead ? exp(-x) : pow(x, shape - 1))) return x;
  }
}

export function betaByGammas(source: Source, rules: Rules, alpha: number, beta: number): number {
  const first = gamma(source, rules, alpha);
  return first === 0 ? 0 : first / (first + gamma(source, rules, beta));
}
