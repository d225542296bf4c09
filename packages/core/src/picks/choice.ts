// Runs calls that pick from a count or an array.
import {
  allocateLike,
  type Call,
  countOf,
  invalid,
  isData,
  isNdArray,
  makeOutput,
  NdArray,
  readCall,
  readFlag,
  readIntegerDtype,
  type Source,
} from '@samestream/runtime/internal';
import { attempt } from '../call/attempt.js';
import { readValue } from '../call/parameters.js';
import { RULES } from '../call/rules.js';
import { MAX_NUMBER } from '../integers/counts.js';
import { areSmallBounds } from '../integers/integers.js';
import { allocateInFormOf, inFormOf, readItems, take, takenShape } from './items.js';
import { fillPositions, type Picking, type PickParts, planPicks } from './positions.js';
import { withScratch } from './scratch.js';

/** `extra` lists the options that this API has besides the common ones. */
export function choice(args: unknown[], table: PickParts, source: Source, extra: string[]): unknown {
  const a = args[0];
  if (args.length === 1 && areSmallBounds(0, a)) return table.bounded.word(source, (a as number) - 1);
  if (args.length === 1 && isData(a) && areSmallBounds(0, a.length)) return a[table.bounded.word(source, a.length - 1)];
  const call = readCall('choice', args, ['a'], ['size', 'replace', 'p', 'weights', 'dtype', ...extra]);
  const { method, options } = call;
  const hasAxes = extra.includes('axis');
  if (!hasAxes && isNdArray(a) && a.shape.length !== 1) {
    throw invalid('ERR_SHAPE', method, 'a', 'have one dimension', a.shape);
  }
  const shuffled = readFlag(method, options, 'shuffle', true);
  const replace = readFlag(method, options, 'replace', true);
  const distinct = replace ? undefined : { name: 'size', size: countOf(call.size ?? []), shuffled };
  return pick(call, { name: 'a', sample: undefined, distinct, byRows: hasAxes }, table, source);
}

export function pick(call: Call, picking: Picking, table: PickParts, source: Source): unknown {
  const { method, options } = call;
  const given = call.values[0];
  if (typeof given === 'number' || typeof given === 'bigint') {
    const population = readValue(method, picking.name, RULES.count, given);
    const dtype = readIntegerDtype(call);
    if (dtype === 'float64' && population > MAX_NUMBER) {
      const rule = "be at most 2^53 unless you pass dtype: 'int64'";
      throw invalid('ERR_UNSAFE_INTEGER', method, picking.name, rule, given);
    }
    const plan = planPicks(call, picking, table, population);
    const { data, result } = makeOutput(call, dtype, plan.shape);
    attempt(source, call, () => fillPositions(plan, table, source, data as Float64Array | BigInt64Array));
    return result();
  }

  if (options.dtype !== undefined) {
    throw invalid('ERR_INVALID_TYPE', method, 'dtype', `be left out unless ${picking.name} is a count`, options.dtype);
  }
  const listed = readItems(method, picking.name, given, options.axis);
  const plan = planPicks(call, picking, table, listed.shape[listed.axis]);
  const wrapped = call.shaped || plan.shape.length > 1;
  const items = wrapped && listed.shape.length === 1 ? readItems(method, picking.name, given, 0, true) : listed;
  const shape = takenShape(method, items, plan.shape);
  const out = wrapped
    ? allocateLike(method, items.data, shape)
    : shape.length
      ? allocateInFormOf(method, items, shape)
      : [0];
  attempt(source, call, () =>
    withScratch(method, Float64Array, countOf(plan.shape), (positions) => {
      fillPositions(plan, table, source, positions);
      if (shape.length > 0 || wrapped) take(items, positions, out);
      else out[0] = items.data[positions[0]] as number;
    }),
  );
  if (wrapped) return new NdArray(out, shape);
  if (plan.shape.length === 0 && shape.length < 2) return shape.length === 0 ? out[0] : out;
  return inFormOf(items, out, shape);
}
