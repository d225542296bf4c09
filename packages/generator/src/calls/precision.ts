// Runs the calls that come in single precision too.
import { drawCall, methodOf, UNIVARIATE_OPTIONS } from '@samestream/core/internal';
import { readCall, readWord, type Source } from '@samestream/runtime/internal';
import type { GeneratorTable } from '../table.js';

type Name = 'random' | 'standardNormal' | 'standardExponential' | 'standardGamma';

const WITH_METHOD = [...UNIVARIATE_OPTIONS, 'method'];

export function drawInPrecision(name: Name, table: GeneratorTable, source: Source, args: unknown[]): unknown {
  const signature = table.signatures[name];
  const allowed = name === 'standardExponential' ? WITH_METHOD : UNIVARIATE_OPTIONS;
  const call = readCall(name, args, signature.parameters.length, allowed);
  const dtype = readWord(name, 'dtype', call.options.dtype, ['float64', 'float32']);
  const base = readWord(name, 'method', call.options.method, ['zig', 'inv']) === 'inv' ? 'inverseExponential' : name;
  const sampler = table[dtype === 'float32' ? (`${base}32` as const) : base];
  return drawCall(call, methodOf(name, signature, sampler), source, dtype);
}
