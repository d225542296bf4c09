// Reads the fields of a state that came from outside, with errors that name the field.
import { type Bag, failure, invalid, isBag, isData, show } from '@samestream/runtime/internal';

/** A value somewhere inside a state or a snapshot. */
export class Field {
  constructor(
    readonly method: string,
    readonly path: string,
    readonly value: unknown,
  ) {}

  refuse(rule: string): Error {
    return invalid('ERR_INVALID_STATE', this.method, this.path, rule, this.value);
  }

  get(key: string): Field {
    if (!isBag(this.value)) throw invalid('ERR_INVALID_TYPE', this.method, this.path, 'be a dictionary', this.value);
    return new Field(
      this.method,
      `${this.path}.${key}`,
      Object.hasOwn(this.value, key) ? (this.value as Bag)[key] : undefined,
    );
  }

  items(length?: number): Field[] {
    const { value } = this;
    if (!isData(value) || (length !== undefined && value.length !== length)) {
      throw this.refuse(length === undefined ? 'be a list' : `be a list of ${length} integers`);
    }
    return Array.from(value as unknown[], (item, i) => new Field(this.method, `${this.path}[${i}]`, item));
  }

  /** A non-negative integer, given as a bigint, a safe number or decimal text. */
  integer(bits = Infinity): bigint {
    const { value } = this;
    if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER) {
      throw roundedIntegers(this.method, `${this.path} is ${show(value)}`);
    }
    const exact =
      typeof value === 'bigint' || Number.isInteger(value) || (typeof value === 'string' && /^\d+$/.test(value));
    const integer = exact ? BigInt(value as bigint | number | string) : -1n;
    if (integer >= 0n && (bits === Infinity || integer >> BigInt(bits) === 0n)) return integer;
    throw this.refuse(bits === Infinity ? 'be a non-negative integer' : `be an integer from 0 to 2^${bits} - 1`);
  }

  upTo(max: number): number {
    const integer = this.integer();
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

export function roundedIntegers(method: string, evidence: string): Error {
  const advice = 'pass the text that Python wrote, without JSON.parse, or write the integers as strings';
  return failure('ERR_INVALID_STATE', method, `the integers were rounded to doubles (${evidence}); ${advice}`);
}
