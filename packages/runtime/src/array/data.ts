// Flat storage, and how to tell its kinds apart.

/** A typed array of numbers or bigints. */
export type TypedArray =
  | Float64Array
  | Float32Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array;

/** Flat storage: a typed array, or a plain array of anything. */
export type Data = TypedArray | unknown[];

export function isData(value: unknown): value is Data {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The class of a typed array, also of one from another realm. */
export function typeName(data: unknown): string | undefined {
  return ArrayBuffer.isView(data) ? (data as TypedArray)[Symbol.toStringTag] : undefined;
}

/** The engine's own class for storage of the same kind. */
export function kindOf(data: Data): new (...args: unknown[]) => Data {
  if (data instanceof Float64Array) return Float64Array as new () => Data;
  return (globalThis as Record<string, unknown>)[typeName(data) ?? 'Array'] as new () => Data;
}

/** The same elements in the engine's own class, so that no method or getter of a subclass runs during a draw. */
export function withoutSubclass(data: Data): Data {
  if (Array.isArray(data) || data.constructor === Float64Array) return data;
  const Kind = kindOf(data);
  return data.constructor === Kind ? data : new Kind(data.buffer, data.byteOffset, data.length);
}
