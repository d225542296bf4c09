// The Python and the TypeScript that make a call.
import type { Call } from './call.js';

type Language = 'python' | 'typescript';

/** The minor version of NumPy 1 that brought each of these. A pin offers them all. */
const SINCE: Record<string, number> = { Generator: 17, multivariateHypergeometric: 18, PCG64DXSM: 21 };

function literal(value: unknown, language: Language): string {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, language)).join(', ')}]`;
  if (typeof value === 'bigint') return language === 'python' ? `${value}` : `${value}n`;
  if (language === 'python' && typeof value === 'boolean') return value ? 'True' : 'False';
  if (language === 'python' && value === null) return 'None';
  if (language === 'python' && Math.abs(value as number) === Infinity)
    return String(value).replace('Infinity', 'np.inf');
  if (typeof value === 'string' && /^[\w.+-]*$/.test(value)) return `'${value}'`;
  return typeof value === 'number' || value === undefined ? String(value) : JSON.stringify(value);
}

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Where the Python runs, or why it cannot. */
function provenance({ api, stream, bitGenerator, method, args }: Call): string {
  const [, version, fused] = /^numpy-([\d.]+)(\+fma)?$/.exec(stream) ?? [];
  if (!version) return 'No release has this stream. NumPy 2.5.2 agrees at everyday arguments.';
  const [first, second] = args.map(([, value]) => [value].flat(Infinity).map(Number));
  const tooMany =
    (method === 'hypergeometric' && [...first, ...second].some((count) => count >= 1e9)) ||
    (method === 'multivariateHypergeometric' && first.reduce((sum, count) => sum + count, 0) >= 1e9);
  if (api === 'Generator' && tooMany)
    return 'NumPy refuses populations from 10^9. Only samestream gives these numbers.';
  const minor = version.startsWith('1.') ? Number(version.split('.')[1]) : Infinity;
  const since = Math.max(...[api, bitGenerator && 'Generator', bitGenerator, method].map((part) => SINCE[part] ?? 0));
  if (minor < since) return `NumPy ${version} lacks this call, which came in 1.${since}.`;
  return `pip install numpy==${version}${fused ? ', on a Mac with Apple silicon' : ''}`;
}

export function python(call: Call): string {
  const { api, bitGenerator, seed, method, args, options } = call;
  const seeded = seed === undefined ? '' : literal(seed, 'python');
  const maker = api === 'Generator' && !bitGenerator ? 'default_rng' : api;
  // NumPy has these two names only as functions of np.random.
  const name = ['ranf', 'sample'].includes(method) ? 'random_sample' : snakeCase(method);
  // int64 is NumPy's default, and most of its methods have no dtype.
  const keywords = [...args, ...Object.entries(options).filter(([, value]) => value !== 'int64')]
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${snakeCase(key)}=${literal(value, 'python')}`);
  return `# ${provenance(call)}
import numpy as np

rng = np.random.${maker}(${bitGenerator ? `np.random.${bitGenerator}(${seeded})` : seeded})
x = rng.${name}(${keywords.join(', ')})`;
}

export function typescript({ api, stream, bitGenerator, seed, method, args, options }: Call): string {
  const seeded = seed === undefined ? '' : literal(seed, 'typescript');
  const maker = api === 'Generator' && !bitGenerator ? 'np.defaultRng' : `new np.${api}`;
  const written = args.map(([, value]) => literal(value, 'typescript'));
  const fields = Object.entries(options).map(([name, value]) => `${name}: ${literal(value, 'typescript')}`);
  if (fields.length > 0) written.push(`{ ${fields.join(', ')} }`);
  return `import { pin } from '@samestream/compat';

const np = pin(${literal(stream, 'typescript')});
const rng = ${maker}(${bitGenerator ? `new np.${bitGenerator}(${seeded})` : seeded});
const x = rng.${method}(${written.join(', ')});`;
}
