// The twin of src/picks/distinct.ts for shuffled samples of a few items, which are quicker to search than to hash.
import { blockEnd, get, moveTo, position, put, word32 } from '../../runtime/assembly/lib/cursor';
import { COLUMNS } from '../../runtime/src/memory/layout';

function result(slot: i32): f64 {
  return get<f64>(COLUMNS, slot);
}

/** Whole samples of `items` from a larger `population`. One with a word that might be rejected is a hard one. */
export function floyd(done: i32, count: i32, items: f64, population: f64): i32 {
  const size = i32(items);
  const words = 2 * size - 1;
  const first = u32(population - items);
  let pos = position();
  for (const last = blockEnd() - words; done + size <= count && pos <= last; done += size, pos += words) {
    let doubtful = 0;
    for (let i = 0; i < size; i++) {
      const values = first + u32(i) + 1;
      const product = u64(word32(pos + i)) * values;
      doubtful |= i32(u32(product) < values);
      const drawn = f64(i32(product >> 32));
      let seen = 0;
      for (let j = 0; j < i; j++) seen |= i32(result(done + j) === drawn);
      put<f64>(COLUMNS, done + i, f64(select<i32>(values - 1, i32(product >> 32), seen)));
    }
    for (let i = size - 1; i > 0; i--) {
      const product = u64(word32(pos + words - i)) * u32(i + 1);
      doubtful |= i32(u32(product) <= u32(i));
      const partner = done + i32(product >> 32);
      const item = result(partner);
      put<f64>(COLUMNS, partner, result(done + i));
      put<f64>(COLUMNS, done + i, item);
    }
    if (doubtful) break;
  }
  moveTo(pos);
  return done;
}
