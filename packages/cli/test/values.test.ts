// What the command writes is what NumPy holds, however the result is cut into pieces.
import { pin, setWarningHandler } from '@samestream/compat';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawInBatches } from '../dist/batches.js';
import { readRequest } from '../dist/call-options.js';
import { asNpy } from '../dist/formats/npy.js';
import { asCsv, asJson, asText, asTsv } from '../dist/formats/text.js';
import { camelCase, findMethod, METHODS } from '../dist/methods.js';
import calls from './fixtures/calls.json';

setWarningHandler(() => undefined);

const make = (api, seed, np = pin('2.4')) => (api === 'Generator' ? np.defaultRng(seed) : new np.RandomState(seed));

test.each(calls)('$api $method $parameters $keywords', async ({ api, method, parameters, keywords, ...numpy }) => {
  const flags = { ...keywords, size: keywords.size && [keywords.size].flat() };
  const request = await readRequest(findMethod(method, [api]), parameters, flags);
  const written = (format) => [...format(drawInBatches(make(api, 1), request, 4))];

  const [header, ...data] = written(asNpy);
  expect(header.toString('latin1')).toContain(`'descr': '${numpy.descr}'`);
  expect(Buffer.concat(data).toString('hex')).toBe(numpy.bytes);
  expect(written(asJson).join('')).toBe(`${numpy.json}\n`);
  const cells = (text) => text.match(/[^\s,"[\]]+/g);
  for (const format of [asText, asCsv, asTsv]) expect(cells(written(format).join(''))).toEqual(cells(numpy.json));
});

const shapes = (most) => fc.array(fc.constantFrom(1, 1, 2, 3), { maxLength: most });
const filled = ([length, ...inner], next) => (length ? Array.from({ length }, () => filled(inner, next)) : next());
const WHOLE = {
  a: [3, 4, 5],
  items: [3, 4, 5],
  alpha: [0.5, 2],
  colors: [5, 6],
  pvals: [0.3, 0.7],
  mean: [0, 1],
  cov: [
    [2, 1],
    [1, 3],
  ],
};
const SCALARS = { p: [0.2, 0.6], low: [0, 1], left: [0, 1], high: [5, 1000], right: [9, 11], nsample: [1, 2] };
const KEYWORDS = {
  choice: [
    { p: [0.2, 0.3, 0.5] },
    { replace: false },
    { weights: [1, 2, 7] },
    {
      p: [
        [0.2, 0.3, 0.5],
        [0.9, 0, 0.1],
      ],
    },
  ],
  select: [{ nsample: 2 }, { nsample: 2, weights: [1, 2, 7] }, { nsample: 2, p: [0.2, 0.3, 0.5] }],
  integers: ['uint16', 'int32', 'uint64'].map((dtype) => ({ dtype, endpoint: true })),
  randint: ['int16', 'uint32'].map((dtype) => ({ dtype })),
  tomaxint: [{ dtype: 'int64' }],
  random: [{ dtype: 'float32' }],
  standard_normal: [{ dtype: 'float32' }],
  standard_gamma: [{ dtype: 'float32' }],
  standard_exponential: [{ dtype: 'float32', method: 'inv' }],
  multivariate_hypergeometric: [{ method: 'count' }],
};

function parameterOf(method, name, shape) {
  if (/^(dirichlet alpha|multivariate_normal mean)$/.test(`${method} ${name}`))
    return filled(shape.slice(0, 1), () => WHOLE[name]);
  if (name in WHOLE && /^(choice|select|dirichlet|multi)/.test(method)) return WHOLE[name];
  const values = SCALARS[name] ?? [2, 7];
  let next = 0;
  return filled(shape, () => values[next++ % 2]);
}

function outcome(rng, draw) {
  try {
    return [draw(rng), JSON.stringify(rng)];
  } catch (error) {
    return error.code;
  }
}

const sized = Object.entries({ Generator: METHODS.Generator, RandomState: METHODS.RandomState })
  .flatMap(([api, methods]) => methods.map((method) => [api, method.name, method]))
  .filter(([, name]) => !/^(bytes|shuffle|permut|randn?$)/.test(name));

test.each(sized)('pieces of %s.%s give the values and the state of one call', (api, name, method) => {
  let answered = 0;
  const property = fc.property(
    fc.nat(),
    fc.constantFrom('1.17.0', '2.4', 'corrected-1').map(pin),
    fc.tuple(fc.integer({ min: 0, max: 9 }), shapes(2)).map((lengths) => lengths.flat()),
    fc.tuple(...method.parameters.map(() => fc.oneof(fc.constant([]), shapes(2)))),
    fc.constantFrom(...(KEYWORDS[name] ?? []), ...(name === 'tomaxint' ? [] : [{}])),
    (seed, np, size, own, options) => {
      const parameters = method.parameters.map((text, i) => parameterOf(name, text.replace(/=.*/, ''), own[i]));
      const items = method.gives === 'items' ? { descr: '<f8' } : undefined;
      const whole = outcome(make(api, seed, np), (rng) => {
        const { shape, data } = rng[camelCase(name)](...parameters, { ...options, size });
        answered++;
        return [shape, Array.from(data, String)];
      });
      const pieces = outcome(make(api, seed, np), (rng) => {
        const { shape, pieces } = drawInBatches(rng, { method, parameters, size, options, items }, 4);
        return [shape, [...pieces].flatMap((values) => Array.from(values, String))];
      });
      expect(pieces).toEqual(whole);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
  expect(answered).toBeGreaterThan(5);
});
