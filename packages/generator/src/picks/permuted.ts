import { checkWritable, inFormOf, readItems, shuffle } from '@samestream/core/internal';
import {
  allocateLike,
  countOf,
  invalid,
  readAxis,
  readCall,
  type Source,
  sameShape,
  show,
  typeName,
  writeTensor,
} from '@samestream/runtime/internal';

/** Shuffles each lane along an axis by itself, in row-major order of the other axes. */
export function permuted(args: unknown[], source: Source): unknown {
  const { method, values, options } = readCall('permuted', args, 1, ['axis', 'out']);
  const items = readItems(method, 'x', values[0], 0, true);
  const { shape } = items;
  const axis = options.axis === undefined ? undefined : readAxis(method, options.axis, shape.length);
  if (options.out !== undefined) {
    const out = readItems(method, 'out', options.out, 0, true);
    if (!sameShape(out.shape, shape))
      throw invalid('ERR_SHAPE', method, 'the shape of out', `be ${show(shape)}`, out.shape);
    if (typeName(out.data) !== undefined && typeName(out.data) !== typeName(items.data)) {
      throw invalid('ERR_INVALID_TYPE', method, 'out', 'be the same kind of array as x', options.out);
    }
    checkWritable(method, 'out', options.out, shape.length);
  }

  const data = allocateLike(method, items.data, shape);
  for (let i = 0; i < data.length; i++) data[i] = items.data[i];
  const length = axis === undefined ? data.length : shape[axis];
  const stride = axis === undefined ? 1 : countOf(shape.slice(axis + 1));
  for (let base = 0; base < data.length; base += length * stride) {
    for (let lane = 0; lane < stride; lane++) shuffle(source, data, length, base + lane, stride);
  }
  if (options.out === undefined) return inFormOf(items, data, shape);
  writeTensor(options.out, { data, shape });
  return options.out;
}
