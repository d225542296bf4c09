import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { RandomState, random } from '../dist/index.js';

// numpy.random.seed(0), and then numpy.random.rand(3)
const FROM_ZERO = [0.5488135039273248, 0.7151893663724195, 0.6027633760716439];

/** Runs a program in a new process, in which `draws` counts the requests for entropy. */
function inFreshProcess(program) {
  const source = `
    let draws = 0;
    const fill = crypto.getRandomValues.bind(crypto);
    crypto.getRandomValues = (array) => (draws++, fill(array));
    const { RandomState, random } = await import('${new URL('../dist/index.js', import.meta.url)}');
    console.log(JSON.stringify((() => { ${program} })()));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', source], { encoding: 'utf8' }));
}

test('no entropy is drawn before the first use', () => {
  const program = 'const { rand } = random; const before = [random instanceof RandomState, draws]; rand(); rand();';
  expect(inFreshProcess(`${program} return [...before, draws];`)).toEqual([true, 0, 1]);
});

test.each(['random.seed(0)', 'random.setState(new RandomState(0).getState())'])('%s needs no entropy', (start) => {
  expect(inFreshProcess(`${start}; return [random.rand(), draws];`)).toEqual([FROM_ZERO[0], 0]);
});

test('a refused first seed leaves it to start from entropy', () => {
  expect(inFreshProcess('try { random.seed(-1); } catch {} random.rand(); return draws;')).toBe(1);
});

test.each(Object.keys(new RandomState(0)))('its field %s is there before any draw', (field) => {
  expect(inFreshProcess(`return random.${field} !== undefined;`)).toBe(true);
});

test('methods work detached, and ranf and sample are random', () => {
  const { seed, rand, ranf, sample, getState, setState } = random;
  seed(0);
  const state = getState();
  expect([rand(), ranf(), ...sample(1)]).toEqual(FROM_ZERO);
  setState(state);
  expect([...random.ranf(3)]).toEqual(FROM_ZERO);
});

test('it saves, clones and prints as any RandomState', () => {
  random.seed(0);
  expect(JSON.stringify(random)).toBe(JSON.stringify(new RandomState(0)));
  expect(String(random)).toBe(String(new RandomState(0)));
  expect([random.clone().rand(), random.rand()]).toEqual([FROM_ZERO[0], FROM_ZERO[0]]);
});
