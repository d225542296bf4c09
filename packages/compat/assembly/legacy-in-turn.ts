// RandomState's interleaved variates, with fused polar and gamma trials.
import { drawInTurn } from '../../core/assembly/lib/in-turn';
import { Frozen } from '../../legacy/assembly/in-turn';
import { Fused } from './lib/fma';

export function inTurn(done: i32, count: i32, first: usize, width: i32): i32 {
  return drawInTurn<Frozen<Fused>, Fused>(done, count, first, width);
}
