import { checkUpgrade, diffStreams, pin, restore, setWarningHandler, streams } from '@samestream/compat';
import { Generator } from '@samestream/generator';
import { describe, expect, test } from 'vitest';

setWarningHandler(() => {});
const ids = (changes) => changes.map(({ id }) => id);

describe('the numbers', () => {
  test.each(['1.21+fma', '2.2+fma', '2.5+fma'])('%s gives the published values that only fusing gives', (id) => {
    const { RandomState } = pin(id);
    expect(new RandomState(42).uniform(-5, 5, 2)[1]).toBe(4.507143064099162);
    expect(new RandomState(42).uniform(-10, 10, 2)[1]).toBe(9.014286128198323);
    expect(new RandomState(123).randn(4)[3]).toBe(-1.5062947139180922);
  });

  // Recorded from NumPy's C samplers. The word holds a point in a wedge and a uniform at the edge of acceptance.
  test.each([
    ['standardNormal', 0x2b6da700ffcc8773n, 0, -1.4467524290084839],
    ['standardNormal', 0x45e42600ffb02b7dn, -1.51320219039917, 0],
    ['standardExponential', 0x0cd35e00ff87b422n, 0.40047821402549744, 0],
    ['standardExponential', 0x206e8e00ffc16162n, 0, 2.392001152038574],
  ])('fusing turns a verdict of %s in float32', (method, word, ordinary, fused) => {
    const drawn = ['2.4', '2.4+fma'].map((id) => {
      const bits = new (pin(id).SFC64)(0);
      bits.state = { ...bits.state, state: { state: [word, 0n, 0n, 0n] } };
      return new (pin(id).Generator)(bits)[method]({ dtype: 'float32' });
    });
    expect(drawn).toEqual([ordinary, fused]);
  });

  test.each([
    ['binomial', [3e15 - 1, 0.41]],
    ['poisson', [1e15]],
    ['hypergeometric', [9e8, 8e8, 1e8]],
  ])("%s at huge arguments is the ordinary pin's", (method, args) => {
    const program = (np) => [np.defaultRng(1), new np.RandomState(1)].map((rng) => rng[method](...args, 2000));
    expect(program(pin('2.5+fma'))).toEqual(program(pin('2.5')));
  });

  test("RandomState's multivariateNormal is made from the fused normals", () => {
    const { RandomState } = pin('2.5+fma');
    expect(new RandomState(123).multivariateNormal([0], [[1]], 99).data).toEqual(new RandomState(123).randn(99));
  });

  test.each([
    ['RandomState', 'normal', [0, 1e307]],
    ['RandomState', 'wald', [1e9, 1]],
    ['RandomState', 'vonmises', [0, 1e10]],
    ['RandomState', 'standardGamma', [1e25]],
    ['RandomState', 'binomial', [1e13, 0.5]],
    ['Generator', 'wald', [1e9, 1]],
    ['Generator', 'binomial', [1e13, 0.5]],
  ])('%s.%s keeps its warning', (api, method, args) => {
    const warnings = [];
    setWarningHandler((warning) => warnings.push(warning));
    new (pin('2.2+fma')[api])(new (pin('2.2+fma').PCG64)(1))[method](...args);
    setWarningHandler(() => {});
    expect(warnings).toHaveLength(1);
  });
});

describe('the ids', () => {
  test.each([
    ['numpy-2.2+fma', 'numpy-2.2.6+fma'],
    [' 1.21.0+FMA ', 'numpy-1.21.0+fma'],
    ['numpy==2.1+fma', 'numpy-2.1.0+fma'],
    ['numpy==2.1.*+fma', 'numpy-2.1.3+fma'],
  ])('%s is %s', (given, id) => {
    expect(pin(given)).toBe(pin(id));
    expect(pin(given).id).toBe(id);
  });

  test.each(['1.20+fma', 'corrected-1+fma', '2.2+fma+fma', '2.2.9+fma', '+fma', '2.2+avx'])('%s is refused', (id) => {
    expect(() => pin(id)).toThrow(expect.objectContaining({ code: 'ERR_UNKNOWN_STREAM' }));
  });

  test('streams lists them only when asked, grouped as their releases are', () => {
    const ordinary = streams();
    const fused = ordinary
      .slice(ids(ordinary).indexOf('numpy-1.21.0'), -1)
      .map((stream) => JSON.parse(JSON.stringify(stream).replace(/numpy-[\d.]+/g, '$&+fma')));
    expect(ids(ordinary).join()).not.toContain('fma');
    expect(streams({ fma: true })).toEqual([...ordinary, ...fused]);
    expect(() => streams({ fma: 1 })).toThrow(TypeError);
    expect(() => streams({ fused: true })).toThrow('fused');
  });

  test('diffStreams adds or undoes fusing', () => {
    const fusing = ['fma-float64', 'fma-float32', 'fma-binomial-hat', 'fma-zipf'];
    expect(ids(diffStreams('1.18', '2.2+fma'))).toEqual([...ids(diffStreams('1.18', '2.2')), ...fusing]);
    expect(diffStreams('2.2+fma', '2.2').map(({ direction }) => direction)).toEqual(fusing.map(() => 'undone'));
    expect(diffStreams('1.21+fma', '2.5+fma')).toEqual(diffStreams('1.21', '2.5'));
  });

  test.each([
    ['2.2', '2.2+fma', ['fma-float64']],
    ['2.2+fma', '2.5', ['wald-stable-root', 'fma-float64']],
    ['2.2+fma', '2.5+fma', ['wald-stable-root']],
    ['2.5', '2.5+fma', []],
  ])('checkUpgrade blames the right changes for wald from %s to %s', (from, to, changes) => {
    expect(ids(checkUpgrade({ from, to }, (np) => np.defaultRng(1).wald(2, 3, 50)).changes ?? [])).toEqual(changes);
  });

  test('snapshots, clones and children keep the pin', () => {
    const np = pin('2.2+fma');
    for (const rng of [np.defaultRng(1), np.defaultRng(1).spawn(1)[0], new np.RandomState(1)]) {
      rng.normal();
      const copies = [restore(JSON.stringify(rng)), rng.clone()];
      const expected = rng.normal(1.5, 3, 99);
      for (const copy of copies) expect([copy.stream, copy.normal(1.5, 3, 99)]).toEqual([np.id, expected]);
    }
    expect(() => Generator.fromJSON(JSON.stringify(pin('2.5.2+fma').defaultRng(1)))).toThrow('restore');
  });
});
