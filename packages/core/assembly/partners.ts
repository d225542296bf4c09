// The draws of src/picks/shuffle.ts.
import { blockEnd, moveTo, position, word32 } from '../../runtime/assembly/lib/cursor';
import { COLUMNS } from '../../runtime/src/memory/layout';

/** The i-th 32-bit slot of the first column gets a masked draw from 0 to top − i. */
export function partners(done: i32, count: i32, top: u32): i32 {
  const end = blockEnd();
  const lowest = top - count;
  let pos = position();
  let limit = top - done;
  while (limit > lowest && pos < end) {
    const mask = u32.MAX_VALUE >> clz(limit);
    for (const stop = max(lowest, mask >> 1); limit > stop && pos < end; pos++) {
      const value = word32(pos) & mask;
      store<u32>((top - limit) << 2, value, COLUMNS);
      limit -= u32(value <= limit);
    }
  }
  if (i32(top - limit) > done) moveTo(pos);
  return top - limit;
}
