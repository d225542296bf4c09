import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import type { Drawn } from './program.js';

/** Eight little-endian bytes a value. Every NaN is given the same bits. */
export function bytesOf(values: Drawn['values'], kind: 'float' | 'int'): Uint8Array {
  const bytes = new DataView(new ArrayBuffer(values.length * 8));
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (kind === 'int' || typeof value === 'bigint') bytes.setBigInt64(i * 8, BigInt(value), true);
    else if (Number.isNaN(value)) bytes.setUint32(i * 8 + 4, 0x7ff80000, true);
    else bytes.setFloat64(i * 8, Number(value), true);
  }
  return new Uint8Array(bytes.buffer);
}

/** The first 16 hexadecimal digits of the SHA-256. */
export function digestOf(parts: readonly Uint8Array[]): string {
  return bytesToHex(parts.reduce((hash, part) => hash.update(part), sha256.create()).digest()).slice(0, 16);
}
