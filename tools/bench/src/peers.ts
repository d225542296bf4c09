// The other JavaScript libraries, each seeded, and set up once for its parameters where it offers that.
import { createRequire } from 'node:module';
import * as d3 from 'd3-random';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export type Draw = () => number;
export type ScalarPeers = Partial<Record<'stdlib' | 'd3-random' | 'pure-rand', Draw>>;

function stdlib(law: string, ...parameters: number[]): Draw {
  const { factory } = createRequire(import.meta.url)(`@stdlib/random-base-${law}`) as {
    factory(...args: unknown[]): Draw;
  };
  return factory(...parameters, { seed: 1 });
}

const source = d3.randomLcg(0.5);
const xoroshiro = xoroshiro128plus(1);

export const PEERS = {
  random: { stdlib: stdlib('randu'), 'd3-random': source, 'pure-rand': () => uniformFloat64(xoroshiro) },
  integers: {
    stdlib: stdlib('discrete-uniform', 0, 999),
    'd3-random': d3.randomInt.source(source)(0, 1000),
    'pure-rand': () => uniformInt(xoroshiro, 0, 999),
  },
  normal: (mean: number, sd: number) => ({
    stdlib: stdlib('normal', mean, sd),
    'd3-random': d3.randomNormal.source(source)(mean, sd),
  }),
  exponential: { stdlib: stdlib('exponential', 0.5), 'd3-random': d3.randomExponential.source(source)(0.5) },
  gamma: (shape: number) => ({ stdlib: stdlib('gamma', shape, 1), 'd3-random': d3.randomGamma.source(source)(shape) }),
  beta: { stdlib: stdlib('beta', 2, 5), 'd3-random': d3.randomBeta.source(source)(2, 5) },
  lognormal: { stdlib: stdlib('lognormal', 0, 1), 'd3-random': d3.randomLogNormal.source(source)(0, 1) },
  poisson: (lam: number) => ({ stdlib: stdlib('poisson', lam), 'd3-random': d3.randomPoisson.source(source)(lam) }),
  binomial: (n: number, p: number) => ({
    stdlib: stdlib('binomial', n, p),
    'd3-random': d3.randomBinomial.source(source)(n, p),
  }),
  hypergeometric: { stdlib: stdlib('hypergeometric', 1200, 500, 200) },
} satisfies Record<string, ScalarPeers | ((...parameters: number[]) => ScalarPeers)>;
