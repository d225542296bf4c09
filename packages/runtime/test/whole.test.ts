import { expect, test } from 'vitest';
import { add, subtract } from '../dist/whole.js';

test('integers wrap at 64 bits, and are numbers when that is safe', () => {
  expect(add(2n ** 63n - 1n, 1)).toBe(-(2n ** 63n));
  expect(add(2 ** 53 - 1, 2)).toBe(2n ** 53n + 1n);
  expect(subtract(2n ** 60n + 5n, 2 ** 60)).toBe(5);
});
