import { type CommonTable, putCount, randomOrder } from '@samestream/core/internal';
import { MAX_ELEMENTS, Refusal } from '@samestream/runtime/internal';

/** Shuffles the whole population and takes the first items, even when none are wanted. */
export const byFullShuffle: CommonTable['distinct'] = (source, out, size, population) => {
  if (population > MAX_ELEMENTS) {
    throw new Refusal(
      'ERR_TOO_LARGE',
      `without replacement, a must be at most ${MAX_ELEMENTS}; Generator.choice takes more`,
    );
  }
  const order = randomOrder('choice', source, Number(population));
  for (let i = 0; i < size; i++) putCount(out, i, order[i]);
};
