// Draws many values of a law: broadcasts its parameters, and fills the result block by block.

import {
  BLOCK,
  broadcast,
  type Call,
  type Dtype,
  makeOutput,
  requestedShape,
  type Shape,
  type Source,
  type TypedArray,
  type Whole,
} from '@samestream/runtime/internal';
import { Block, repeat, WORTH_A_BLOCK } from '../block/block.js';
import { asNumber } from '../integers/counts.js';
import type { Sampler, Signature } from '../law.js';
import { attempt } from './attempt.js';
import { eachTuple, feedsOf, UNUSED } from './feed.js';
import { readValues } from './parameters.js';
import { jointSurelyHolds, passesAtCorners, surelyObey } from './screen.js';

/** What this file needs of a Method. */
interface Drawing {
  readonly name: string;
  readonly signature: Signature;
  readonly sampler: Sampler<Whole[], Whole>;
  readonly inspected: boolean;
  inspect(name: string, a: Whole, b: Whole, c: Whole): boolean;
  drawOne(name: string, source: Source, a: Whole, b: Whole, c: Whole, big: boolean): Whole;
}

/** A count in the form that the result holds. */
function stored(discrete: boolean | undefined, drawn: Whole, big: boolean): Whole {
  return big ? BigInt(drawn) : discrete === true ? asNumber(drawn) : drawn;
}

function deliverAsInt64(x: Float64Array, count: number, out: TypedArray, start: number): void {
  const halves = new Int32Array(out.buffer, out.byteOffset + 8 * start, 2 * count);
  for (let i = 0; i < count; i++) {
    halves[2 * i] = x[i];
    halves[2 * i + 1] = Math.floor(x[i] / 0x100000000);
  }
}

/** One block of the result: by the law's bulk form, or else by single draws. */
function fillBlock(method: Drawing, block: Block, out: TypedArray, start: number, columns: Float64Array[]): void {
  const { sampler } = method;
  const { source, count, big } = block;
  const [a, b, c] = columns;
  const x = block.spare();
  if (count >= WORTH_A_BLOCK && !block.declined && sampler.fill?.(block, x, a, b, c)) {
    if (big) deliverAsInt64(x, count, out, start);
    else block.deliver(x, out as Float64Array, start);
    return;
  }
  block.declined = block.steady;
  if (block.steady) drawEach(method, source, out, start, count, [a[0], b[0], c[0]], big);
  else {
    const { discrete } = method.signature;
    for (let i = 0; i < count; i++) out[start + i] = stored(discrete, sampler.draw(source, a[i], b[i], c[i]), big);
  }
}

function drawEach(
  method: Drawing,
  source: Source,
  out: TypedArray,
  start: number,
  count: number,
  args: number[],
  big: boolean,
): void {
  // Every law passes here, so looking these up is slow.
  const { sampler } = method;
  const { draw } = sampler;
  const { discrete } = method.signature;
  const a = args[0];
  const b = args[1];
  const c = args[2];
  for (let i = start; i < start + count; i++) out[i] = stored(discrete, draw.call(sampler, source, a, b, c), big);
}

/** The commonest bulk call, with less set-up: everyday numbers and a modest size. */
export function drawSome(method: Drawing, source: Source, size: number, args: number[]): Float64Array {
  const { name } = method;
  if (method.inspected) method.inspect(name, args[0], args[1], args[2]);
  const out = new Float64Array(size);
  const values = args.slice(0, method.signature.parameters.length);
  attempt(source, { method: name, values }, () => {
    if (size < WORTH_A_BLOCK) return drawEach(method, source, out, 0, size, args, false);
    const block = new Block(source, size, true);
    const columns = args.map((value, i) => repeat(block.keep(), value, i < values.length ? Math.min(size, BLOCK) : 1));
    for (let start = 0; block.begin(start); start += BLOCK) fillBlock(method, block, out, start, columns);
  });
  return out;
}

export function drawMany(method: Drawing, call: Call, source: Source, dtype: Dtype): unknown {
  const { sampler, signature } = method;
  const { parameters } = signature;
  const requested = requestedShape(call, dtype);
  const big = dtype === 'int64';
  const given = parameters.map(({ name, rule, fallback }, i) =>
    readValues(call.method, name, rule, call.values[i] === undefined ? fallback : call.values[i], surelyObey),
  );
  const values = [given[0] ?? UNUSED, given[1] ?? UNUSED, given[2] ?? UNUSED];
  const [a, b, c] = values.map(({ data }) => data[0]);
  const wrapped = given.some((value) => value.wrapped);
  const single = !wrapped && given.every(({ shape }) => shape.length === 0);
  if (single) method.inspect(call.method, a, b, c);
  if (single && !requested) return method.drawOne(call.method, source, a, b, c, big);

  const fit = (size?: Shape): Shape =>
    broadcast(
      call.method,
      parameters.map(({ name }) => name),
      given.map(({ shape }) => shape),
      size,
    );
  const shape = (single && requested) || fit(requested);
  const { data: out, result } = makeOutput(call, dtype, shape, wrapped);
  if (!single && method.inspected) {
    const holds = jointSurelyHolds(signature, source, values, fit());
    // One warning is enough, so the search ends there unless a rule may be broken further on.
    if (!holds || !passesAtCorners(sampler.fault, values))
      eachTuple(values, fit(), (_, x, y, z) => !method.inspect(call.method, x, y, z) && holds);
  }

  attempt(source, call, () => {
    const block = new Block(
      source,
      out.length,
      values.every(({ data }) => data.length === 1),
      big,
    );
    const feeds = feedsOf(block, values, shape);
    if (!feeds) {
      return eachTuple(values, shape, (i, x, y, z) => {
        out[i] = stored(signature.discrete, sampler.draw(source, x, y, z), big);
      });
    }
    for (let start = 0; block.begin(start); start += BLOCK) {
      fillBlock(
        method,
        block,
        out,
        start,
        feeds.map((feed) => feed.load(start, block.count)),
      );
    }
  });
  return result();
}
