import { type BitGenerator, type MT19937, PCG64, Philox, SeedSequence } from '@samestream/bit-generators';
import { defaultRng, Generator, NdArray } from '@samestream/generator';
import { RandomState, random, type StateTuple } from '@samestream/legacy';
import { expectTypeOf, test } from 'vitest';
import { checkUpgrade, pin, type UpgradeReport } from '../dist/index.js';

const rng = defaultRng(1);

test('distributions of single numbers', () => {
  expectTypeOf(rng.normal()).toEqualTypeOf<number>();
  expectTypeOf(rng.normal(1)).toEqualTypeOf<number>();
  expectTypeOf(rng.normal(undefined, 2)).toEqualTypeOf<number>();
  expectTypeOf(rng.normal(0, 1, 9)).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.normal(0, { size: 9 })).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.normal([0, 1], 1)).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.normal(new Float32Array(2), {})).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.normal([[0], [1]], [1, 2])).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.normal(new NdArray([1], [1]))).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.normal(0, 1, [2, 3])).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.normal({ size: [2] })).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.random(3)).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.random([3])).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.hypergeometric(1n, 2, 3, 4)).toEqualTypeOf<Float64Array>();
});

test('out and dtypes', () => {
  const [out, single] = [new Float64Array(2), new Float32Array(2)];
  expectTypeOf(rng.normal({ out })).toEqualTypeOf(out);
  expectTypeOf(rng.gamma([1, 2], { out: rng.random([2]) })).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.random({ out: single, dtype: 'float32' })).toEqualTypeOf(single);
  expectTypeOf(rng.random({ dtype: 'float32' })).toEqualTypeOf<number>();
  expectTypeOf(rng.standardExponential({ size: 2, dtype: 'float32', method: 'inv' })).toEqualTypeOf<Float32Array>();
  expectTypeOf(rng.poisson(3, { dtype: 'int64' })).toEqualTypeOf<bigint>();
  expectTypeOf(rng.poisson([3], { dtype: 'int64' })).toEqualTypeOf<BigInt64Array>();
  expectTypeOf(rng.poisson([[3]], { dtype: 'int64' })).toEqualTypeOf<NdArray<BigInt64Array>>();
  expectTypeOf(rng.integers(9)).toEqualTypeOf<number>();
  expectTypeOf(rng.integers(2, { dtype: 'bool' })).toEqualTypeOf<boolean>();
  expectTypeOf(rng.integers(1, 6, { size: 10, endpoint: true, dtype: 'uint8' })).toEqualTypeOf<Uint8Array>();
});

test('distributions of vectors', () => {
  expectTypeOf(rng.dirichlet([1, 2])).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.dirichlet([1, 2], 3)).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.multinomial(3, [1], { dtype: 'int64' })).toEqualTypeOf<BigInt64Array>();
  expectTypeOf(rng.multinomial([3, 4], [1])).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.multivariateNormal([0], [[1]], { method: 'eigh' })).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.multivariateHypergeometric([3], 1, { size: 2, dtype: 'int64' })).toEqualTypeOf<
    NdArray<BigInt64Array>
  >();
});

test('picks and permutations', () => {
  const [words, bytes, rows] = [['a', 'b'], new Uint8Array(2), [[1], [2]]];
  expectTypeOf(rng.choice(5)).toEqualTypeOf<number>();
  expectTypeOf(rng.choice(5, { size: 2, dtype: 'int64' })).toEqualTypeOf<BigInt64Array>();
  expectTypeOf(rng.choice(words)).toEqualTypeOf<string>();
  expectTypeOf(rng.choice(words, { size: 2, replace: false })).toEqualTypeOf<string[]>();
  expectTypeOf(rng.choice(words, [2])).toEqualTypeOf<NdArray<string[]>>();
  expectTypeOf(rng.choice(rows, 2)).toEqualTypeOf<number[][]>();
  expectTypeOf(rng.choice(bytes, 2)).toEqualTypeOf(bytes);
  expectTypeOf(rng.select(words, { nsample: 2 })).toEqualTypeOf<string[]>();
  expectTypeOf(rng.select(words, { nsample: 2, size: 3 })).toEqualTypeOf<NdArray<string[]>>();
  expectTypeOf(rng.select(9, { nsample: 2, size: 3 })).toEqualTypeOf<NdArray>();
  expectTypeOf(rng.select(9, 3)).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.permutation(3)).toEqualTypeOf<Float64Array>();
  expectTypeOf(rng.permutation(words)).toEqualTypeOf<string[]>();
  expectTypeOf(rng.permuted(rows, { axis: 1 })).toEqualTypeOf<number[][]>();
});

test('generators and their bits', () => {
  expectTypeOf(rng.spawn(1)[0].bitGenerator.jumped().state.state.inc).toEqualTypeOf<bigint>();
  expectTypeOf(new Generator(new Philox(1)).bitGenerator).toEqualTypeOf<Philox>();
  expectTypeOf(new PCG64(1).randomRaw({ size: 2 })).toEqualTypeOf<BigUint64Array>();
  expectTypeOf(new SeedSequence(1).generateState(2, 'uint64')).toEqualTypeOf<BigUint64Array>();
  expectTypeOf(rng).toExtend<Generator>();
  expectTypeOf(rng.bitGenerator).toExtend<BitGenerator>();
  expectTypeOf(pin('1.18').defaultRng(1)).toEqualTypeOf(rng);
  expectTypeOf(checkUpgrade({ from: '1.18', to: '1.19' }, (np) => np.random.rand())).toEqualTypeOf<UpgradeReport>();
  expectTypeOf(checkUpgrade({ from: '1.18', to: '1.19' }, async () => {})).toEqualTypeOf<Promise<UpgradeReport>>();
});

test('RandomState', () => {
  expectTypeOf(new RandomState(1).bitGenerator).toEqualTypeOf<MT19937>();
  expectTypeOf(random).toExtend<RandomState>();
  expectTypeOf(random.rand()).toEqualTypeOf<number>();
  expectTypeOf(random.randn(3)).toEqualTypeOf<Float64Array>();
  expectTypeOf(random.randn(3, 4)).toEqualTypeOf<NdArray>();
  expectTypeOf(random.getState()).toEqualTypeOf<StateTuple>();
  expectTypeOf(new RandomState(new PCG64(1)).getState().gauss).toEqualTypeOf<number>();
});

test('mistakes do not compile', () => {
  // @ts-expect-error: an unknown option
  rng.normal(0, 1, { size: 3, sise: 3 });
  // @ts-expect-error: a missing parameter
  rng.beta(1);
  // @ts-expect-error: no such dtype here
  rng.normal({ dtype: 'float32' });
  // @ts-expect-error: out is not of the dtype
  rng.random({ out: new Float32Array(2) });
  // @ts-expect-error: a seed is not text
  defaultRng('1');
  // @ts-expect-error: RandomState has no endpoint
  random.randint(0, 5, { endpoint: true });
});
