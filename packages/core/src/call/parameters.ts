// Reads and checks the values of parameters.
import {
  allocate,
  checkPlain,
  INT64_MAX,
  invalid,
  isData,
  isNdArray,
  narrowed,
  nest,
  readTensor,
  type Tensor,
  typeName,
  type Whole,
} from '@samestream/runtime/internal';
import { BOUND, obeys, type Rule } from './rules.js';

export interface Values<D = Float64Array | Whole[]> extends Tensor<D> {
  /** Whether it came as an NdArray, which makes the result one. */
  readonly wrapped: boolean;
  readonly extremes?: readonly [least: number, greatest: number];
}

/** One checked value: a bigint only if the rule is for integers and a number would not be safe. */
export function readValue(method: string, name: string, rule: Rule, value: unknown): Whole {
  if (typeof value === 'number' && obeys(rule, value)) return rule.whole ? value + 0 : value;
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    if (isData(value)) throw invalid('ERR_SHAPE', method, name, 'be rectangular', value);
    throw invalid('ERR_INVALID_TYPE', method, name, 'be a number or an array of numbers', value);
  }
  if (!rule.whole) {
    if (obeys(rule, Number(value))) return Number(value);
  } else if (typeof value === 'bigint' || Number.isInteger(value)) {
    if (rule === BOUND || (value >= rule.min && value <= INT64_MAX)) return narrowed(BigInt(value));
  }
  throw invalid('ERR_OUT_OF_RANGE', method, name, rule.text, value);
}

/**
 * A parameter of any shape. A Float64Array is used where it lies; reading the result runs no code of the user's.
 * `screen` is a quicker check, which may fail values that are good.
 */
export function readValues(
  method: string,
  name: string,
  rule: Rule,
  value: unknown,
  screen?: (rule: Rule, data: Float64Array) => Values['extremes'],
): Values {
  const wrapped = isNdArray(value);
  if (!wrapped && !isData(value)) {
    const one = readValue(method, name, rule, value);
    return { data: typeof one === 'number' ? Float64Array.of(one) : [one], shape: [], wrapped };
  }
  const { data, shape } = readTensor(method, name, value);
  const kind = typeName(data);
  if (kind !== undefined && !kind.startsWith('Big')) {
    const numbers =
      kind === 'Float64Array' && !rule.whole ? (data as Float64Array) : new Float64Array(data as Int32Array);
    const extremes = screen?.(rule, numbers);
    if (extremes || allObey(rule, numbers)) return { data: numbers, shape, wrapped, extremes };
  }
  let values: Float64Array | Whole[] = allocate(method, Float64Array, shape);
  for (let i = 0; i < values.length; i++) {
    const checked = readValue(method, name, rule, data[i]);
    if (typeof checked === 'bigint' && !Array.isArray(values)) {
      checkPlain(method, [values.length], new BigInt64Array());
      values = nest(values, [values.length]) as Whole[];
    }
    values[i] = checked;
  }
  return { data: values, shape, wrapped };
}

/** If the rule is for integers, this also turns −0 into 0. */
function allObey(rule: Rule, values: Float64Array): boolean {
  const { min, max, whole } = rule;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    if (x > min && x < max && (!whole || (x | 0) === x) && x !== 0) continue;
    if (!obeys(rule, x)) return false;
    if (whole) values[i] = x + 0;
  }
  return true;
}

/** A parameter that is not for integers, with exactly so many dimensions. */
export function readReals(
  method: string,
  name: string,
  rule: Rule,
  value: unknown,
  dimensions: 1 | 2,
): Values<Float64Array> {
  return withDimensions(method, name, readValues(method, name, rule, value), dimensions, value) as Values<Float64Array>;
}

export function withDimensions(
  method: string,
  name: string,
  values: Values,
  dimensions: number,
  given: unknown,
): Values {
  if (values.shape.length === dimensions) return values;
  const form = ['a single number', 'a flat array', 'an array of two dimensions'][dimensions];
  throw invalid('ERR_SHAPE', method, name, `be ${form}`, given);
}

/** The sum with Kahan's compensation, by which NumPy judges probabilities. */
export function compensatedSum(values: Float64Array): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const term = values[i] - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}
