// The things to pick or shuffle, with the type that NumPy would give an array of them.
import { type Descr, jsonOf, Opaque } from './formats/cells.js';
import type { Literal } from './input/literal.js';
import { warn } from './messages.js';

export interface Items {
  readonly values: Literal[];
  readonly descr: Descr;
}

function areRows(values: Literal[]): values is Literal[][] {
  const [first] = values;
  return Array.isArray(first) && values.every((row) => Array.isArray(row) && row.length === first.length);
}

function descrOfOne(value: Literal): Descr {
  if (typeof value === 'bigint') {
    if (BigInt.asIntN(64, value) === value) return '<i8';
    return BigInt.asUintN(64, value) === value ? '<u8' : '|O';
  }
  if (typeof value === 'string') return '<U';
  if (typeof value === 'boolean') return '|b1';
  return typeof value === 'number' ? '<f8' : '|O';
}

/** NumPy's promotion, except that a mixture of text and numbers is left as it is. */
function descrOf(leaves: Literal[]): Descr {
  const kinds = new Set<Descr>();
  for (const leaf of leaves) kinds.add(descrOfOne(leaf));
  if (kinds.has('|O') || (kinds.has('<U') && kinds.size > 1)) return '|O';
  if (kinds.size > 1) kinds.delete('|b1');
  if (kinds.size !== 1) return '<f8';
  if (!kinds.has('<U')) return [...kinds][0];
  // A string's length counts some characters twice, so only a longer one needs a true count.
  const widen = (width: number, text: string): number =>
    text.length > width ? Math.max(width, [...text].length) : width;
  return `<U${(leaves as string[]).reduce(widen, 1)}`;
}

function asFloat(value: Literal): number {
  const float = Number(value);
  if (typeof value === 'bigint' && BigInt(float) !== value)
    warn('the items fit no one integer type, so they are floats, as in NumPy, and some are rounded');
  return float;
}

function converted(value: Literal, descr: Descr): Literal {
  if (Array.isArray(value)) return new Opaque(jsonOf(value));
  if (descr === '<f8') return asFloat(value);
  return typeof value === 'boolean' && /^<[iu]/.test(descr) ? BigInt(value) : value;
}

/** As an array, nested lists are axes for as long as they are rectangular. As a Python list, each item stays itself. */
export function toItems(given: Literal[], as: 'array' | 'list'): Items {
  let [leaves, depth] = [given, 1];
  for (; as === 'array' && areRows(leaves); depth++) leaves = leaves.flat();
  const mixed = as === 'list' && leaves.some((leaf) => descrOfOne(leaf) !== descrOfOne(leaves[0]));
  const descr = mixed ? '|O' : descrOf(leaves);
  const convert = (values: Literal[], left: number): Literal[] =>
    values.map((value) => (left > 1 ? convert(value as Literal[], left - 1) : converted(value, descr)));
  return { values: convert(given, depth), descr };
}
