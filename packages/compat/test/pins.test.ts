import { defaultRng, Generator } from '@samestream/generator';
import { RandomState } from '@samestream/legacy';
import { afterEach, describe, expect, test } from 'vitest';
import { diffStreams, NdArray, pin, setWarningHandler, streams } from '../dist/index.js';

afterEach(() => setWarningHandler());

describe('ids', () => {
  test.each([
    ['1.18.5', 'numpy-1.18.5'],
    ['numpy==1.18.2', 'numpy-1.18.2'],
    ['numpy == 1.18', 'numpy-1.18.0'],
    ['numpy==1.18.*', 'numpy-1.18.5'],
    [' 2.3.4\n', 'numpy-2.3.4'],
    ['corrected-1', 'corrected-1'],
  ])('%j is %s', (spelling, id) => {
    expect(pin(spelling)).toBe(pin(id));
    expect(pin(spelling).id).toBe(id);
  });

  test('the names of the series never move', () => {
    const lasts =
      '1.16.6 1.17.5 1.18.5 1.19.5 1.20.3 1.21.6 1.22.4 1.23.5 1.24.4 1.25.2 1.26.4 2.0.2 2.1.3 2.2.6 2.3.5 2.4.6 2.5.2';
    for (const last of lasts.split(' ')) expect(pin(`numpy-${last.replace(/\.\d+$/, '')}`).id).toBe(`numpy-${last}`);
  });

  test.each([
    ['numpy-1.18.9', /nearest are numpy-1.18.5, numpy-1.18.4/],
    ['1.16.5', /numpy-1.16.6/],
    ['numpy-3', /numpy-2.5.2/],
    ['corrected-2', /corrected-1/],
    ['__proto__', /nearest/],
  ])('%s is unknown', (id, nearest) => {
    expect(() => pin(id)).toRefuse('ERR_UNKNOWN_STREAM', nearest);
  });

  test('streams says which give the same numbers', () => {
    const byId = Object.fromEntries(streams().map((stream) => [stream.id, stream]));
    expect(byId['numpy-2.3.5']).toEqual({ id: 'numpy-2.3.5', alias: 'numpy-2.3', sameAs: ['numpy-2.3.4'] });
    expect(byId['numpy-1.22.0'].sameAs).toContain('numpy-1.24.4');
  });
});

describe('diffStreams', () => {
  const ids = (from, to) => diffStreams(from, to).map(({ id, direction }) => `${id} ${direction}`);

  test('finds changes in patch releases, in either direction', () => {
    expect(ids('2.3.3', '2.3.4')).toEqual(['wald-stable-root made']);
    expect(ids('2.3.4', '2.3.3')).toEqual(['wald-stable-root undone']);
    expect(ids('2.3.4', '2.3.5')).toEqual([]);
  });

  test('leaves out a change that was made and undone on the way', () => {
    expect(ids('1.16.6', '1.17.3')).not.toContain('legacy-binomial-zero made');
    expect(ids('1.17.2', '1.17.3')).toContain('legacy-binomial-zero undone');
  });

  test('gives plain data', () => {
    const [change] = diffStreams('1.20', '1.21');
    expect(change).toMatchObject({ id: 'ziggurat-tail-log1p', effect: 'last bits', pullRequest: 18634 });
    expect(change.methods).toContain('Generator.dirichlet');
    expect(structuredClone(change)).toEqual(change);
  });
});

test('children, jumps and clones keep the pin', () => {
  const np = pin('1.18');
  const rng = np.defaultRng(1);
  for (const relative of [rng.clone(), rng.spawn(1)[0], new np.RandomState(1).clone()])
    expect(relative.stream).toBe(np.id);
  expect(rng).toBeInstanceOf(Generator);
  expect(np.random).toBeInstanceOf(RandomState);
  const bits = new np.MT19937(1);
  expect(bits.clone().jumped().jumped().state).toEqual(bits.jumped(2).state);
  // Without padding, a first child equals its parent.
  expect(bits.spawn(1)[0].spawn(1)[0].state).toEqual(bits.state);
});

test('what a release lacked or refused behaves as in the first that had it', () => {
  const draw = (id, call) => call(pin(id).defaultRng(1));
  for (const [old, first, call] of [
    ['1.16.6', '1.17.0', (rng) => rng.integers(2 ** 32, { size: 5 })],
    ['1.18', '1.25.0', (rng) => rng.dirichlet([0.05, 0, 0.05], 5)],
    ['1.17', '2.5.2', (rng) => rng.hypergeometric(1e12, 1e12, 1e6, 5)],
  ]) {
    expect(draw(old, call)).toEqual(draw(first, call));
  }
});

