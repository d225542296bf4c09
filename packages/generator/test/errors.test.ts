import { expect, test } from 'vitest';
import { defaultRng, Generator } from '../dist/index.js';

const circular = [];
circular.push(circular, circular);

test.each([
  [(rng) => rng.normal(0, -1), 'ERR_OUT_OF_RANGE', /^normal: scale must not be negative, got -1$/],
  [(rng) => rng.normal(0, -0), 'ERR_OUT_OF_RANGE', /got -0$/],
  [(rng) => rng.normal(0, [1, -2]), 'ERR_OUT_OF_RANGE', /scale .* -2$/],
  [(rng) => rng.normal('1'), 'ERR_INVALID_TYPE', /loc .* "1"$/],
  [(rng) => rng.normal(null), 'ERR_INVALID_TYPE', /loc .* null$/],
  [(rng) => rng.normal(new Date()), 'ERR_INVALID_TYPE', /loc .*Date/],
  [(rng) => rng.normal([[1], [2, 3]]), 'ERR_SHAPE', /rectangular/],
  [(rng) => rng.normal(circular), 'ERR_TOO_LARGE', /loc/],
  [(rng) => rng.normal([[circular]]), 'ERR_TOO_LARGE', /loc/],
  [(rng) => rng.normal({ sise: 3 }), 'ERR_UNKNOWN_OPTION', /"sise"; the options are size/],
  [(rng) => rng.normal(0, 1, 3, { dtype: 'float64' }), 'ERR_INVALID_TYPE', /a size or one options object/],
  [(rng) => rng.normal({ dtype: 'float32' }), 'ERR_OUT_OF_RANGE', /dtype/],
  [(rng) => rng.gamma(), 'ERR_INVALID_TYPE', /shape .* undefined/],
  [(rng) => rng.random(1.5), 'ERR_OUT_OF_RANGE', /size .* 1.5/],
  [(rng) => rng.random(2 ** 31), 'ERR_TOO_LARGE', /size/],
  [(rng) => rng.random([2 ** 16, 2 ** 16]), 'ERR_TOO_LARGE', /2147483647 elements/],
  [(rng) => rng.random(Array(33).fill(1)), 'ERR_TOO_LARGE', /dimensions/],
  [(rng) => rng.dirichlet([1, 1], 2 ** 30), 'ERR_TOO_LARGE', /elements/],
  [(rng) => rng.random({ out: new Float32Array(2) }), 'ERR_INVALID_TYPE', /Float64Array/],
  [(rng) => rng.random({ out: new Float64Array(2), size: 3 }), 'ERR_SHAPE', /shape of out/],
  [(rng) => rng.standardExponential({ method: 'other' }), 'ERR_OUT_OF_RANGE', /'zig' or 'inv'/],
  [(rng) => rng.triangular([0, 2], 1, 3), 'ERR_OUT_OF_RANGE', /left = 2, mode = 1/],
  [(rng) => rng.binomial(2.5, 0.5), 'ERR_OUT_OF_RANGE', /n must be a whole number/],
  [(rng) => rng.binomial(2n ** 63n, 0.5), 'ERR_OUT_OF_RANGE', /n must/],
  [(rng) => rng.integers(0.5, 3), 'ERR_OUT_OF_RANGE', /low/],
  [(rng) => rng.integers([0, 7], 5), 'ERR_OUT_OF_RANGE', /low = 7, high = 5/],
  [(rng) => rng.integers(0, 5, { endpoint: 1 }), 'ERR_INVALID_TYPE', /endpoint/],
  [(rng) => rng.integers(2n ** 60n), 'ERR_UNSAFE_INTEGER', /dtype: 'int64'/],
  [(rng) => rng.poisson(4e18), 'ERR_UNSAFE_INTEGER', /dtype: 'int64'/],
  [(rng) => rng.zipf(1.2, 100_000), 'ERR_UNSAFE_INTEGER', /^zipf\(1.2\).*dtype: 'int64'/],
  [(rng) => rng.multinomial(2n ** 60n, [0.5, 0.5]), 'ERR_UNSAFE_INTEGER', /dtype: 'int64'/],
  [(rng) => rng.hypergeometric(2n ** 62n, 2n ** 62n, 1), 'ERR_OUT_OF_RANGE', /ngood \+ nbad/],
  [(rng) => rng.multivariateHypergeometric([2 ** 40, 1], 1, { method: 'count' }), 'ERR_TOO_LARGE', /count/],
  [
    (rng) =>
      rng.multivariateNormal(
        [0, 0],
        [
          [1, 2],
          [2, 1],
        ],
        { method: 'cholesky' },
      ),
    'ERR_OUT_OF_RANGE',
    /positive definite/,
  ],
  [
    (rng) =>
      rng.multivariateNormal(
        [0, 0],
        [
          [1, NaN],
          [NaN, 1],
        ],
      ),
    'ERR_OUT_OF_RANGE',
    /finite/,
  ],
  [
    (rng) =>
      rng.multivariateNormal(
        [0],
        [
          [1, 0],
          [0, 1],
        ],
      ),
    'ERR_SHAPE',
    /cov/,
  ],
  [(rng) => rng.choice('abc'), 'ERR_INVALID_TYPE', /a must be an array/],
  [(rng) => rng.choice([1, 2], { axis: 1 }), 'ERR_OUT_OF_RANGE', /axis/],
  [(rng) => rng.select(3, { nsample: 4 }), 'ERR_OUT_OF_RANGE', /nsample must be at most 3/],
  [(rng) => rng.shuffle(Object.freeze([1, 2, 3])), 'ERR_INVALID_TYPE', /frozen/],
  [(rng) => rng.bytes(-1), 'ERR_OUT_OF_RANGE', /length/],
  [() => new Generator(42), 'ERR_INVALID_TYPE', /defaultRng takes a seed/],
])('%s is refused, and leaves the stream where it was', (call, code, message) => {
  const rng = defaultRng(1);
  rng.integers(0, 9, 101);
  const twin = rng.clone();
  expect(() => call(rng)).toRefuse(code, message);
  expect(rng.bitGenerator.state).toEqual(twin.bitGenerator.state);
  expect(rng.random(9)).toEqual(twin.random(9));
});
