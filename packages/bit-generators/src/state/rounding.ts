// Notices a state whose integers went through doubles and came out looking like integers again.
import { warn } from '@samestream/runtime/internal';
import { unreadable } from './text.js';

/** One call of a function that reads a state. */
export interface Reading {
  readonly method: string;
  readonly isText: boolean;
  /** The words past 2^53 read so far, and whether each stood in text without quotes, where JSON.parse would round it. */
  readonly large: [word: bigint, isBare: boolean][];
}

const ADVICE = 'pass the text that Python wrote, without JSON.parse, or write the integers as strings';

export function roundedIntegers(method: string, evidence: string): Error {
  return unreadable(method, `the integers were rounded to doubles (${evidence}); ${ADVICE}`);
}

/** JavaScript writes a rounded 64-bit word with the fewest digits that identify the double, and then zeros. */
function isPadded(word: bigint): boolean {
  return word >> 70n === 0n && String(Number(word)) === String(word);
}

/** Outside bare text, a word of few bits, such as a key of 2^63, is taken to be somebody's choice. */
function looksRounded([word, isBare]: Reading['large'][number]): boolean {
  const double = Number(word);
  return isPadded(word) || (BigInt(double) === word && (isBare || Math.fround(double) !== double));
}

/** One true 64-bit word in 200 looks rounded by chance. A new Philox has only two large ones, so it gets a warning. */
export function checkRounding({ method, large }: Reading): void {
  if (large.length === 0 || !large.every(looksRounded)) return;
  const evidence = `all the large ones look so, like ${large[0][0]}`;
  if (large.length >= 3 && large.every(([word, isBare]) => isBare && isPadded(word))) {
    throw roundedIntegers(method, evidence);
  }
  warn(method, `the integers may have been rounded to doubles (${evidence}); if so, ${ADVICE}.`);
}

/** Doubles hold the 32-bit words of MT19937, but float32 does not, nor the nine digits with which NumPy prints floats. */
export function checkKeyRounding({ method }: Reading, key: readonly number[]): void {
  const large = key.filter((word) => word > 0x80000000);
  if (large.length > 16 && (large.every((word) => word % 10 === 0) || large.every((word) => word % 256 === 0))) {
    warn(method, `the key may have been rounded (all its large words look so, like ${large[0]}); keep it as integers.`);
  }
}
