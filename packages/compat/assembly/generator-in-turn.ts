// Generator's interleaved variates, with fused gamma trials.
import { drawInTurn } from '../../core/assembly/lib/in-turn';
import { Ziggurats } from '../../generator/assembly/in-turn';
import { Fused } from './lib/fma';

export function inTurn(done: i32, count: i32, first: usize, width: i32): i32 {
  return drawInTurn<Ziggurats, Fused>(done, count, first, width);
}
