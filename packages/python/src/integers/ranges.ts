// randrange and randint.
import { failure, invalid, type Source, show, type Whole } from '@samestream/runtime/internal';
import { readInteger, TWO_TO_53 } from '../checks.js';
import type { Below } from './below.js';

/** Integers for which all the arithmetic of a range is exact in doubles. */
function isSmall(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) < 0x4000000000000;
}

function among(source: Source, below: Below, count: bigint): bigint {
  return count < TWO_TO_53 ? BigInt(below.safe(source, Number(count))) : below.hugeRange(source, count);
}

function likeBounds(value: bigint, first: Whole, second: Whole): Whole {
  return typeof first === 'bigint' || typeof second === 'bigint' ? value : Number(value);
}

export function randint(source: Source, below: Below, a: unknown, b: unknown): Whole {
  if (isSmall(a) && isSmall(b) && a <= b) return a + below.safe(source, b - a + 1);
  return anyRandint(source, below, readInteger('randint', 'a', a), readInteger('randint', 'b', b));
}

function anyRandint(source: Source, below: Below, a: Whole, b: Whole): Whole {
  if (b < a) throw invalid('ERR_OUT_OF_RANGE', 'randint', 'b', `be at least a, which is ${show(a)}`, b);
  return likeBounds(BigInt(a) + among(source, below, BigInt(b) - BigInt(a) + 1n), a, b);
}

export function randrange(source: Source, below: Below, start: unknown, stop: unknown, step: unknown): Whole {
  if (stop === undefined || stop === null) {
    if (step !== 1) throw invalid('ERR_INVALID_TYPE', 'randrange', 'stop', 'be given if step is', stop);
    return randrange(source, below, 0, readInteger('randrange', 'stop', start), 1);
  }
  if (isSmall(start) && isSmall(stop) && isSmall(step) && step !== 0) {
    const count = Math.ceil((stop - start) / step);
    if (count > 0) return start + step * below.safe(source, count) + 0;
  }
  const [from, to] = [readInteger('randrange', 'start', start), readInteger('randrange', 'stop', stop)];
  return anyRandrange(source, below, from, to, readInteger('randrange', 'step', step));
}

function anyRandrange(source: Source, below: Below, start: Whole, stop: Whole, step: Whole): Whole {
  const stride = BigInt(step);
  if (stride === 0n) throw invalid('ERR_OUT_OF_RANGE', 'randrange', 'step', 'not be 0', step);
  const count = (BigInt(stop) - BigInt(start) + stride + (stride > 0n ? -1n : 1n)) / stride;
  if (count <= 0n) {
    const range = `start ${show(start)}, stop ${show(stop)} and step ${show(step)}`;
    throw failure('ERR_OUT_OF_RANGE', 'randrange', `the range must not be empty, got ${range}`);
  }
  return likeBounds(BigInt(start) + stride * among(source, below, count), start, stop);
}
