// Some variates are powers of a uniform. A kernel only lists them, and has them taken all at once.
import { get, put } from '../../../runtime/assembly/lib/cursor';
import { BLOCK, COLUMN_BYTES, COLUMNS, LISTS } from '../../../runtime/src/memory/layout';
import { takeLogs, takePowers } from './env';

const BASES = COLUMNS + LISTS * COLUMN_BYTES;
const EXPONENTS = BASES + COLUMN_BYTES;
/** What the gammas in the tail take a logarithm of. */
const TAILS = BASES + 2 * COLUMN_BYTES;
/** Two 32-bit integers an entry: the address of a power's cell, and the number of a tail's power. */
const PLACES = BASES + 3 * COLUMN_BYTES;

let listed = 0;
let tails = 0;

export function forgetPowers(): void {
  listed = tails = 0;
}

export function isFull(): bool {
  return listed > BLOCK - 2;
}

/** Lists base^(1/shape) for the cell at an address. */
export function listPower(base: f64, shape: f64, address: usize): void {
  put<f64>(BASES, listed, base);
  put<f64>(EXPONENTS, listed, 1 / shape);
  put<usize>(PLACES, listed++, address);
}

/** If `u` lies in the tail, the next power gets another base. Its cell must hold the shape until then. */
export function listTail(u: f64, shape: f64): void {
  put<f64>(TAILS, tails, (1 - u) / shape);
  put<i32>(PLACES + 4, tails, listed);
  tails += i32(u > 1 - shape);
}

export function finishPowers<Arithmetic>(): void {
  if (listed === 0) return;
  takeLogs(tails);
  while (tails-- > 0) {
    const entry = get<i32>(PLACES + 4, tails);
    const shape = load<f64>(get<usize>(PLACES, entry));
    put<f64>(BASES, entry, changetype<Arithmetic>(0).mulAdd(shape, -get<f64>(TAILS, tails), 1 - shape));
  }
  takePowers(listed);
  for (let entry = 0; entry < listed; entry++) store<f64>(get<usize>(PLACES, entry), get<f64>(BASES, entry));
  forgetPowers();
}
