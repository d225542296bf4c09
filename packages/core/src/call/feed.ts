// Puts the values of a parameter in a column, block by block, as they broadcast to the result.
import { BLOCK, countOf, type Shape, Walker, type Whole } from '@samestream/runtime/internal';
import { type Block, repeat } from '../block/block.js';
import type { Values } from './parameters.js';

export const UNUSED: Values = { data: /* @__PURE__ */ new Float64Array(1), shape: [], wrapped: false };

export class Feed {
  readonly column: Float64Array;
  private readonly walker: Walker | undefined;

  constructor(
    block: Block,
    private readonly data: Float64Array,
    own: Shape,
    target: Shape,
  ) {
    this.column = block.keep();
    // Values that only repeat along axes in front of their own simply go round.
    const goesRound = data.length === countOf(target.slice(target.length - own.length));
    this.walker = goesRound || data.length === 1 ? undefined : new Walker(own, target);
    if (data.length === 1 && data !== UNUSED.data) repeat(this.column, data[0], Math.min(BLOCK, block.total));
  }

  /** Blocks must be taken in order. */
  load(start: number, count: number): Float64Array {
    const { column, data, walker } = this;
    if (walker) for (let i = 0; i < count; i++) column[i] = data[walker.next()];
    else if (data.length > 1) {
      const first = start % data.length;
      const head = Math.min(count, data.length - first);
      column.set(data.subarray(first, first + head));
      if (head < count) column.set(data.subarray(0, Math.min(first, count - head)), head);
      for (let filled = data.length; filled < count; filled *= 2)
        column.copyWithin(filled, 0, Math.min(filled, count - filled));
    }
    return column;
  }
}

/** Feeds for three parameters, unless one holds a bigint. */
export function feedsOf(block: Block, values: readonly Values[], target: Shape): Feed[] | undefined {
  if (values.some(({ data }) => Array.isArray(data))) return undefined;
  return values.map(({ data, shape }) => new Feed(block, data as Float64Array, shape, target));
}

/** Visits the parameters of every element of a shape, in row-major order, until a visit gives true. */
export function eachTuple(
  values: readonly Values[],
  shape: Shape,
  visit: (index: number, a: Whole, b: Whole, c: Whole) => unknown,
): void {
  const [first, second, third] = values.map(({ data }) => data);
  const [a, b, c] = values.map((own) => new Walker(own.shape, shape));
  for (let i = 0, count = countOf(shape); i < count; i++)
    if (visit(i, first[a.next()], second[b.next()], third[c.next()])) return;
}
