// A large result may start in memory that was not cleared. The tests' set-up fills such memory with a pattern.
import { runInNewContext } from 'node:vm';
import { defaultRng } from '@samestream/generator';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

const size = 70_001;
const flat = (result) => result.data ?? result;

test.each([
  ['random', [size]],
  ['random', [{ size, dtype: 'float32' }]],
  ['gamma', [0, 1, size]],
  ['poisson', [0, { size, dtype: 'int64' }]],
  ['integers', [0, 1, size]],
  ['integers', [0, 2, { size, dtype: 'bool' }]],
  ['integers', [[0, 0], [1, 9], { size: [size, 2], dtype: 'int8' }]],
  ['choice', [1, size]],
  ['choice', [size, { size, replace: false }]],
  ['choice', [3, { size, p: [1, 0, 0] }]],
  ['dirichlet', [[0, 0], size]],
  ['dirichlet', [[0.01, 0.02, 0, 0], size]],
  ['multinomial', [2, [0.9, 0.05, 0.05], size]],
  ['multinomial', [0, [0.5, 0.5], { size, dtype: 'int64' }]],
  ['multivariateHypergeometric', [[5, 1, 0], 1, size]],
  ['multivariateNormal', [[0], [[0]], size]],
])('%s of %j writes every element', (method, args) => {
  const uncleared = flat(defaultRng(1)[method](...args));
  vi.stubGlobal('Buffer', undefined);
  const cleared = flat(defaultRng(1)[method](...args));
  vi.unstubAllGlobals();
  expect(Buffer.from(uncleared.buffer).equals(Buffer.from(cleared.buffer))).toBe(true);
});

test('a result has a buffer of its own, which can be transferred', () => {
  const x = defaultRng(1).random(size);
  expect([x.byteOffset, x.buffer.byteLength]).toEqual([0, 8 * size]);
  expect(structuredClone(x, { transfer: [x.buffer] })).toHaveLength(size);
  expect(x).toHaveLength(0);
});

test.each([
  ['another realm', (bytes) => runInNewContext(`new Uint8Array(${bytes})`)],
  ['a pool', (bytes) => new Uint8Array(2 * bytes).subarray(bytes)],
  ['a polyfill that lacks the method', undefined],
])('memory from %s is not used', (_, allocUnsafeSlow) => {
  vi.stubGlobal('Buffer', { allocUnsafeSlow });
  const x = defaultRng(1).random(size);
  vi.unstubAllGlobals();
  expect(x.buffer).toBeInstanceOf(ArrayBuffer);
  expect(x).toHaveLength(size);
});
