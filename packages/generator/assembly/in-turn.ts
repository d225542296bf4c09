// Interleaved variates from the ziggurats.
import { drawInTurn, Unfused } from '../../core/assembly/lib/in-turn';
import { blockEnd, moveTo, position, word64 } from '../../runtime/assembly/lib/cursor';
import { candidate, isInside, slowly } from './lib/layers';

/** A variate from the cursor on, which leaves room for a uniform after it. */
function next(narrow: bool, normal: bool): f64 {
  const pos = position();
  const word = inline.always(word64(pos, narrow));
  if (!inline.always(isInside(word, normal))) return slowly(pos, blockEnd() - 2, normal);
  moveTo(pos + 2);
  return inline.always(candidate(word, normal));
}

export class Ziggurats {
  normal(narrow: bool): f64 {
    return inline.always(next(narrow, true));
  }

  exponential(narrow: bool): f64 {
    return inline.always(next(narrow, false));
  }
}

export function inTurn(done: i32, count: i32, first: usize, width: i32, later: usize): i32 {
  return drawInTurn<Ziggurats, Unfused>(done, count, first, width, later);
}
