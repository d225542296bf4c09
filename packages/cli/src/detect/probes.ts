// The calls that `detect` makes, each spelled for Python and for a pin.
import { NdArray, type Pin } from '@samestream/compat';
import { camelCase, METHODS } from '../methods.js';

export type NumpyApi = 'Generator' | 'RandomState';

export interface Probe {
  readonly api: NumpyApi;
  /** Python that makes the generator, and Python that follows `rng.` to draw from it. */
  readonly python: readonly [maker: string, call: string];
  make(np: Pin): { random(): number };
  draw(rng: object): unknown;
  /** Whether samestream promises only 1e-9 here. */
  readonly approximate?: boolean;
}

type Keywords = Readonly<Record<string, unknown>>;

function inPython(value: unknown): string {
  if (value instanceof NdArray) return `np.empty((${value.shape.join(', ')}))`;
  if (Array.isArray(value)) return `[${value.map(inPython).join(', ')}]`;
  return typeof value === 'string' ? `'${value}'` : String(value);
}

function probeOf(api: NumpyApi) {
  return (seed: unknown, method: string, args: readonly unknown[], keywords: Keywords = {}): Probe => {
    const spelled = [
      ...args.map(inPython),
      ...Object.entries(keywords).map(([key, value]) => `${key}=${inPython(value)}`),
    ];
    const counts = METHODS[api].some(({ name, gives }) => name === method && gives === 'integers');
    const options = { ...(counts && { dtype: 'int64' }), ...keywords };
    return {
      api,
      python: [`${api === 'Generator' ? 'default_rng' : api}(${inPython(seed)})`, `${method}(${spelled.join(', ')})`],
      make: (np) => (api === 'Generator' ? np.defaultRng(seed as number) : new np.RandomState(seed as number)),
      draw: (rng) =>
        Reflect.get(rng, camelCase(method)).apply(rng, Object.keys(options).length > 0 ? [...args, options] : args),
      approximate: method === 'vonmises' || method === 'multivariate_normal',
    };
  };
}

const generator = probeOf('Generator');
const legacy = probeOf('RandomState');

function madeBy(maker: string, make: Probe['make']): Probe {
  const probe = generator(0, 'random', []);
  return { ...probe, python: [maker, probe.python[1]], make };
}

const NO_COLUMNS = new NdArray(new Float64Array(0), [3, 0]);
const COVARIANCE = [
  [4, 2],
  [2, 3],
];

/**
 * Calls in which a change shows, by its id. Where a change is rare, the seed was searched for. Every release that
 * changed an API has one here, and none of them hangs in any release.
 */
export const WITNESSES: Readonly<Record<string, readonly Probe[]>> = {
  'legacy-gamma-zero-shape': [legacy(0, 'standard_gamma', [0])],
  'legacy-binomial-zero': [legacy(0, 'binomial', [0, 0.5])],
  'legacy-multinomial-zero': [legacy(0, 'multinomial', [5, [0, 0.5, 0.5]])],
  'integers-range-2p32-constant': [generator(0, 'integers', [2 ** 32])],
  'lemire-8-16-threshold': [generator(0, 'integers', [129], { size: 4, dtype: 'uint8' })],
  'exponential-inv-f32-double-log': [generator(123, 'standard_exponential', [], { dtype: 'float32', method: 'inv' })],
  'mvn-factor-transpose': [generator(0, 'multivariate_normal', [[0, 0], COVARIANCE], { method: 'cholesky' })],
  'integers-range-2p32-fix': [generator(0, 'integers', [1, 2 ** 32 + 1])],
  'seedsequence-spawn-padding': [
    madeBy('default_rng(SeedSequence(0).spawn(1)[0])', (np) => np.defaultRng(new np.SeedSequence(0).spawn(1)[0])),
  ],
  'mt19937-jump-polynomial': [
    madeBy('default_rng(MT19937(0).jumped())', (np) => np.defaultRng(new np.MT19937(0).jumped())),
  ],
  'dirichlet-small-alpha': [generator(0, 'dirichlet', [[0.05, 0.05]])],
  'shuffle-empty-rows': [generator(0, 'shuffle', [NO_COLUMNS]), legacy(0, 'shuffle', [NO_COLUMNS])],
  'rayleigh-ziggurat': [generator(0, 'rayleigh', [1])],
  'geometric-ziggurat': [generator(0, 'geometric', [0.01])],
  'legacy-rayleigh-log1p': [legacy(11, 'rayleigh', [1])],
  'float32-24-bits': [generator(4, 'random', [], { dtype: 'float32' })],
  'pareto-expm1': [generator(0, 'pareto', [3])],
  'geometric-saturate': [generator(0, 'geometric', [1e-30])],
  'beta-underflow-accept': [generator(2, 'beta', [0.001, 0.001])],
  'beta-log-branch': [generator(2, 'beta', [0.001, 0.002])],
  'zipf-truncated-uniform': [generator(0, 'zipf', [1.05])],
  'wald-stable-root': [generator(0, 'wald', [1000, 1])],
  'binomial-inversion-log1p': [generator(0, 'binomial', [10n ** 18n, 1e-17])],
  'legacy-multinomial-log1p': [legacy(0, 'multinomial', [10n ** 18n, [1e-17, 1]])],
  'btpe-stirling': [generator(1543, 'binomial', [1000, 0.5])],
  'seedsequence-nested-lists': [generator([0, [1]], 'random', [])],
  'fma-float64': [generator(4, 'uniform', [-5, 5]), legacy(1, 'uniform', [-5, 5])],
  'fma-float32': [generator(4, 'standard_gamma', [2.5], { dtype: 'float32' })],
  'fma-zipf': [generator(28, 'zipf', [1.02])],
};

/** Ordinary arguments, by the name of the parameter. */
const USUAL: Keywords = {
  a: 2.5,
  p: 0.3,
  n: 200,
  low: -5,
  high: 9,
  left: -1,
  mode: 0.3,
  right: 2,
  ngood: 40,
  nbad: 30,
  nsample: 20,
  alpha: [0.5, 2, 3],
  pvals: [0.2, 0.3, 0.5],
};

/** One ordinary call of nearly every law, so that a change that we have never seen shows too. */
function everyLaw(api: NumpyApi): Probe[] {
  const probe = probeOf(api);
  const laws = METHODS[api].filter(
    ({ name, gives }) =>
      /^(floats|integers)$/.test(gives) && !/^(multivariate|tomaxint|ran[df]n?$|sample|random_)/.test(name),
  );
  return [
    ...laws.map(({ name, parameters }) => {
      const args = parameters.map((text, i) => USUAL[text.replace(/=.*/, '')] ?? [1.5, 3.3, 0.7][i]);
      return probe(1, name, args, { size: 2 });
    }),
    probe(1, 'choice', [100], { size: 4 }),
    probe(1, 'permutation', [8]),
  ];
}

export function probes(): Probe[] {
  return [...Object.values(WITNESSES).flat(), ...everyLaw('Generator'), ...everyLaw('RandomState')];
}
