// How WebAssembly is spelt in the source, so that gzip leaves little of it. The build does the spelling, and imports
// this file too.
//
// A common phrase or byte is one letter, and any other is a prefix and a letter. Repeated bytes thus stay repeated text.
// Doubles and names are written plainly, which repeats them from the TypeScript. Any order of the letters and the phrases
// is correct: this one came from a search for the smallest gzipped `defaultRng`.

export const LETTERS = ',B=s{a)(hon+_&c41m-7bu:}d0i92lgx;.6C$k!>]TpPF8D*?E5|L<[wyQrte3f/ zAUKN%GVRI^HvXjYZJMSOWq';
export const PREFIXES = '#@`';

/** Every other byte follows these, in ascending order. */
const COMMON = [
  32,
  [253, 206, 1],
  1,
  253,
  192,
  65,
  4,
  34,
  107,
  3,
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
  [253, 236, 1],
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
  [12, 1, 11],
  136,
  [253, 0, 4, 0],
  126,
  101,
  113,
  109,
  27,
  40,
  248,
  18,
  [54, 2, 0],
  17,
  108,
  [255, 255, 255, 255],
  20,
  111,
  161,
  72,
  19,
  [65, 0],
  78,
  [65, 2, 116],
];

/** The bytes that each letter stands for, and then each letter after each prefix. */
export function phrases(): (number | number[])[] {
  return [...new Set([...COMMON, ...Array(256).keys()])];
}

/** `~x~` is the instruction for a vector of two x, `~x@` that for one x, and `~x#` the name x. */
export function readSpelling(text: string): Uint8Array<ArrayBuffer> {
  const ranked = phrases();
  const parts = Array.from(text.matchAll(/~(.+?)([~@#])|([#@`]?)(.)/g), ([, plain, end, prefix, letter]) => {
    if (!plain) return ranked[(prefix ? PREFIXES.indexOf(prefix) + 1 : 0) * LETTERS.length + LETTERS.indexOf(letter)];
    if (end === '#') return [plain.length, ...Array.from(plain, (character) => character.charCodeAt(0))];
    const bytes = new Uint8Array(Float64Array.of(Number(plain)).buffer);
    return end === '~' ? [253, 12, ...bytes, ...bytes] : [68, ...bytes];
  });
  return new Uint8Array(parts.flat());
}
