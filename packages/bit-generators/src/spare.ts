import { adviseOnce, isData } from '@samestream/runtime/internal';

/** Warns of arguments that a call has no use for, unless they are the index and the array that `map` passes. */
export function warnOfSpare(method: string, first: unknown, spare: readonly unknown[]): void {
  if (spare.every((value) => value === undefined)) return;
  const [index, array] = spare;
  if (isData(array) && typeof index === 'number' && array[index] === first) return;
  adviseOnce(method, 'a spare argument is ignored. A seed of several integers is one array, such as [1, 2].');
}
