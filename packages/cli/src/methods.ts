// The methods that draw, with Python's names for their parameters.
import type { Command } from 'commander';
import { closest, distance } from 'fastest-levenshtein';
import { excerpt } from './messages.js';
import { printJson, printLines } from './output.js';
import { isPythonStream } from './streams.js';

export type Api = 'Generator' | 'RandomState' | 'Random';

export interface Method {
  readonly api: Api;
  /** In snake_case, as in Python. */
  readonly name: string;
  /** Those before the size, each with any default. */
  readonly parameters: readonly string[];
  /** `items` are those of the first parameter or, if that is a count, the integers below it. */
  readonly gives: 'floats' | 'integers' | 'items' | 'bytes';
}

type Signatures = Partial<Record<Method['gives'], string>>;

const COMMON: Signatures = {
  floats: `beta(a, b) chisquare(df) dirichlet(alpha) exponential(scale=1) f(dfnum, dfden) gamma(shape, scale=1)
    gumbel(loc=0, scale=1) laplace(loc=0, scale=1) logistic(loc=0, scale=1) lognormal(mean=0, sigma=1)
    multivariate_normal(mean, cov) noncentral_chisquare(df, nonc) noncentral_f(dfnum, dfden, nonc)
    normal(loc=0, scale=1) pareto(a) power(a) random() rayleigh(scale=1) standard_cauchy() standard_exponential()
    standard_gamma(shape) standard_normal() standard_t(df) triangular(left, mode, right) uniform(low=0, high=1)
    vonmises(mu, kappa) wald(mean, scale) weibull(a)`,
  integers: `binomial(n, p) geometric(p) hypergeometric(ngood, nbad, nsample) logseries(p) multinomial(n, pvals)
    negative_binomial(n, p) poisson(lam=1) zipf(a)`,
  items: 'choice(a) permutation(x) shuffle(x)',
  bytes: 'bytes(length)',
};

function methodsOf(api: Api, ...groups: Signatures[]): Method[] {
  return groups
    .flatMap((group) => Object.entries(group) as [Method['gives'], string][])
    .flatMap(([gives, text]) =>
      [...text.matchAll(/(\w+)\((.*?)\)/g)].map(([, name, list]) => ({
        api,
        name,
        parameters: list ? list.split(', ') : [],
        gives,
      })),
    )
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export const METHODS: Readonly<Record<Api, readonly Method[]>> = {
  Generator: methodsOf('Generator', COMMON, {
    integers: 'integers(low, high=None) multivariate_hypergeometric(colors, nsample)',
    items: 'permuted(x) select(items)',
  }),
  RandomState: methodsOf('RandomState', COMMON, {
    floats: 'rand(*lengths) randn(*lengths) random_sample() ranf() sample()',
    integers: 'randint(low, high=None) random_integers(low, high=None) tomaxint()',
  }),
  Random: methodsOf('Random', {
    floats: `betavariate(alpha, beta) expovariate(lambd=1) gammavariate(alpha, beta) gauss(mu=0, sigma=1)
      lognormvariate(mu, sigma) normalvariate(mu=0, sigma=1) paretovariate(alpha) random()
      triangular(low=0, high=1, mode=None) uniform(a, b) vonmisesvariate(mu, kappa) weibullvariate(alpha, beta)`,
    integers: 'binomialvariate(n=1, p=0.5) getrandbits(k) randint(a, b) randrange(start, stop=None, step=1)',
    items: 'choice(seq) choices(population, weights=None) sample(population, k) shuffle(x)',
    bytes: 'randbytes(n)',
  }),
};

const WAYS_TO: Readonly<Record<Api, string>> = {
  Generator: 'leave out --legacy for the methods of Generator',
  RandomState: '--legacy gives the methods of RandomState',
  Random: "--stream python-3.14 gives the methods of Python's random module",
};

export function camelCase(name: string): string {
  return name.replace(/[_-]([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

function lookUp(api: Api, given: string): Method | undefined {
  return METHODS[api].find(({ name }) => camelCase(name) === camelCase(given));
}

/** The APIs that have a method of this name. */
export function apisWith(given: string): Api[] {
  return (Object.keys(METHODS) as Api[]).filter((api) => lookUp(api, given));
}

function adviceFor(given: string, apis: readonly Api[]): string {
  const [other] = apisWith(given);
  if (other) return apis[0] === 'Random' ? `it is a method of NumPy's ${other}` : WAYS_TO[other];
  const typed = given.slice(0, 99).replace(/.*\./, '').toLowerCase();
  const nearest = closest(
    typed,
    apis.flatMap((api) => METHODS[api].map(({ name }) => name)),
  );
  return distance(typed, nearest) <= Math.max(1, typed.length / 3)
    ? `did you mean ${nearest}?`
    : '"samestream methods" lists them';
}

/** The method in the first of the APIs that has it. */
export function findMethod(given: string, apis: readonly Api[]): Method {
  const method = apis.map((api) => lookUp(api, given)).find(Boolean);
  if (method) return method;
  const owner = apis.length === 1 ? `${apis[0]} has` : 'there is';
  throw new Error(`${owner} no method ${excerpt(given)}; ${adviceFor(given, apis)}`);
}

export function addMethods(program: Command): void {
  program
    .command('methods')
    .description('list the methods that draw, with their parameters')
    .option('--legacy', 'those of RandomState')
    .option('--stream <id>', "such as python-3.14, for those of Python's random module")
    .option('--json', 'print them as JSON')
    .action(({ legacy, stream = '', json }: { legacy?: boolean; stream?: string; json?: boolean }) => {
      const methods = METHODS[isPythonStream(stream) ? 'Random' : legacy ? 'RandomState' : 'Generator'];
      if (json) return printJson(methods);
      return printLines(methods.map(({ name, parameters }) => [name.padEnd(28), ...parameters].join(' ').trim()));
    });
}
