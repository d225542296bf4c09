// Bulk draws for samplers that take the same number of uniforms in every trial. The uniforms are made in batches, and
// never more of them than are sure to be needed, so the stream ends where single draws would leave it.
import { exp } from '@samestream/math/internal';
import type { Source } from '@samestream/runtime/internal';
import { BATCH } from '../stream/kernels.js';
import { fillUniform } from './uniform.js';

/** Below this many values, batches and tables cost more than they save. */
export const WORTH_BATCHING = 200;

let batch: Float64Array | undefined;

/** Up to `count` uniforms, in memory that the next call reuses. */
export function someUniforms(source: Source, count: number): Float64Array {
  batch ??= new Float64Array(BATCH);
  const uniforms = count < BATCH ? batch.subarray(0, count) : batch;
  fillUniform(source, uniforms);
  return uniforms;
}

/** A rejection method for counts, set up for its parameters. */
export interface Trials {
  /**
   * Writes the counts that pairs of uniforms give, from `out[start]` on, and says where it stopped. Each method has its
   * own copy of this loop, so that the engine can inline its trial.
   */
  runTrials(uniforms: Float64Array, ceilings: Ceilings, out: Float64Array, start: number): number;
  /** A count is accepted when the logarithm of its trial's height is at most this. */
  logCeiling(count: number): number;
}

/** The ceilings of the likely counts, which settle nearly every trial without a logarithm. */
export class Ceilings {
  constructor(
    private readonly first: number,
    private readonly values: Float64Array,
  ) {}

  /** 1 to accept and −1 to reject. 0 leaves it to the exact test: the count has no entry, or the height is too near it. */
  verdict(count: number, height: number): number {
    const at = count - this.first;
    if (!(at >= 0 && at < this.values.length)) return 0;
    const ceiling = this.values[at | 0];
    return Number(height < ceiling * 0.999999999) - Number(height > ceiling * 1.000000001);
  }
}

export const NO_CEILINGS = /* @__PURE__ */ new Ceilings(0, /* @__PURE__ */ new Float64Array(0));

/** The counts lie from 0 to `last`, and mostly within a few `spread`s of `centre`. */
export function fillByTrials(
  source: Source,
  out: Float64Array,
  law: Trials,
  centre: number,
  spread: number,
  last: number,
): void {
  const reach = Math.min(6 * spread + 4, out.length / 16, 4096);
  const first = Math.max(0, Math.floor(centre - reach));
  const values = new Float64Array(Math.min(last, Math.floor(centre + reach)) - first + 1);
  for (let i = 0; i < values.length; i++) values[i] = exp(law.logCeiling(first + i));
  const ceilings = new Ceilings(first, values);
  for (let done = 0; done < out.length; )
    done = law.runTrials(someUniforms(source, 2 * (out.length - done)), ceilings, out, done);
}
