// Checks of the arguments that several methods share.
import { failure, invalid, isBag, show, type Whole } from '@samestream/runtime/internal';

export const TWO_TO_53 = 0x20000000000000;

/** Python's methods have no `size`, so an argument too many would otherwise pass for one. */
export function refuseSpare(method: string, spare: readonly unknown[]): void {
  if (spare.length > 0 && spare[0] !== undefined) throw spareArgument(method, spare[0]);
}

function spareArgument(method: string, value: unknown): Error {
  return failure('ERR_INVALID_TYPE', method, `there must be no more arguments than in Python, got also ${show(value)}`);
}

export function wrongType(method: string, name: string, rule: string, value: unknown): Error {
  return invalid('ERR_INVALID_TYPE', method, name, isBag(value) ? `${rule}, given by position` : rule, value);
}

export function readReal(method: string, name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(method, name, 'be a number', value);
  return value;
}

/** For a parameter that Python divides by. */
export function readDivisor(method: string, name: string, value: unknown): number {
  if (value === 0) throw invalid('ERR_OUT_OF_RANGE', method, name, 'not be 0', value);
  return readReal(method, name, value);
}

export function readInteger(method: string, name: string, value: unknown): Whole {
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'number') throw wrongType(method, name, 'be a whole number or a bigint', value);
  if (!Number.isInteger(value)) throw invalid('ERR_OUT_OF_RANGE', method, name, 'be a whole number', value);
  if (Math.abs(value) > TWO_TO_53) {
    throw invalid('ERR_UNSAFE_INTEGER', method, name, 'be a bigint past 2^53, where numbers are rounded', value);
  }
  return value + 0;
}

export function readNatural(method: string, name: string, value: unknown): Whole {
  const integer = readInteger(method, name, value);
  if (integer < 0) throw invalid('ERR_OUT_OF_RANGE', method, name, 'not be negative', value);
  return integer;
}
