// Draws from Python's own random module. Its methods have no size, so a size repeats the call.
import type { Random } from '@samestream/python';
import { BATCH, type Batches, countOf, piecesOf, type Values } from './batches.js';
import type { Request } from './call-options.js';
import type { Descr } from './formats/cells.js';

/** Python's integers have any size, so the arguments decide whether 64 bits hold them. */
function descrOf({ method, parameters, items }: Request): Descr {
  if (items) return items.descr;
  if (method.gives === 'floats') return '<f8';
  if (method.gives === 'bytes') return '|u1';
  if (method.name === 'getrandbits') return Number(parameters[0]) < 64 ? '<i8' : parameters[0] === 64 ? '<u8' : '|O';
  return parameters.every((bound) => typeof bound !== 'bigint' || BigInt.asIntN(64, bound) === bound) ? '<i8' : '|O';
}

function call(random: Random, { method, parameters, options }: Request): unknown {
  const [first, ...rest] = parameters;
  const args = method.name === 'shuffle' && Array.isArray(first) ? [[...first], ...rest] : [...parameters];
  if (Object.keys(options).length > 0) args.push(options);
  const result = (Reflect.get(random, method.name) as (...args: unknown[]) => unknown).apply(random, args);
  if (method.name === 'shuffle') return args[0];
  return method.gives === 'integers' ? BigInt(result as number) : result;
}

export function drawRepeatedly(random: Random, request: Request): Batches {
  const { size = [] } = request;
  const total = countOf(size);
  // One call shows how wide a result is. If none is wanted, it is made on a copy.
  const result = call(total > 0 ? random : random.clone(), request);
  const listed = Array.isArray(result) || result instanceof Uint8Array;
  const first: Values = listed ? result : [result];
  const draw = (count: number): Values => {
    const results = Array.from({ length: count }, () => call(random, request));
    return listed ? results.flatMap((values) => Array.from(values as Values)) : results;
  };
  const step = Math.ceil(BATCH / Math.max(1, first.length));
  return {
    shape: listed ? [...size, first.length] : size,
    descr: descrOf(request),
    pieces: total > 0 ? piecesOf(first, 1, first.length > 0 ? total : 1, step, draw) : [],
  };
}
