import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lgamma } from '../dist/math/lgamma.js';
import { log2 } from '../dist/math/log2.js';
import { sha512 } from '../dist/seeding/sha512.js';
import recorded from './fixtures/python.json';

test.each(Object.entries({ log2, lgamma }))("%s has the bits of Python's", (name, f) => {
  expect(recorded[name].map(([x]) => [x, f(x)])).toEqual(recorded[name]);
});

test("sha512 is Node's, at every length across three blocks", () => {
  const [bytes] = fc.sample(fc.uint8Array({ minLength: 400, maxLength: 400 }), 1);
  for (let length = 0; length <= bytes.length; length++) {
    const message = bytes.subarray(0, length);
    expect(Buffer.from(sha512(message)).toString('hex')).toBe(createHash('sha512').update(message).digest('hex'));
  }
});
