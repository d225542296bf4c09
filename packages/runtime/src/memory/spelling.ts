// How WebAssembly is spelt in the source. The build imports this file too.
//
// A common byte is one letter, and any other is a prefix and a letter. Repeated bytes thus stay repeated text, and the
// commonest get the letters that are commonest in minified JavaScript. gzip leaves a third less than it does of base64.

/** The last two are the prefixes. */
const LETTERS = 'te,rn()iso=a. l0fhuc1;{}d:[]m+2-pg>643bw&*y9F?57v8<NA!M|/_ERxIkOS$TGPBjzLCUqDVHYKWJZX^Q%~#@';
const PAGE = LETTERS.length - 2;

/** Commonest first. */
const COMMON = [
  0, 32, 253, 1, 4, 12, 2, 255, 3, 65, 34, 240, 33, 11, 6, 5, 242, 63, 241, 106, 7, 8, 85, 64, 9, 16, 13, 66, 128, 10,
  127, 14, 15, 17, 116, 23, 124, 21, 248, 57, 110, 191, 20, 68, 18, 230, 192, 78, 73, 206, 101, 236, 59, 67, 160, 72,
  162, 136,
];

function ranking(): number[] {
  return [...new Set([...COMMON, ...Array(256).keys()])];
}

export function spell(bytes: Uint8Array): string {
  const ranked = ranking();
  const ranks = Array.from(bytes, (byte) => ranked.indexOf(byte));
  return ranks
    .map((rank) => (rank < PAGE ? '' : LETTERS[PAGE + Math.floor(rank / PAGE) - 1]) + LETTERS[rank % PAGE])
    .join('');
}

export function readSpelling(text: string): Uint8Array<ArrayBuffer> {
  const ranked = ranking();
  const bytes: number[] = [];
  let skipped = 0;
  for (const letter of text) {
    const at = LETTERS.indexOf(letter);
    if (at < PAGE) bytes.push(ranked[skipped + at]);
    skipped = Math.max(0, at + 1 - PAGE) * PAGE;
  }
  return new Uint8Array(bytes);
}
