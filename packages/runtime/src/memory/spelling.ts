// How WebAssembly is spelt in the source, so that gzip leaves little of it. The build does the spelling, and imports
// this file too.
//
// A common phrase or byte is one letter, and any other is a prefix and a letter. Repeated bytes thus stay repeated text,
// and the commonest get the letters that are commonest in minified JavaScript. A double is written in decimal, which
// repeats the same constant in the TypeScript.

export const LETTERS = 'te,rn()iso=a. l0fhuc1;{}d:[]m+2-pg>643bw&*y9F?57v8<NA!M|/_ERxIkOS$TGPBjzLCUqDVHYKWJZX^Q%';
export const PREFIXES = '#@`';

/** Commonest first. */
const COMMON = [
  32,
  0,
  1,
  253,
  3,
  65,
  4,
  34,
  2,
  11,
  33,
  5,
  255,
  [0, 0, 0],
  12,
  106,
  7,
  66,
  [253, 240, 1],
  [253, 242, 1],
  13,
  9,
  64,
  127,
  128,
  10,
  6,
  [253, 241, 1],
  16,
  8,
  116,
  162,
  124,
  14,
  15,
  160,
  136,
  21,
  126,
  101,
  113,
  109,
  27,
  40,
  248,
  18,
  73,
  17,
  108,
  [253, 0, 4],
  20,
  97,
  41,
  72,
  19,
  54,
  78,
  236,
  107,
  192,
  240,
  242,
  241,
];

/** The bytes that each letter stands for, and then each letter after each prefix. */
export function phrases(): (number | number[])[] {
  return [...new Set([...COMMON, ...Array(256).keys()])];
}

/** `~x~` is the instruction for a vector of two x, and `~x@` that for one x. */
export function readSpelling(text: string): Uint8Array<ArrayBuffer> {
  const ranked = phrases();
  const parts = Array.from(text.matchAll(/~(.+?)([~@])|([#@`]?)(.)/g), ([, number, end, prefix, letter]) => {
    if (!number) return ranked[(prefix ? PREFIXES.indexOf(prefix) + 1 : 0) * LETTERS.length + LETTERS.indexOf(letter)];
    const bytes = new Uint8Array(Float64Array.of(Number(number)).buffer);
    return end === '~' ? [253, 12, ...bytes, ...bytes] : [68, ...bytes];
  });
  return new Uint8Array(parts.flat());
}
