/** The `code` of an error. The first three belong to `TypeError`s and the others to `RangeError`s. */
export type ErrorCode =
  | 'ERR_INVALID_TYPE'
  | 'ERR_UNKNOWN_OPTION'
  | 'ERR_UNSUPPORTED'
  | 'ERR_OUT_OF_RANGE'
  | 'ERR_SHAPE'
  | 'ERR_TOO_LARGE'
  | 'ERR_UNSAFE_INTEGER'
  | 'ERR_NO_ANSWER'
  | 'ERR_INVALID_STATE'
  | 'ERR_STREAM_MISMATCH'
  | 'ERR_UNKNOWN_STREAM';

const TYPE_ERRORS: readonly ErrorCode[] = ['ERR_INVALID_TYPE', 'ERR_UNKNOWN_OPTION', 'ERR_UNSUPPORTED'];

export function failure(code: ErrorCode, method: string, message: string): Error {
  const Kind = TYPE_ERRORS.includes(code) ? TypeError : RangeError;
  return Object.assign(new Kind(`${method}: ${message}`), { code });
}

/** An error that reads "method: name must rule, got value". */
export function invalid(code: ErrorCode, method: string, name: string, rule: string, value: unknown): Error {
  return failure(code, method, `${name} must ${rule}, got ${show(value)}`);
}

/** A short, one-line picture of any value. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'bigint') return BigInt.asIntN(300, value) === value ? `${value}n` : 'a huge bigint';
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (!Array.isArray(value)) return `an object (${value.constructor?.name ?? 'Object'})`;
  if (depth > 1) return '[…]';
  return `[${value
    .slice(0, 6)
    .map((item) => show(item, depth + 1))
    .join(', ')}${value.length > 6 ? ', …' : ''}]`;
}

/** Thrown in mid-draw by code that does not know which method was called. The method rewinds, and words the error. */
export class Refusal {
  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
  ) {}
}

/** For a loop that NumPy would never leave. `remedy` is a call or a stream that works. */
export function noAnswer(remedy: string): Refusal {
  return new Refusal('ERR_NO_ANSWER', `this stream's algorithm does not finish, in NumPy either; use ${remedy}`);
}

/**
 * How many cheap trials to make before giving up, when each has this chance. The larger number is more than NumPy makes
 * in a quarter of a second. It is a count and not a time, so that every machine gives up at the same point.
 */
export function patience(chance: number): number {
  return chance < 1e-10 ? 1e6 : 3e7;
}
