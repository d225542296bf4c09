// Interleaved variates from the twins of src/laws/standard-normal.ts and standard-exponential.ts.
import { log } from '../../core/assembly/lib/env';
import { drawInTurn, ROOM, Unfused } from '../../core/assembly/lib/in-turn';
import { crudeLog } from '../../core/assembly/lib/rough';
import { blockEnd, doubleAt, isNarrow, moveTo } from '../../runtime/assembly/lib/cursor';
import { TABLES } from '../../runtime/src/memory/layout';
import { CARRY } from '../src/algorithms/carry-layout';

function nextNormal<Arithmetic>(pos: i32): f64 {
  const kept = load<f64>(TABLES + CARRY);
  if (!isNaN(kept)) {
    store<f64>(TABLES + CARRY, NaN);
    moveTo(pos);
    return kept;
  }
  for (const narrow = isNarrow(); pos + ROOM <= blockEnd(); pos += 4) {
    const x = 2 * inline.always(doubleAt(pos, narrow)) - 1;
    const y = 2 * inline.always(doubleAt(pos + 2, narrow)) - 1;
    const square = inline.always(changetype<Arithmetic>(0).mulAdd(x, x, y * y));
    if (square >= 1 || square === 0) continue;
    moveTo(pos + 4);
    const stretch = sqrt((-2 * log(square)) / square);
    store<f64>(TABLES + CARRY, stretch * x);
    return stretch * y;
  }
  return NaN;
}

/** No variate is quick. */
export class Frozen<Arithmetic> {
  isQuick(_word: u64, _normal: bool): bool {
    return false;
  }

  quick(_word: u64, _normal: bool): f64 {
    return NaN;
  }

  crudeExponential(u: f64): f64 {
    return -inline.always(crudeLog(1 - u));
  }

  slowly(pos: i32, normal: bool): f64 {
    if (normal) return inline.always(nextNormal<Arithmetic>(pos));
    moveTo(pos + 2);
    return -log(1 - inline.always(doubleAt(pos, isNarrow())));
  }
}

export function inTurn(done: i32, count: i32, first: usize, width: i32): i32 {
  return drawInTurn<Frozen<Unfused>, Unfused>(done, count, first, width);
}
