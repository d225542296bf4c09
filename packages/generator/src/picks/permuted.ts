import {
  allocateInFormOf,
  attempt,
  checkWritable,
  copyInto,
  inFormOf,
  readItems,
  shuffleLanes,
} from '@samestream/core/internal';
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
  const call = readCall('permuted', args, ['x'], ['axis', 'out']);
  const { method, values, options } = call;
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

  const { out } = options;
  const data = out === undefined ? allocateInFormOf(method, items, shape) : allocateLike(method, items.data, shape);
  copyInto(data, items.data);
  attempt(source, call, () => {
    if (axis === undefined) shuffleLanes(source, data);
    else shuffleLanes(source, data, shape[axis], countOf(shape, axis + 1));
    if (out !== undefined) writeTensor(out, { data, shape });
  });
  return out ?? inFormOf(items, data, shape);
}
