import { describe, expect, test } from 'vitest';
import { acos } from '../dist/acos.js';
import { cos, sin } from '../dist/circle.js';
import * as float32 from '../dist/float32.js';
import * as math from '../dist/index.js';
import * as tables from '../dist/tables.js';
import vectors from './fixtures/math-vectors.json';
import recorded from './fixtures/tables.json';
import trigonometry from './fixtures/trigonometry.json';

function fromBits(hex) {
  const bytes = Buffer.from(hex, 'hex');
  return bytes.length === 8 ? bytes.readDoubleBE() : bytes.readFloatBE();
}

describe.each(Object.entries(vectors))("%s has glibc's bits", (name, groups) => {
  const fn = { ...math, ...float32 }[name];
  test.each(Object.entries(groups))('%s', (_, rows) => {
    const cases = rows.map((row) => row.split(' ').map(fromBits));
    expect(cases.map((row) => fn(...row.slice(0, -1)))).toEqual(cases.map((row) => row.at(-1)));
  });
});

test.each(['sin', 'cos'])("%s has glibc's bits", (name) => {
  expect(trigonometry[name].map(([x]) => [x, { cos, sin }[name](x)])).toEqual(trigonometry[name]);
});

test("acos is never more than one double from glibc's, and rarely that", () => {
  const differing = trigonometry.acos.filter(([x, want]) => acos(x) !== want);
  expect(differing.length).toBeLessThanOrEqual(2);
  for (const [x, want] of differing) expect(Math.abs(acos(x) - want)).toBeLessThanOrEqual(want * Number.EPSILON);
  expect(acos(1.0000000000000002)).toBeNaN();
});

test("the computed tables are glibc's", () => {
  expect(Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, [...table]]))).toMatchObject(recorded);
});
