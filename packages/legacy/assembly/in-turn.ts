// Interleaved variates from the twins of src/laws/standard-normal.ts and standard-exponential.ts.
import { log } from '../../core/assembly/lib/env';
import { drawInTurn, nextDouble, ROOM, Unfused } from '../../core/assembly/lib/in-turn';
import { blockEnd, position } from '../../runtime/assembly/lib/cursor';
import { TABLES } from '../../runtime/src/memory/layout';
import { CARRY } from '../src/algorithms/carry-layout';

/** Rejected trials leave no trace, so TypeScript can go on from wherever the block ends. */
function newPair<Arithmetic>(narrow: bool): f64 {
  while (position() <= blockEnd() - ROOM) {
    const x = 2 * inline.always(nextDouble(narrow)) - 1;
    const y = 2 * inline.always(nextDouble(narrow)) - 1;
    const square = inline.always(changetype<Arithmetic>(0).mulAdd(x, x, y * y));
    if (square >= 1 || square === 0) continue;
    const stretch = sqrt((-2 * log(square)) / square);
    store<f64>(TABLES + CARRY, stretch * x);
    return stretch * y;
  }
  return NaN;
}

export class Frozen<Arithmetic> {
  normal(narrow: bool): f64 {
    const kept = load<f64>(TABLES + CARRY);
    if (isNaN(kept)) return newPair<Arithmetic>(narrow);
    store<f64>(TABLES + CARRY, NaN);
    return kept;
  }

  exponential(narrow: bool): f64 {
    return -log(1 - inline.always(nextDouble(narrow)));
  }
}

export function inTurn(done: i32, count: i32, first: usize, width: i32, later: usize): i32 {
  return drawInTurn<Frozen<Unfused>, Unfused>(done, count, first, width, later);
}
