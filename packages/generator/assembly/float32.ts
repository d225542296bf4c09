// Columns of single-precision variates, each from 32 bits. The ziggurats stop at any trial outside its layer's core.
import { blockEnd, moveTo, position, put, word32 } from '../../runtime/assembly/lib/cursor';
import { TABLES } from '../../runtime/src/memory/layout';
import { EXPONENTIAL32_LAYERS, LIMITS, NORMAL32_LAYERS, WIDTHS } from '../src/algorithms/ziggurat-layout';

function cores(done: i32, count: i32, x: usize, normal: bool): i32 {
  let pos = position();
  for (const stop = min(count, done + blockEnd() - pos); done < stop; done++, pos++) {
    const word = word32(pos);
    const layer = normal ? usize((word & 255) << 3) + NORMAL32_LAYERS : usize((word & 510) << 2) + EXPONENTIAL32_LAYERS;
    const magnitude = f64(i32(word >> 9));
    if (magnitude >= load<f64>(layer, TABLES + LIMITS)) break;
    const size = f64(f32(magnitude * load<f64>(layer, TABLES + WIDTHS)));
    put<u64>(x, done, reinterpret<u64>(size) | (normal ? u64(word >> 8) << 63 : 0));
  }
  moveTo(pos);
  return done;
}

export function normals(done: i32, count: i32, x: usize): i32 {
  return inline.always(cores(done, count, x, true));
}

export function exponentials(done: i32, count: i32, x: usize): i32 {
  return inline.always(cores(done, count, x, false));
}
