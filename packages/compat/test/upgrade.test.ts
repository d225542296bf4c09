import { PCG64 } from '@samestream/bit-generators';
import { afterEach, describe, expect, test } from 'vitest';
import { checkUpgrade, pin, setWarningHandler } from '../dist/index.js';

afterEach(() => setWarningHandler());

const blamed = (report) => report.changes.map(({ id }) => id);

describe('NumPy issue 25824', () => {
  const program = (np) => new np.Generator(new np.Philox(1235)).rayleigh(1);

  test('the two releases give the two numbers', () => {
    expect(['1.19', '2.5.2'].map((id) => program(pin(id)).toFixed(8))).toEqual(['0.14141684', '0.19984062']);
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
