// Programs with random methods, arguments and sizes, from everyday values out to the ends of each range.
import type { Generator } from '@samestream/generator';
import type { Program, Step } from './program.js';

const BITS = { bool: 1, int8: 8, uint8: 8, int16: 16, uint16: 16, int32: 32, uint32: 32, int64: 64, uint64: 64 };

export class ProgramMaker {
  constructor(private readonly rng: Generator) {}

  program(id: string): Program {
    const { rng } = this;
    const legacy = rng.random() < 0.45;
    const calls = Array.from({ length: rng.integers(1, 4) }, () => this.step(legacy));
    calls.push({ method: legacy ? 'randint' : 'integers', args: [0, 1000003, 3] }, { method: 'standardNormal' });
    const approximate = calls.some(({ method }) => method === 'vonmises' || method === 'multivariateNormal');
    return {
      id,
      class: legacy ? 'RandomState' : 'Generator',
      bitGenerator: rng.choice([undefined, undefined, 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64']),
      seed: rng.integers(2 ** 32),
      calls,
      tolerance: approximate ? 1e-9 : undefined,
    };
  }

  /** Mostly near 1, and now and then of any size. */
  private positive(): number {
    const { rng } = this;
    const reach = rng.choice([0.5, 1, 1, 2, 4, 18, 300]);
    return rng.random() < 0.15 ? rng.choice([0.5, 1, 2, 10]) : 10 ** rng.uniform(-reach, reach);
  }

  private probability(): number {
    const small = 1 / (1 + this.positive());
    return this.rng.choice([small, small, 1 - small, this.rng.random(), this.rng.choice([0, 0.5, 1])]);
  }

  private count(bits: number): bigint {
    return this.rng.integers(0, 1n << BigInt(this.rng.integers(1, bits + 1)), { dtype: 'uint64' });
  }

  private weights(length: number): number[] {
    const weights = Array.from({ length }, (_, i) => (i > 0 && this.rng.random() < 0.2 ? 0 : this.rng.exponential()));
    const sum = weights.reduce((a, b) => a + b);
    return this.rng.permutation(weights.map((weight) => weight / sum));
  }

  private covariance(order: number): number[][] {
    const rows = this.rng.normal(0, 1, [order, order + 2]).toArray() as number[][];
    return rows.map((a) => rows.map((b) => a.reduce((sum, x, k) => sum + x * b[k], 0)));
  }

  private step(legacy: boolean): Step {
    const { rng } = this;
    const size = rng.choice([undefined, 1, 7, 60, 333, 5000, [3, 70]]);
    const big = (value: bigint): object => ({ bigint: String(value) });
    const real = (method: string, ...args: unknown[]): Step => ({ method, args, options: { size } });
    const whole = (method: string, ...args: unknown[]): Step => ({ method, args, options: { size, dtype: 'int64' } });
    const p = (): number => this.positive();
    const shape = Array.from(rng.integers(1, 9, rng.integers(1, 4)));
    const axis = legacy ? undefined : rng.integers(-shape.length, shape.length);
    const items = rng.choice([{ range: shape }, { ndarray: shape }]);
    const length = rng.integers(1, 12);

    const makers: (() => Step)[] = [
      () => real(rng.choice(['random', 'standardNormal', 'standardExponential', 'standardCauchy'])),
      () =>
        real(
          rng.choice([
            'standardGamma',
            'chisquare',
            'exponential',
            'pareto',
            'power',
            'rayleigh',
            'standardT',
            'weibull',
          ]),
          p(),
        ),
      () => real(rng.choice(['beta', 'gamma', 'f', 'noncentralChisquare', 'wald']), p(), p()),
      () => real(rng.choice(['normal', 'lognormal', 'laplace', 'gumbel', 'logistic']), rng.normal(0, 5), p()),
      () =>
        rng.choice([real('noncentralF', p(), p(), p()), real('triangular', -p(), 0, p()), real('uniform', -p(), p())]),
      () => real('vonmises', rng.normal(0, 5), p()),
      () => ({
        method: rng.choice(['gamma', 'beta', 'normal']),
        args: [
          [[p()], [p()]],
          [p(), p(), p()],
        ],
        options: { size: [9, 2, 3] },
      }),
      () => whole('binomial', big(this.count(63)), this.probability()),
      () => whole('binomial', big(this.count(14)), rng.random()),
      () =>
        rng.choice([
          whole('poisson', p()),
          whole('zipf', 1.001 + p()),
          whole('negativeBinomial', p(), this.probability()),
        ]),
      () => whole(rng.choice(['geometric', 'logseries']), this.probability()),
      () => {
        const [good, bad] = [this.count(legacy ? 62 : 29), this.count(legacy ? 62 : 29)];
        const sample = this.count(62) % (good + bad + 1n);
        return whole('hypergeometric', big(good), big(bad), big(rng.choice([sample, good + bad - sample])));
      },
      () => {
        const [dtype, bits] = rng.choice(Object.entries(BITS));
        const [low, high] = [this.count(bits), this.count(bits)].map((x) =>
          dtype[0] === 'i' ? BigInt.asIntN(bits, x) : x,
        );
        const args = (low < high ? [low, high + 1n] : [high, low + 1n]).map(big);
        return { method: legacy ? 'randint' : 'integers', args, options: { size, dtype } };
      },
      () =>
        real('dirichlet', Array.from({ length }, rng.choice([p, () => rng.uniform(0, 0.1), () => rng.integers(1, 4)]))),
      () => whole('multinomial', big(this.count(62)), this.weights(length)),
      () => {
        const order = rng.integers(1, 26);
        const method = legacy ? undefined : rng.choice(['svd', 'eigh', 'cholesky']);
        return {
          method: 'multivariateNormal',
          args: [Array.from(rng.random(order)), this.covariance(order)],
          options: { size: 2, method },
        };
      },
      () => ({
        method: 'choice',
        args: [length],
        options: { size: rng.choice([size, 2]), p: this.weights(length), replace: rng.random() < 0.5 },
      }),
      () => ({
        method: 'choice',
        args: [rng.integers(1, 40_000)],
        options: { size, replace: false, shuffle: legacy ? undefined : rng.random() < 0.5 },
      }),
      () => ({ method: rng.choice(['shuffle', 'permutation']), args: [items], options: { axis } }),
      () => ({ method: rng.choice(['permutation', 'bytes']), args: [rng.integers(0, 9000)] }),
    ];
    const generatorOnly: (() => Step)[] = [
      () => ({ method: 'choice', args: [items], options: { size: rng.choice([undefined, 3, [2, 2]]), axis } }),
      () => ({ method: 'permuted', args: [items], options: { axis: rng.choice([axis, undefined]) } }),
      () => ({ method: 'standardGamma', args: [p()], options: { size, dtype: 'float32' } }),
      () => ({
        method: 'standardExponential',
        options: { size, dtype: rng.choice(['float32', 'float64']), method: rng.choice(['zig', 'inv']) },
      }),
      () => {
        const colors = Array.from({ length }, () => Number(this.count(10)));
        const nsample = rng.integers(colors.reduce((a, b) => a + b) + 1);
        return {
          method: 'multivariateHypergeometric',
          args: [colors, nsample],
          options: { size, method: rng.choice(['count', 'marginals']) },
        };
      },
    ];
    return rng.choice(legacy ? makers : [...makers, ...generatorOnly])();
  }
}
