// Interleaved variates from the ziggurats.
import { drawInTurn, Unfused } from '../../core/assembly/lib/in-turn';
import { blockEnd } from '../../runtime/assembly/lib/cursor';
import { candidate, isInside, slowly } from './lib/layers';

export class Ziggurats {
  isQuick(word: u64, normal: bool): bool {
    return inline.always(isInside(word, normal));
  }

  quick(word: u64, normal: bool): f64 {
    return inline.always(candidate(word, normal));
  }

  /** It leaves room for a uniform. */
  slowly(pos: i32, normal: bool): f64 {
    return slowly(pos, blockEnd() - 2, normal);
  }
}

export function inTurn(done: i32, count: i32, first: usize, width: i32): i32 {
  return drawInTurn<Ziggurats, Unfused>(done, count, first, width);
}
