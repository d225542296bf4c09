// Reads the fields of a state that came from outside, with errors that name the field.
import { type Bag, invalid, isBag, isData, isNdArray } from '@samestream/runtime/internal';
import { ELLIPSIS, INTEGER, unquoted } from './literal.js';
import { type Reading, roundedIntegers } from './rounding.js';
import { unreadable } from './text.js';

/** A value somewhere inside a state or a snapshot. */
export class Field {
  /** Kept because finding it out costs more than the rest of `get`. */
  private isDictionary = false;

  constructor(
    readonly reading: Reading,
    readonly path: string,
    readonly value: unknown,
  ) {}

  refuse(rule: string): Error {
    return invalid('ERR_INVALID_STATE', this.reading.method, this.path, rule, this.value);
  }

  get(key: string): Field {
    const { reading, path, value } = this;
    this.isDictionary ||= isBag(value);
    if (!this.isDictionary) throw invalid('ERR_INVALID_TYPE', reading.method, path, 'be a dictionary', value);
    return new Field(reading, `${path}.${key}`, Object.hasOwn(value as Bag, key) ? (value as Bag)[key] : undefined);
  }

  items(length?: number): Field[] {
    const { reading, path } = this;
    const value = isNdArray(this.value) ? this.value.data : unquoted(this.value);
    if (Array.isArray(value) && value.length < 1000 && value.includes(ELLIPSIS)) {
      const line = 'json.dumps(state, default=lambda array: array.tolist())';
      throw unreadable(reading.method, `${path} was printed with ... in place of numbers; in Python, save ${line}`);
    }
    if (!isData(value) || (length !== undefined && value.length !== length)) {
      throw this.refuse(length === undefined ? 'be a list' : `be a list of ${length} integers`);
    }
    return Array.from(value as unknown[], (item, i) => new Field(reading, `${path}[${i}]`, item));
  }

  /** A non-negative integer, given as a bigint, a safe number, or decimal or hexadecimal text. */
  integer(bits = Infinity): bigint {
    const { reading, value } = this;
    if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER) {
      throw roundedIntegers(reading.method, `${this.path} is ${value}`);
    }
    const isString = typeof value === 'string';
    const exact = isString ? INTEGER.test(value) : typeof value === 'bigint' || Number.isInteger(value);
    const integer = exact ? BigInt(value as bigint | number | string) : -1n;
    if (integer < 0n || (bits < Infinity && integer >> BigInt(bits) !== 0n)) {
      const rule = bits < Infinity ? `be an integer from 0 to 2^${bits} - 1` : 'be a non-negative integer';
      throw this.refuse(isString ? `${rule}, in decimal or after 0x` : rule);
    }
    if (bits < Infinity && integer > 0x1fffffffffffffn) reading.large.push([integer, reading.isText && !isString]);
    return integer;
  }

  upTo(max: number): number {
    const { value } = this;
    const integer = typeof value === 'number' && value === value >>> 0 ? value : this.integer();
    if (integer > max) throw this.refuse(`be an integer from 0 to ${max}`);
    return Number(integer);
  }

  flag(): boolean {
    return typeof this.value === 'boolean' ? this.value : this.upTo(1) === 1;
  }

  finite(): number {
    if (typeof this.value !== 'number' || !Number.isFinite(this.value)) throw this.refuse('be a finite number');
    return this.value;
  }

  words64(length: number): bigint[] {
    return this.items(length).map((item) => item.integer(64));
  }
}
