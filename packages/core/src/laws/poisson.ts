// Poisson counts. Below a mean of 10, uniforms are multiplied until the product falls to e^−lam (Knuth, "Seminumerical
// Algorithms", 1969). From there on they are drawn by rejection. A mean of 0 draws nothing.

import { exp, expAll } from '@samestream/math/internal';
import type { Source, Whole } from '@samestream/runtime/internal';
import { Ptrs } from '../algorithms/ptrs.js';
import { fillByTrials } from '../algorithms/trials.js';
import { type Block, repeat } from '../block/block.js';
import { uniforms } from '../block/uniforms.js';
import { type Law, parameter, type Sampler } from '../law.js';

function byProducts(source: Source, floor: number): number {
  let count = 0;
  for (let product = source.double(); product > floor; product *= source.double()) count++;
  return count;
}

/** Every count takes at least one uniform, so a batch as long as what is missing is never too long. */
function fillByProducts(block: Block, x: Float64Array, floors: Float64Array): true {
  const batch = block.spare();
  let product = 1;
  let count = 0;
  for (let done = 0; done < block.count; ) {
    const end = block.count - done;
    uniforms(block.source, batch, end);
    for (let i = 0; i < end; i++) {
      product *= batch[i];
      if (product > floors[done]) count++;
      else {
        x[done++] = count;
        product = 1;
        count = 0;
      }
    }
  }
  return true;
}

export const poisson: Law<unknown, Sampler<[lam: number], Whole>> = {
  parameters: [/* @__PURE__ */ parameter('lam', 'poissonMean', 1)],
  discrete: true,
  build() {
    const ptrs = new Ptrs();
    const last = { lam: NaN, floor: NaN };
    return {
      draw(source, lam) {
        if (lam >= 10) return ptrs.prepare(lam).draw(source);
        if (lam !== last.lam) {
          last.lam = lam;
          last.floor = exp(-lam);
        }
        return lam === 0 ? 0 : byProducts(source, last.floor);
      },
      fill(block, x, lam) {
        const { source, count, steady } = block;
        if (!block.within(lam, 0, 1e15)) return false;
        if (steady && lam[0] >= 10) return fillByTrials(block, x, ptrs.prepare(lam[0]));
        const floors = block.spare();
        if (steady) repeat(floors, exp(-lam[0]), count);
        else {
          for (let i = 0; i < count; i++) floors[i] = -lam[i] * Number(lam[i] < 10);
          expAll(floors, count);
        }
        if (block.within(lam, Number.MIN_VALUE, 9.999999999999998)) return fillByProducts(block, x, floors);
        for (let i = 0; i < count; i++) {
          if (lam[i] >= 10) x[i] = ptrs.prepare(lam[i]).draw(source);
          else x[i] = lam[i] === 0 ? 0 : byProducts(source, floors[i]);
        }
        return true;
      },
    };
  },
};
