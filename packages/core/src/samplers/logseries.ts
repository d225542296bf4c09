// The logarithmic series, by algorithm LK of Kemp, "Efficient generation of logarithmically distributed pseudo-random
// variables" (1981). One uniform, and a second unless the first settles on 1.
import { log } from '@samestream/math/internal';
import { castToInt64 } from '@samestream/runtime/internal';
import type { Sampler } from './sampler.js';

/** Streams differ in how they evaluate these two. */
export interface LogseriesRules {
  /** log(1 − p). */
  logComplement(p: number): number;
  /** 1 − e^x. */
  complementExp(x: number): number;
}

export function logseries({ logseriesRules: rules }: { logseriesRules: LogseriesRules }): Sampler<[p: number]> {
  const last = { p: NaN, logComplement: NaN };
  return {
    draw(source, p) {
      if (p !== last.p) {
        last.p = p;
        last.logComplement = rules.logComplement(p);
      }
      for (;;) {
        const v = source.double();
        if (v >= p) return 1;
        const q = rules.complementExp(last.logComplement * source.double());
        if (v > q * q) return v >= q ? 1 : 2;
        const count = castToInt64(Math.floor(1 + log(v) / log(q)));
        if (count >= 1 && v !== 0) return count;
      }
    },
  };
}
