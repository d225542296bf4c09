// NumPy's .npy format, version 1.0 (NEP 1). The npm packages for it want the whole array at once.
import type { Batches, Request, Values } from '../batches.js';

interface Layout {
  /** NumPy's name for the element type. */
  readonly descr: string;
  encode(values: Values): ArrayBufferView;
}

const DESCRS: Readonly<Record<string, string>> = {
  Float64Array: '<f8',
  Float32Array: '<f4',
  Int8Array: '|i1',
  Uint8Array: '|u1',
  Int16Array: '<i2',
  Uint16Array: '<u2',
  Int32Array: '<i4',
  Uint32Array: '<u4',
  BigInt64Array: '<i8',
  BigUint64Array: '<u8',
};

const INTEGER_KINDS = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
};

function converting(descr: string, convert: (values: unknown[]) => ArrayBufferView): Layout {
  return { descr, encode: (values) => convert(Array.from(values)) };
}

const BOOLEANS = converting('|b1', (values) => Uint8Array.from(values, Number));
const DOUBLES = converting('<f8', (values) => Float64Array.from(values, Number));
const integers = (descr: string): Layout =>
  converting(descr, (values) => BigInt64Array.from(values as number[], BigInt));

/** The type that NumPy would give an array of these items. */
function layoutOfItems(items: unknown[]): Layout {
  if (items.every((item) => typeof item === 'boolean') && items.length > 0) return BOOLEANS;
  if (items.every((item) => typeof item === 'number' || typeof item === 'bigint')) {
    const whole =
      items.length > 0 &&
      items.every((item) => (typeof item === 'bigint' ? BigInt.asIntN(64, item) === item : Number.isSafeInteger(item)));
    return whole ? integers('<i8') : DOUBLES;
  }
  if (!items.every((item) => typeof item === 'string'))
    throw new Error('for .npy, the items must be all numbers or all text');
  const width = items.reduce((longest, item) => Math.max(longest, [...item].length), 1);
  return converting(`<U${width}`, (values) => {
    const points = new Uint32Array(values.length * width);
    for (const [i, text] of (values as string[]).entries())
      points.set(
        [...text].map((letter) => letter.codePointAt(0) ?? 0),
        i * width,
      );
    return points;
  });
}

function layoutOf({ first }: Batches, { method, parameters, options }: Request): Layout {
  if (options.dtype === 'bool') return BOOLEANS;
  if (ArrayBuffer.isView(first))
    return { descr: DESCRS[first.constructor.name], encode: (values) => values as Uint8Array };
  if (['choice', 'select', 'shuffle', 'permutation', 'permuted'].includes(method) && Array.isArray(parameters[0])) {
    return layoutOfItems(parameters[0].flat(32));
  }
  // What is left is a single number.
  if (typeof first[0] === 'bigint') return integers(options.dtype === 'uint64' ? '<u8' : '<i8');
  const Kind = options.dtype === 'float32' ? Float32Array : (INTEGER_KINDS[options.dtype as 'int8'] ?? Float64Array);
  return converting(DESCRS[Kind.name], (values) => new Kind(values as number[]));
}

function header(descr: string, shape: readonly number[]): Buffer {
  const fields = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape.map((length) => `${length},`).join(' ')})}`;
  // The data start at a multiple of 64 bytes.
  const text = `${fields.padEnd(64 * Math.ceil((fields.length + 11) / 64) - 11)}\n`;
  return Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(text.length & 255, text.length >> 8)}${text}`, 'latin1');
}

export function* asNpy(batches: Batches, request: Request): Iterable<Uint8Array> {
  const { descr, encode } = layoutOf(batches, request);
  yield header(descr, batches.shape);
  for (const group of [[batches.first], batches.rest]) {
    for (const values of group) {
      const { buffer, byteOffset, byteLength } = encode(values);
      yield new Uint8Array(buffer, byteOffset, byteLength);
    }
  }
}
