// The twins of the ziggurats in src/laws. `normal` chooses between the two.
import { roughDecay } from '../../../core/assembly/lib/rough';
import { doubleAt, isNarrow, moveTo, word64 } from '../../../runtime/assembly/lib/cursor';
import { TABLES } from '../../../runtime/src/memory/layout';
import { EXPONENTIAL_LAYERS, HEIGHTS, LIMITS, NORMAL_LAYERS, WIDTHS } from '../../src/algorithms/ziggurat-layout';

/** The address of a word's layer, less that of a row. */
function layerOf(word: u64, normal: bool): usize {
  return normal ? usize((u32(word) & 255) << 3) + NORMAL_LAYERS : usize(u32(word) & 2040) + EXPONENTIAL_LAYERS;
}

function magnitudeOf(word: u64, normal: bool): f64 {
  return f64(i64(normal ? (word >> 9) & 0xfffffffffffff : word >> 11));
}

export function candidate(word: u64, normal: bool): f64 {
  const x = inline.always(magnitudeOf(word, normal)) * load<f64>(inline.always(layerOf(word, normal)), TABLES + WIDTHS);
  return normal ? reinterpret<f64>(reinterpret<u64>(x) | ((word >> 8) << 63)) : x;
}

export function isInside(word: u64, normal: bool): bool {
  return inline.always(magnitudeOf(word, normal)) < load<f64>(inline.always(layerOf(word, normal)), TABLES + LIMITS);
}

/** A whole variate from `pos` on, leaving the cursor after it. NaN if it is a hard one. */
export function slowly(pos: i32, end: i32, normal: bool): f64 {
  const narrow = isNarrow();
  for (; pos + 4 <= end; pos += 4) {
    const word = inline.always(word64(pos, narrow));
    const x = inline.always(candidate(word, normal));
    if (inline.always(isInside(word, normal))) {
      moveTo(pos + 2);
      return x;
    }
    const layer = layerOf(word, normal);
    if ((layer & 2040) === 0) break;
    const floor = load<f64>(layer, TABLES + HEIGHTS);
    const height = (load<f64>(layer, TABLES + HEIGHTS - 8) - floor) * inline.always(doubleAt(pos + 2, narrow)) + floor;
    const density = roughDecay(normal ? 0.5 * x * x : x);
    if (abs(height - density) < 1e-7 * density) break;
    if (height < density) {
      moveTo(pos + 4);
      return x;
    }
  }
  return NaN;
}
