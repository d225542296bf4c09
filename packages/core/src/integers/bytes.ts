import { allocate, readCount, type Source } from '@samestream/runtime/internal';

/** `wordsForBytes` says how many 32-bit words so many bytes take. */
export function drawBytes(length: unknown, wordsForBytes: (length: number) => number, source: Source): Uint8Array {
  const bytes = allocate('bytes', Uint8Array, [readCount('bytes', 'length', length)]);
  let at = bytes.length > 256 ? copyWords(source, new DataView(bytes.buffer)) : 0;
  for (let words = wordsForBytes(bytes.length) - at / 4; words > 0; words--) {
    const word = source.int32();
    for (let shift = 0; shift < 32 && at < bytes.length; shift += 8) bytes[at++] = word >> shift;
  }
  return bytes;
}

/** Copies words straight from the source's blocks, but for the last few. Gives the number of bytes that it wrote. */
function copyWords(source: Source, view: DataView): number {
  const last = view.byteLength - 12;
  let at = 0;
  while (at <= last) {
    // An ordinary draw uses up a waiting half-word, or starts the next block.
    view.setInt32(at, source.int32(), true);
    at += 4;
    if (source.hasHalf) continue;
    const { words, pos } = source;
    const end = pos + (Math.min(source.end - pos, (last - at) >> 2) & -2);
    for (let i = pos; i < end; i++, at += 4) view.setInt32(at, words[i], true);
    if (end <= pos) continue;
    source.pos = end;
    if (source.narrow === 0) source.half = words[end - 1];
  }
  return at;
}
