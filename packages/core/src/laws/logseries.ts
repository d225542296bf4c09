// The logarithmic series, by algorithm LK of Kemp, "Efficient generation of logarithmically distributed pseudo-random
// variables" (1981). One uniform, and a second unless the first settles on 1.

import { log, logAll } from '@samestream/math/internal';
import { castToInt64, type Whole } from '@samestream/runtime/internal';
import type { Elementary } from '../algorithms/complement.js';
import { multiplyAll } from '../block/arithmetic.js';
import { PLACES, repeat } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import { type Law, parameter, type Sampler } from '../law.js';

/** Streams differ in how they evaluate these two. */
export interface LogseriesRules {
  readonly logComplement: Elementary;
  /** 1 − e^x. */
  readonly complementExp: Elementary;
}

export const logseries: Law<{ logseriesRules: LogseriesRules }, Sampler<[p: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('p', 'probabilityBelowOne')],
  discrete: true,
  build({ logseriesRules }) {
    const { logComplement, complementExp } = logseriesRules;
    const last = { p: NaN, logComplement: NaN };
    return {
      draw(source, p) {
        if (p !== last.p) {
          last.p = p;
          last.logComplement = logComplement.of(p);
        }
        for (;;) {
          const v = source.double();
          if (v >= p) return 1;
          const q = complementExp.of(last.logComplement * source.double());
          if (v > q * q) return v >= q ? 1 : 2;
          const count = castToInt64(Math.floor(1 + log(v) / log(q)));
          if (count >= 1 && v !== 0) return count;
        }
      },
      // While q stays clear of 1, only a first uniform of 0 is rejected, so what is drawn does not depend on q.
      fill(block, x, p) {
        const { source, count } = block;
        if (!block.within(p, 0, 1 - 1e-12)) return false;
        const [v, q, logs, batch] = [block.spare(), block.spare(), block.spare(), block.spare()];
        let open = 0;
        for (let i = 0; i < count; ) {
          // Each value takes at least one uniform. A last one that needs two takes its second from the source.
          const end = count - i;
          uniforms(source, batch, end);
          for (let at = 0; at < end; ) {
            const needsTwo = Number(batch[at] < p[i]);
            v[open] = batch[at++];
            q[open] = at < end ? batch[at] : needsTwo && source.double();
            logs[open] = p[i];
            PLACES[open] = i;
            x[i] = 1;
            at += needsTwo;
            if (v[open] === 0 && needsTwo) continue;
            open += needsTwo;
            i++;
          }
        }
        if (block.steady) repeat(logs, logComplement.of(p[0]), open);
        else logComplement.ofAll(logs, open);
        multiplyAll(q, logs, open);
        complementExp.ofAll(q, open);
        let large = 0;
        for (let j = 0; j < open; j++) {
          const isLarge = Number(v[j] <= q[j] * q[j]);
          x[PLACES[j]] = 1 + Number(v[j] < q[j]);
          PLACES[large] = PLACES[j];
          v[large] = v[j];
          q[large] = q[j];
          large += isLarge;
        }
        logAll(v, large);
        logAll(q, large);
        for (let j = 0; j < large; j++) x[PLACES[j]] = Math.floor(1 + v[j] / q[j]);
        return true;
      },
    };
  },
};
