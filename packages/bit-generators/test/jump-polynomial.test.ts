import { expect, test } from 'vitest';
import { jumpPolynomial } from '../dist/engines/mt19937-polynomial.js';
import recorded from './fixtures/jump-polynomial.json';

test("the computed jump polynomial is NumPy's", () => {
  expect([...jumpPolynomial()]).toEqual(recorded);
});
