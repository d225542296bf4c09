// Python raises an exception in several places where IEEE arithmetic would go on with an infinity.
import { pow } from '@samestream/math/internal';
import { invalid } from '@samestream/runtime/internal';

export function overflow(method: string, name: string, value: unknown): Error {
  return invalid('ERR_OUT_OF_RANGE', method, name, 'give a result that a double can hold, as in Python', value);
}

/** Python's `x ** y`, or undefined where that raises. */
export function power(x: number, y: number): number | undefined {
  const value = pow(x, y);
  return Math.abs(value) === Infinity && Number.isFinite(y) ? undefined : value;
}
