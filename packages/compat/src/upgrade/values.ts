// Copies and compares the arguments and results of calls.
import { isBag, isData, isNdArray, MAX_DIMENSIONS, NdArray } from '@samestream/runtime/internal';

/** Copies arrays to any depth, and keeps everything else. */
export function copyOf(value: unknown, depth = 0): unknown {
  if (isNdArray(value)) return new NdArray(copyOf(value.data, MAX_DIMENSIONS - 1) as unknown[], value.shape);
  if (!isData(value) || depth === MAX_DIMENSIONS) return value;
  // Node's Buffer overrides slice with a view.
  if (!Array.isArray(value))
    return (Object.getPrototypeOf(Int8Array.prototype) as Int8Array).slice.call(value as Int8Array);
  return value.map((item) => copyOf(item, depth + 1));
}

/** Arguments on which a call can be made again, even if it writes to them. */
export function spareArguments(method: string, args: readonly unknown[]): unknown[] {
  return args.map((arg, i) => {
    if (isBag(arg) && arg.out !== undefined) return { ...arg, out: copyOf(arg.out) };
    return method === 'shuffle' && i === 0 ? copyOf(arg) : arg;
  });
}

/** The values of a result in row-major order. */
export function flatten(value: unknown, depth = 0): ArrayLike<unknown> {
  const data = isNdArray(value) ? value.data : value;
  if (!isData(data) || depth === MAX_DIMENSIONS) return [data];
  return Array.isArray(data) ? data.flatMap((item) => Array.from(flatten(item, depth + 1))) : data;
}

/** Where two results first differ, or −1. */
export function firstDifference(a: unknown, b: unknown): number {
  const [left, right] = [flatten(a), flatten(b)];
  for (let i = 0; i < Math.max(left.length, right.length); i++) if (!Object.is(left[i], right[i])) return i;
  return -1;
}
