// What the rejection methods for counts share. Each takes two uniforms a trial.

import { BLOCK } from '@samestream/runtime/internal';
import type { Block } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';

export interface Trials {
  /**
   * Writes the counts that the first `end` uniforms give in pairs, from `x[start]` on, and says where it stopped. Each
   * method has its own copy of this loop, so that the engine can inline its trial.
   */
  runTrials(pairs: Float64Array, end: number, x: Float64Array, start: number): number;
}

/** Makes the uniforms in batches, and never more than are sure to be needed, so the stream ends where single draws would leave it. */
export function fillByTrials(block: Block, x: Float64Array, law: Trials): true {
  const pairs = block.spare();
  for (let done = 0; done < block.count; ) {
    const end = Math.min(BLOCK, 2 * (block.count - done));
    uniforms(block.source, pairs, end);
    done = law.runTrials(pairs, end, x, done);
  }
  return true;
}
