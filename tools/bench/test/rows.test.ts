import { execFileSync } from 'node:child_process';
import { defaultRng } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import { expect, test } from 'vitest';
import { GROUPS } from '../dist/groups.js';

const calls = Object.values(GROUPS).flatMap(({ rows }) => rows.flatMap(({ call }) => call ?? []));

function methodsOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([, { value }]) => typeof value === 'function',
  );
  return [...own.map(([name]) => name), ...methodsOf(prototype)];
}

test.each([
  ['Generator', defaultRng(1)],
  ['RandomState', new RandomState(1)],
])('every method of %s that draws has a row', (api, rng) => {
  const drawsNothing = ['constructor', 'clone', 'toJSON', 'toString', 'getState', 'setState', 'seed'];
  const timed = calls.filter((call) => call.api === api).map(({ method }) => method);
  expect(methodsOf(rng).length).toBeGreaterThan(40);
  expect(methodsOf(rng).filter((method) => ![...drawsNothing, ...timed].includes(method))).toEqual([]);
});

test.each([
  ['Generator', 'integers', [0, 1]],
  ['RandomState', 'randint', [0, 1]],
  ['Generator', 'random', []],
  ['Generator', 'standardNormal', []],
  ['Generator', 'standardExponential', []],
  ['Generator', 'standardGamma', [1]],
  ['Generator', 'poisson', [1]],
])('every dtype of %s.%s has a row', (api, method, args) => {
  const rng = api === 'Generator' ? defaultRng(1) : new RandomState(1);
  let offered = [];
  try {
    rng[method](...args, { dtype: '' });
  } catch ({ message }) {
    offered = [...message.matchAll(/'(\w+)'/g)].map(([, dtype]) => dtype);
  }
  const timed = calls
    .filter((call) => call.api === api && call.method === method)
    .map(({ options }) => options?.dtype ?? 'float64');
  expect(offered.length).toBeGreaterThan(0);
  expect(offered.filter((dtype) => !timed.includes(dtype))).toEqual([]);
});

/** Each regime is a function of its own in a law or an algorithm, so one without a row shows as code that never ran. */
test('every regime has a row', () => {
  const program = `
  import { Session } from 'node:inspector/promises';
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', {});
  const { GROUPS } = await import('${new URL('../dist/groups.js', import.meta.url)}');
  for (const name of ['generator', 'legacy', 'arrays', 'others', 'small', 'singles', 'plain', 'setup']) for (const row of GROUPS[name].rows) row.ours()();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const files = result.filter(({ url }) => /packages.*dist.(laws|algorithms)\\//.test(url));
  const unused = ({ functionName, ranges }) => functionName && functionName !== 'draw' && ranges[0].count === 0;
  console.log(JSON.stringify(files.flatMap(({ url, functions }) => functions.filter(unused).map(({ functionName }) => url.match(/([\\w-]+).js$/)[1] + ' ' + functionName))));`;
  const unused = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8', stdio: 'pipe' }),
  );
  // Rounding makes a walk run off its end about once in 1e12 draws.
  expect(unused).toEqual(['binomial-inversion redraw']);
});
