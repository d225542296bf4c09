// Columns of normals and exponentials.
import { blockEnd, isNarrow, moveTo, position, put, word64 } from '../../runtime/assembly/lib/cursor';
import { candidate, isInside, slowly } from './lib/layers';

function ziggurat(done: i32, count: i32, column: usize, normal: bool): i32 {
  const narrow = isNarrow();
  const end = blockEnd();
  let pos = position();
  for (;;) {
    const stop = min(count, done + ((end - pos) >> 1));
    for (; done < stop; done++, pos += 2) {
      const word = inline.always(word64(pos, narrow));
      if (!inline.always(isInside(word, normal))) break;
      put<f64>(column, done, inline.always(candidate(word, normal)));
    }
    const x = done < count ? slowly(pos, end, normal) : NaN;
    if (isNaN(x)) break;
    put<f64>(column, done++, x);
    pos = position();
  }
  moveTo(pos);
  return done;
}

export function normals(done: i32, count: i32, column: usize): i32 {
  return inline.always(ziggurat(done, count, column, true));
}

export function exponentials(done: i32, count: i32, column: usize): i32 {
  return inline.always(ziggurat(done, count, column, false));
}
