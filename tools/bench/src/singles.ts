// One value a call, beside d3-random on its own seeded source, which is set up once for its parameters.

import { Random } from '@samestream/python';
import * as d3 from 'd3-random';
import { type Call, generatorFor, type Row } from './row.js';
import { ownLoop } from './timing.js';

const CALLS = 100_000;
const source = d3.randomLcg(0.5);
const ITEMS = [2, 3, 5, 7, 11];
const index = d3.randomInt.source(source)(ITEMS.length);

/** Our call, and d3's function for the same law. */
const LAWS: Record<string, () => number> = {
  'random()': source,
  'uniform(-1, 3)': d3.randomUniform.source(source)(-1, 3),
  'integers(0, 1000)': d3.randomInt.source(source)(0, 1000),
  'choice(items)': () => ITEMS[index()],
  'normal(1, 2)': d3.randomNormal.source(source)(1, 2),
  'lognormal(0, 0.5)': d3.randomLogNormal.source(source)(0, 0.5),
  'exponential(2)': d3.randomExponential.source(source)(0.5),
  'pareto(3)': d3.randomPareto.source(source)(3),
  'weibull(1.7)': d3.randomWeibull.source(source)(1.7),
  'standardCauchy()': d3.randomCauchy.source(source)(),
  'logistic(1, 2)': d3.randomLogistic.source(source)(1, 2),
  'gumbel(1, 2)': d3.randomWeibull.source(source)(0, 1, 2),
  'gamma(2.5, 2)': d3.randomGamma.source(source)(2.5, 2),
  'gamma(0.6)': d3.randomGamma.source(source)(0.6),
  'beta(2, 5)': d3.randomBeta.source(source)(2, 5),
  'geometric(0.1)': d3.randomGeometric.source(source)(0.1),
  'binomial(1, 0.3)': d3.randomBernoulli.source(source)(0.3),
  'binomial(20, 0.3)': d3.randomBinomial.source(source)(20, 0.3),
  'binomial(1000, 0.4)': d3.randomBinomial.source(source)(1000, 0.4),
  'poisson(4)': d3.randomPoisson.source(source)(4),
  'poisson(100)': d3.randomPoisson.source(source)(100),
};

function besideD3(api: Call['api']): Row[] {
  return Object.entries(LAWS).map(([written, draw]) => {
    const call = api === 'Generator' ? written : written.replace('integers', 'randint');
    return {
      name: api === 'Generator' ? call : `legacy ${call}`,
      count: CALLS,
      ours: () => ownLoop(CALLS, `sum += rng.${call}`, { rng: generatorFor({ api }), items: ITEMS }),
      peer: () => ownLoop(CALLS, 'sum += draw()', { draw }),
    };
  });
}

export const SINGLES: readonly Row[] = [...besideD3('Generator'), ...besideD3('RandomState')];

const DECK = Array.from({ length: 1000 }, (_, i) => i);

/** Python's own module. The calls are spelt alike in both languages. */
export const PYTHON_CALLS: readonly Row[] = [
  'random()',
  'randint(1, 100)',
  'choice(items)',
  'gauss(0, 1)',
  'shuffle(deck)',
].map((call) => {
  const [method, args] = call.split(/[()]/);
  const calls = method === 'shuffle' ? 20 : 20_000;
  const names = `(random.Random(1), ${JSON.stringify(ITEMS)}, list(range(1000)))`;
  return {
    name: call,
    count: calls,
    ours: () =>
      ownLoop(calls, `${method === 'shuffle' ? '' : 'sum += '}rng.${call}`, {
        rng: new Random(1),
        items: ITEMS,
        deck: [...DECK],
      }),
    peer: { python: `(lambda rng, items, deck: partial(rng.${method}, ${args}))(*${names})`, calls },
  };
});
