import { type Distinct, fillAsNumbers, shuffleLanes, withScratch } from '@samestream/core/internal';
import { MAX_ELEMENTS, Refusal } from '@samestream/runtime/internal';

/** Shuffles the whole population and takes the first items, even when none are wanted. */
export const byFullShuffle: Distinct = (source, out, size, population) => {
  if (population > MAX_ELEMENTS) {
    throw new Refusal(
      'ERR_TOO_LARGE',
      `without replacement, a must be at most ${MAX_ELEMENTS}; Generator.choice takes more`,
    );
  }
  withScratch('choice', Int32Array, Number(population), (order) => {
    for (let i = 0; i < order.length; i++) order[i] = i;
    shuffleLanes(source, order);
    fillAsNumbers(out, (numbers) => {
      for (let i = 0; i < size; i++) numbers[i] = order[i];
    });
  });
};