test.each([
  ['1.17.3', (rng) => rng.integers(0, 2 ** 32, 3), /lower bound/],
  ['1.18.3', (rng) => rng.choice(2 ** 32), /lower bound/],
  ['1.18.5', (rng) => rng.dirichlet([0.001, 0.001]), /NaN/],
  ['1.17.0', (rng) => rng.integers(0, 200, { dtype: 'uint8' }), /more often/],
  [
    '1.18.0',
    (rng) =>
      rng.multivariateNormal(
        [0, 0],
        [
          [2, 1],
          [1, 2],
        ],
        { method: 'cholesky' },
      ),
    /wrong covariance/,
  ],
  ['2.3.5', (rng) => rng.binomial(1e17, 5e-17), /all 0/],
])('under %s, %s warns once, and today it does not', (id, call, message) => {
  const warnings = [];
  setWarningHandler((warning) => warnings.push(warning));
  for (const rng of [defaultRng(1), pin(id).defaultRng(1), pin(id).defaultRng(2)]) call(rng);
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

describe('changes that the corpus cannot show', () => {
  const after = (rng, call) => {
    call(rng);
    return rng.bitGenerator.state;
  };

  test('legacy-ncchisq-nan: a NaN noncentrality was taken as 0, after one uniform', () => {
    const [old, twin] = [new (pin('1.16').RandomState)(1), new RandomState(1)];
    twin.rand();
    expect(old.noncentralChisquare(1, NaN)).toBe(twin.chisquare(1));
    expect(new (pin('1.17.0').RandomState)(1).noncentralChisquare(1, NaN)).toBeNaN();
  });

  test('legacy-beta-double-zero: two zero uniforms were retried', () => {
    const start = (id) => {
      const rng = new (pin(id).RandomState)(1);
      rng.setState(['MT19937', rng.getState()[1].fill(0, 0, 4), 0]);
      return rng;
    };
    const twin = start('1.17.0');
    expect(twin.beta(0.5, 0.5)).toBeNaN();
    expect(start('1.16').beta(0.5, 0.5)).toBe(twin.beta(0.5, 0.5));
  });

  test.each(['Generator', 'RandomState'])('shuffle-empty-rows: %s drew for rows with nothing in them', (api) => {
    const make = (id) => new (pin(id)[api])(new (pin(id).PCG64)(1));
    const shuffle = (rng) => rng.shuffle(new NdArray([], [9, 0]));
    expect(after(make('1.19'), shuffle)).toEqual(after(make('1.19'), (rng) => rng.permutation(9)));
    expect(after(make('1.20'), shuffle)).toEqual(make('1.20').bitGenerator.state);
  });

  test('mvn-svd-left-vectors: for a negative eigenvalue the two vectors are opposite, which here swaps the values', () => {
    const draw = (id) =>
      pin(id)
        .defaultRng(1)
        .multivariateNormal(
          [0, 0],
          [
            [1, 2],
            [2, 1],
          ],
          { checkValid: 'ignore' },
        );
    const [x, y] = draw('1.18.3');
    expect([...draw('1.18.2')]).toEqual([expect.closeTo(y, 12), expect.closeTo(x, 12)]);
    expect(Math.abs(x - y)).toBeGreaterThan(0.1);
  });

  test('legacy-multinomial-log1p: whichever method set up a binomial first decided for both', () => {
    setWarningHandler(() => {});
    const zeros = (id) => {
      const rng = new (pin(id).RandomState)(1);
      rng.multinomial(1e17, [5e-17, 1], { dtype: 'int64' });
      return rng.binomial(1e17, 5e-17, 50).every((count) => count === 0);
    };
    expect(['2.3.5', '2.4.6', '2.5.0'].map(zeros)).toEqual([true, false, true]);
  });

  test('uniform-reversed-bounds: high could be below low', () => {
    expect(pin('1.20').defaultRng(1).uniform(5, 1)).toBe(5 - 4 * defaultRng(1).random());
    expect(() => pin('1.21.0').defaultRng(1).uniform(5, 1)).toRefuse('ERR_OUT_OF_RANGE');
  });
});
