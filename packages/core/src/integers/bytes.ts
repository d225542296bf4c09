import { allocate, readCount, type Source } from '@samestream/runtime/internal';

/** `wordsForBytes` says how many 32-bit words so many bytes take. */
export function drawBytes(length: unknown, wordsForBytes: (length: number) => number, source: Source): Uint8Array {
  const bytes = allocate('bytes', Uint8Array, [readCount('bytes', 'length', length)]);
  for (let at = 0, words = wordsForBytes(bytes.length); words > 0; words--) {
    const word = source.int32();
    for (let shift = 0; shift < 32 && at < bytes.length; shift += 8) bytes[at++] = word >> shift;
  }
  return bytes;
}
