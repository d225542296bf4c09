import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { broadcast, countOf, Walker } from '../dist/array/shape.js';
import { NdArray } from '../dist/index.js';

describe('NdArray', () => {
  const x = new NdArray(Float64Array.of(0, 1, 2, 3, 4, 5), [2, 3]);

  test('gives elements, rows and nested arrays', () => {
    expect([x.get(1, 0), x.get(-1, -1)]).toEqual([3, 5]);
    expect(x.row(1)).toEqual(Float64Array.of(3, 4, 5));
    expect(x.row(1).buffer).toBe(x.data.buffer);
    expect(JSON.stringify(x)).toBe('[[0,1,2],[3,4,5]]');
    expect(new NdArray([], [2, 0]).toArray()).toEqual([[], []]);
  });

  test('iterates along its first axis', () => {
    expect([...x]).toEqual([Float64Array.of(0, 1, 2), Float64Array.of(3, 4, 5)]);
    expect([...new NdArray(['a', 'b'], [2])]).toEqual(['a', 'b']);
    expect([...new NdArray([7], [])]).toEqual([7]);
    expect([...new NdArray(x.data, [2, 1, 3])].map((row) => row.toArray())).toEqual([[[0, 1, 2]], [[3, 4, 5]]]);
  });

  test('refuses to nest what the heap could not hold', () => {
    expect(() => new NdArray([], [2e7, 0]).toArray()).toRefuse('ERR_TOO_LARGE', /134000000/);
    expect(() => new NdArray(new Uint8Array(1.35e8), [1.35e8]).toJSON()).toRefuse('ERR_TOO_LARGE');
    expect(() => new NdArray(new BigInt64Array(3.4e7), [3.4e7]).toArray()).toRefuse('ERR_TOO_LARGE');
  });

  test('nests an array that is made in pieces', () => {
    const data = new Uint8Array(2 ** 21 + 5).map((_, i) => i);
    expect(Buffer.from(new NdArray(data, [data.length]).toArray()).equals(data)).toBe(true);
  });

  test('refuses what does not fit', () => {
    expect(() => x.get(2, 0)).toRefuse('ERR_OUT_OF_RANGE');
    expect(() => x.get(0)).toRefuse('ERR_SHAPE');
    expect(() => x.row(0.5)).toRefuse('ERR_OUT_OF_RANGE');
    expect(() => new NdArray([1, 2], [3])).toRefuse('ERR_SHAPE');
  });
});

test('shapes broadcast from the last axis', () => {
  expect(broadcast('f', ['a', 'b'], [[3, 1], [2]])).toEqual([3, 2]);
  expect(broadcast('f', ['a', 'b'], [[0], [1]])).toEqual([0]);
  expect(() => broadcast('f', ['a', 'b'], [[3], [2]])).toRefuse('ERR_SHAPE', /a \[3\], b \[2\]/);
  expect(() => broadcast('f', ['a'], [[2, 3]], [3])).toRefuse('ERR_SHAPE', /size \[3\]/);
});

test('a walker visits the indices that the definition of broadcasting gives', () => {
  const axes = fc.array(fc.record({ length: fc.integer({ min: 1, max: 4 }), kept: fc.boolean() }), { maxLength: 5 });
  fc.assert(
    fc.property(axes, fc.nat(5), (all, dropped) => {
      const target = all.map(({ length }) => length);
      const operand = all.map(({ length, kept }) => (kept ? length : 1)).slice(dropped);
      const walker = new Walker(operand, target);
      for (let i = 0; i < countOf(target); i++) {
        const index = target
          .map((length, axis) => Math.floor(i / countOf(target.slice(axis + 1))) % length)
          .slice(dropped);
        expect(walker.next()).toBe(operand.reduce((at, length, axis) => at * length + (index[axis] % length), 0));
      }
    }),
  );
});
