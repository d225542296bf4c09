// What the visitor has chosen, as text, and its place in the URL.
import type { Api } from '../src/methods.js';

export interface Form {
  api: Api;
  method: string;
  /** One text for each parameter. An empty one leaves the default. */
  args: string[];
  dtype: string;
  seed: string;
  /** Empty for the API's usual seeding. */
  bitGenerator: string;
  size: string;
  stream: string;
  /** The stream to compare with, or empty, and the API to use there if it is the other one. */
  versus: string;
  versusApi: Api | '';
  pasted: string;
}

export const START: Form = {
  api: 'Generator',
  method: 'normal',
  args: ['0', '1'],
  dtype: '',
  seed: '42',
  bitGenerator: '',
  size: '100000',
  stream: 'numpy-2.5.2',
  versus: '',
  versusApi: '',
  pasted: '',
};

export const EXAMPLES: Record<string, Partial<Form>> = {
  'Dirichlet gives NaN': {
    method: 'dirichlet',
    args: ['[0.0001, 0.0001, 0.0001, 0.0001]'],
    stream: 'numpy-1.18.5',
    versus: 'numpy-2.5.2',
  },
  'Hypergeometric gives only 0': {
    api: 'RandomState',
    method: 'hypergeometric',
    args: ['36028797018963968', '36028797018963968', '10'],
    versus: 'numpy-2.5.2',
    versusApi: 'Generator',
  },
  'Rayleigh changed in 1.21': { method: 'rayleigh', args: ['1'], stream: 'numpy-1.20.3', versus: 'numpy-1.21.0' },
};

const TEXTS = ['method', 'dtype', 'seed', 'bitGenerator', 'size', 'stream', 'versus', 'pasted'] as const;

export function toQuery(form: Form): string {
  const fields = (['api', ...TEXTS, 'versusApi'] as const).filter((name) => form[name] || START[name]);
  return String(
    new URLSearchParams([...fields.map((name) => [name, form[name]]), ...form.args.map((arg) => ['arg', arg])]),
  );
}

export function fromQuery(query: string): Form {
  const given = new URLSearchParams(query);
  const apiIn = (name: string): Api | undefined =>
    (['Generator', 'RandomState'] as const).find((api) => api === given.get(name));
  return {
    ...START,
    ...Object.fromEntries(TEXTS.map((name) => [name, given.get(name) ?? START[name]])),
    api: apiIn('api') ?? START.api,
    versusApi: apiIn('versusApi') ?? '',
    args: given.has('method') || given.has('arg') ? given.getAll('arg') : [...START.args],
  };
}
