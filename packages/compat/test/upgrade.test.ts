import { PCG64 } from '@samestream/bit-generators';
import { afterEach, describe, expect, test } from 'vitest';
import { checkUpgrade, identify, pin, setWarningHandler } from '../dist/index.js';

afterEach(() => setWarningHandler());

const ends = (streams) => [streams[0], streams.at(-1)];
const blamed = (report) => report.changes.map(({ id }) => id);

describe('NumPy issue 25824', () => {
  const program = (np) => new np.Generator(new np.Philox(1235)).rayleigh(1);
  const sighting = { seed: 1235, method: 'rayleigh', args: [1] };

  test('the two releases give the two numbers', () => {
    expect(['1.19', '2.5.2'].map((id) => program(pin(id)).toFixed(8))).toEqual(['0.14141684', '0.19984062']);
  });

  test('identify finds the releases from either', () => {
    const [old, legacy] = identify({ ...sighting, values: 0.14141684 });
    expect([old.api, old.bitGenerator, ...ends(old.streams)]).toEqual([
      'Generator',
      'Philox',
      'numpy-1.17.0',
      'numpy-1.20.3',
    ]);
    expect(legacy.api).toBe('RandomState');
    expect(identify({ ...sighting, values: ['0.19984062'] }).map(({ streams }) => ends(streams))).toEqual([
      ['numpy-1.21.0', 'corrected-1'],
    ]);
  });

  test('checkUpgrade names the change', () => {
    const report = checkUpgrade({ from: '1.19', to: '2.5.2' }, program);
    expect(report).toMatchObject({ identical: false, call: { index: 2, method: 'Generator.rayleigh', args: [1] } });
    expect([report.from, report.to]).toEqual(['1.19', '2.5.2'].map((id) => program(pin(id))));
    expect(blamed(report)).toEqual(['rayleigh-ziggurat']);
  });
});

describe('checkUpgrade', () => {
  const wide = { from: '1.18', to: '2.5.2' };

  test('reports a program that no change reaches as identical, whatever it does with its generators', () => {
    const report = checkUpgrade(wide, (np) => {
      const [rng, unseeded, shared] = [np.defaultRng(1), np.defaultRng(), new PCG64(1)];
      const [deck, out] = [[1, 2, 3, 4], new Float64Array(9)];
      rng.shuffle(deck);
      expect(deck).toEqual(pin('1.18').defaultRng(1).permutation([1, 2, 3, 4]));
      expect(unseeded.normal({ out })).toBe(out);
      expect(rng).toBeInstanceOf(np.Generator);
      rng.bitGenerator.state = new np.PCG64(5).jumped().state;
      np.Generator.fromJSON(JSON.stringify(rng.clone())).choice([{}, {}], 3);
      for (const twice of [shared, shared]) new np.Generator(twice).random();
      np.random.seed();
      np.random.randn(3);
      expect(() => rng.normal(0, -1)).toRefuse('ERR_OUT_OF_RANGE');
    });
    expect(report).toMatchObject({ identical: true });
  });

  test.each([
    [(np) => np.defaultRng(1).spawn(1)[0].spawn(1)[0].random(), wide, ['seedsequence-spawn-padding']],
    [(np) => np.defaultRng(new np.SeedSequence(1).spawn(1)[0]).clone().random(), wide, ['seedsequence-spawn-padding']],
    [(np) => new np.RandomState(new np.MT19937(1).jumped()).rand(), wide, ['mt19937-jump-polynomial']],
    [(np) => np.defaultRng(10).power(3, 3), wide, ['power-expm1']],
    [(np) => np.defaultRng(10).power(3, 3), { from: '2.5.2', to: '1.18' }, ['power-expm1']],
    [(np) => np.defaultRng(1).zipf(2000), wide, ['zipf-large-a']],
    [(np) => np.defaultRng(1).uniform(5, 1), wide, ['uniform-reversed-bounds']],
    [(np) => np.defaultRng(1).poisson(1e14, 9), { from: '2.5.2', to: 'corrected-1' }, ['poisson-large-mean']],
  ])('finds the change behind %s', (program, streams, changes) => {
    expect(blamed(checkUpgrade(streams, program))).toEqual(changes);
  });

  test('traces a difference back to the call that moved only the position', () => {
    const report = checkUpgrade({ from: '1.16', to: '1.18' }, (np) => {
      const rng = new np.RandomState(1);
      rng.bytes(0);
      rng.rand(3);
    });
    expect(report).toMatchObject({
      call: { method: 'RandomState.rand' },
      cause: { method: 'RandomState.bytes' },
      element: 0,
    });
    expect(blamed(report)).toEqual(['legacy-bytes-zero']);
  });

  test('waits for an asynchronous program, and lets its own errors through', async () => {
    const report = await checkUpgrade(wide, async (np) => (await np.defaultRng(1)).rayleigh());
    expect(blamed(report)).toEqual(['rayleigh-ziggurat']);
    expect(() => checkUpgrade(wide, () => JSON.parse('{'))).toThrow(SyntaxError);
  });
});

describe('identify', () => {
  test('repeats a call for more numbers, and tells the APIs apart', () => {
    const matches = identify({ seed: 0, method: 'random', values: [0.5488, 0.7152, 0.6028] });
    expect(matches.map(({ api, bitGenerator, streams }) => [api, bitGenerator, streams[0]])).toEqual([
      ['RandomState', undefined, 'numpy-1.16.6'],
    ]);
  });

  test('tells last bits apart when they were printed', () => {
    const values = pin('1.21').defaultRng(1).pareto(3, 5);
    const [{ streams }] = identify({ seed: 1, method: 'pareto', args: [3, 5], values, bitGenerator: 'PCG64' });
    expect(ends(streams)).toEqual(['numpy-1.17.0', 'numpy-1.21.6']);
  });

  test('finds nothing for other numbers, and does not warn', () => {
    setWarningHandler((message) => expect.unreachable(message));
    expect(identify({ seed: 1, method: 'wald', args: [1e9, 1], values: '123.456789' })).toEqual([]);
  });

  test('passes on what is wrong with the call', () => {
    const good = { seed: 1, method: 'normal', values: [1] };
    expect(() => identify({ ...good, args: [0, -1] })).toRefuse('ERR_OUT_OF_RANGE', /scale/);
    expect(() => identify({ ...good, method: 'toString' })).toRefuse('ERR_OUT_OF_RANGE', /method/);
    expect(() => identify({ ...good, values: ['one'] })).toRefuse('ERR_INVALID_TYPE', /values/);
    expect(() => identify({ ...good, seed: undefined })).toRefuse('ERR_INVALID_TYPE', /seed/);
  });
});
