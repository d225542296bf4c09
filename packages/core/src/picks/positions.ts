// Which positions a call picks, whatever lies at them.
import {
  type Call,
  checkedCount,
  failure,
  invalid,
  least,
  type Shape,
  type Source,
  show,
  subtract,
  type Whole,
} from '@samestream/runtime/internal';
import { type Bounded, MAX_WORD } from '../integers/bounded.js';
import { BoundedDraws } from '../integers/bounded-fill.js';
import { fillAsNumbers } from '../integers/counts.js';
import { type Chances, fromProbabilities, fromWeights } from './chances.js';
import { fillWeighted, fillWeightedDistinct } from './weighted.js';
import { tableOf } from './weights.js';

/** Picks without replacement or weights, in samples of `size`. */
export type Distinct = (
  source: Source,
  out: Float64Array | BigInt64Array,
  size: number,
  population: Whole,
  shuffled: boolean,
) => void;

/** The parts of a stream that `choice` and `select` use. */
export interface PickParts {
  readonly bounded: Bounded;
  readonly distinct: Distinct;
}

/** What a method asks for, besides the size of its call. */
export interface Picking {
  /** The name of the parameter that holds the items. */
  readonly name: string;
  /** The length of a last axis of picks. */
  readonly sample: number | undefined;
  /** Picks are distinct within each run of so many. Absent, they are made with replacement. */
  readonly distinct: { readonly name: string; readonly size: number; readonly shuffled: boolean } | undefined;
  /** Whether probabilities may come in rows. */
  readonly byRows: boolean;
}

/** A call that has passed its checks. */
export interface Plan extends Pick<Picking, 'distinct'> {
  readonly population: Whole;
  /** The size, then the rows of probabilities, then the sample. */
  readonly shape: Shape;
  readonly chances: Chances | undefined;
}

function readChances(
  { method, options: { p, weights } }: Call,
  byRows: boolean,
  population: Whole,
): Chances | undefined {
  if (p === undefined && weights === undefined) return undefined;
  if (p !== undefined && weights !== undefined)
    throw failure('ERR_INVALID_TYPE', method, 'pass p or weights, not both');
  const name = p === undefined ? 'weights' : 'p';
  const checkLength = (length: number): void => {
    if (length === population) return;
    throw invalid('ERR_SHAPE', method, `the length of ${name}`, `be the number of items, ${population}`, length);
  };
  const chances =
    tableOf(p ?? weights) ??
    (p === undefined ? fromWeights(method, weights, byRows) : fromProbabilities(method, p, byRows, checkLength));
  if (chances.rows !== undefined && !byRows) throw failure('ERR_SHAPE', method, `${name} must be flat, got rows`);
  checkLength(chances.length);
  return chances;
}

export function planPicks(call: Call, picking: Picking, { bounded }: PickParts, population: Whole): Plan {
  const { method, size = [] } = call;
  const { sample, distinct } = picking;
  const shape = sample === undefined ? [...size] : [...size, sample];
  if (checkedCount(method, shape) > 0 && population === 0) {
    throw failure('ERR_OUT_OF_RANGE', method, `${picking.name} must not be empty, got ${show(call.values[0])}`);
  }
  const chances = readChances(call, picking.byRows, population);
  if (chances?.rows !== undefined) {
    shape.splice(size.length, 0, chances.rows);
    if (distinct && sample === undefined && distinct.size > 1) {
      const reason = 'with rows of probabilities each pick is a call of its own, so replace: false could not hold';
      throw failure('ERR_UNSUPPORTED', method, `${reason}; use select with nsample`);
    }
  }
  const available = chances ? chances.possible : population;
  if (distinct && distinct.size > available) {
    const rule = `be at most ${available}, the number of items${chances ? ' with p > 0' : ''}, without replacement`;
    throw invalid('ERR_OUT_OF_RANGE', method, distinct.name, rule, distinct.size);
  }
  if (!chances && bounded.warn) {
    const span = subtract(population, 1);
    const reachesFullWord = distinct && subtract(population, distinct.size) <= MAX_WORD;
    bounded.warn(method, reachesFullWord ? least<Whole>(span, MAX_WORD) : span, 64);
  }
  return { population, shape, distinct, chances };
}

export function fillPositions(
  { population, distinct, chances }: Plan,
  table: PickParts,
  source: Source,
  out: Float64Array | BigInt64Array,
): void {
  if (chances) {
    fillAsNumbers(out, (numbers) =>
      distinct ? fillWeightedDistinct(source, numbers, distinct.size, chances) : fillWeighted(source, numbers, chances),
    );
  } else if (distinct) table.distinct(source, out, distinct.size, population, distinct.shuffled);
  else new BoundedDraws(table.bounded, source, 64, out instanceof BigInt64Array).fill(out, 0, subtract(population, 1));
}
