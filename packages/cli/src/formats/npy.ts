// NumPy's .npy format, version 1.0 (NEP 1). The npm packages for it want the whole array at once.
import type { Batches, Values } from '../batches.js';
import type { Descr } from './cells.js';

const NUMBERS: Readonly<Record<Descr, { from(values: Values, convert: (value: unknown) => number): ArrayBufferView }>> =
  {
    '<f8': Float64Array,
    '<f4': Float32Array,
    '|b1': Uint8Array,
    '|i1': Int8Array,
    '|u1': Uint8Array,
    '<i2': Int16Array,
    '<u2': Uint16Array,
    '<i4': Int32Array,
    '<u4': Uint32Array,
  };

function codePoints(texts: ArrayLike<string>, width: number): Uint32Array {
  const points = new Uint32Array(texts.length * width);
  for (let i = 0; i < texts.length; i++) {
    let next = i * width;
    for (const letter of texts[i]) points[next++] = letter.codePointAt(0) ?? 0;
  }
  return points;
}

function encoded(values: Values, descr: Descr): ArrayBufferView {
  if (ArrayBuffer.isView(values)) return values;
  if (descr.startsWith('<U')) return codePoints(values as string[], Number(descr.slice(2)));
  // Signed and unsigned 64-bit integers have the same bytes.
  return NUMBERS[descr]?.from(values, Number) ?? BigInt64Array.from(values as bigint[], BigInt);
}

function header(descr: Descr, shape: readonly number[]): Buffer {
  const fields = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape.map((length) => `${length},`).join(' ')})}`;
  // The data start at a multiple of 64 bytes.
  const text = `${fields.padEnd(64 * Math.ceil((fields.length + 11) / 64) - 11)}\n`;
  return Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(text.length & 255, text.length >> 8)}${text}`, 'latin1');
}

export function* asNpy({ shape, descr, pieces }: Batches): Iterable<Uint8Array> {
  if (descr === '|O')
    throw new Error('for .npy, the items must be all numbers of at most 64 bits, or all text; use JSON for others');
  yield header(descr, shape);
  for (const values of pieces) {
    const { buffer, byteOffset, byteLength } = encoded(values, descr);
    yield new Uint8Array(buffer, byteOffset, byteLength);
  }
}
