// The laws that invert their distribution function, and so take one uniform.
import { log } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import type { Twister } from '../twister.js';
import type { Rules } from '../versions/rules.js';
import { overflow, power } from './overflow.js';

export function exponential(source: Source): number {
  return -log(1 - source.double());
}

export function triangular(source: Source, rules: Rules, low: number, high: number, mode?: number): number {
  const u = source.double();
  if (mode !== undefined && high - low === 0) return low;
  const peak = mode === undefined ? 0.5 : (mode - low) / (high - low);
  if (u > peak) return high + (low - high) * rules.root((1 - u) * (1 - peak));
  return low + (high - low) * rules.root(u * peak);
}

export function pareto(source: Twister, rules: Rules, alpha: number): number {
  return source.attempt(() => {
    const value = rules.inversePower(1 - source.double(), 1 / alpha);
    if (value === undefined) throw overflow('paretovariate', 'alpha', alpha);
    return value;
  });
}

export function weibull(source: Twister, alpha: number, beta: number): number {
  return source.attempt(() => {
    const value = power(exponential(source), 1 / beta);
    if (value === undefined) throw overflow('weibullvariate', 'beta', beta);
    return alpha * value;
  });
}
