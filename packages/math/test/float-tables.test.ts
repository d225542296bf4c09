import { expect, test } from 'vitest';
import { FLOAT_CENTRE, FLOAT_CENTRE_LOG2 } from '../dist/tables.js';
import recorded from './fixtures/float-centres.json';

test("the computed tables of logf and powf are glibc's", () => {
  expect({ log: [...FLOAT_CENTRE], log2: [...FLOAT_CENTRE_LOG2] }).toEqual(recorded);
});
