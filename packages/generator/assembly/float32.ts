// Columns of single-precision variates, each from 32 bits. The ziggurats stop at any trial outside its layer's core.
import { blockEnd, moveTo, position, put, word32 } from '../../runtime/assembly/lib/cursor';
import { TABLES, WORDS } from '../../runtime/src/memory/layout';
import { EXPONENTIAL32_LAYERS, LIMITS, NORMAL32_LAYERS, WIDTHS } from '../src/algorithms/ziggurat-layout';

/** Uniforms from the top `bits` bits of each word. */
export function uniforms(done: i32, count: i32, x: usize, bits: i32): i32 {
  const first = position();
  const stop = min(count, done + blockEnd() - first);
  const unit = f64x2.splat(1 / f64(1 << bits));
  moveTo(first + stop - done);
  for (let pos = first; done < stop; done += 2, pos += 2) {
    const words = v128.load_zero<u64>(usize(pos) << 2, WORDS);
    put<v128>(x, done, f64x2.mul(f64x2.convert_low_i32x4_s(i32x4.shr_u(words, 32 - bits)), unit));
  }
  return stop;
}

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
