// Makes the playground's calls, and keeps of each only what is shown.
import { checkUpgrade, type Difference, NdArray, type Pin, pin, setWarningHandler } from '@samestream/compat';
import { type Histogram, histograms } from '../src/histogram.js';
import type { Call } from './call.js';

const MOST_DRAWS = 10_000_000;
const SHOWN = 8;

export interface Side {
  readonly call: Call;
  readonly warnings: string[];
  /** The library's message, if the call threw. */
  readonly error?: string;
  /** The first draws, as text. */
  readonly first: string[];
  /** Whether each draw is a vector, of which the histogram shows the first component. */
  readonly vectors: boolean;
  readonly histogram: Histogram;
}

export interface Drawn {
  readonly sides: Side[];
  readonly verdict?: string;
  readonly changes: readonly Difference[];
}

type Maker = new (seed: unknown) => Record<string, (...args: unknown[]) => unknown>;

function make(np: Pin, { api, bitGenerator, seed, method, args, options }: Call): unknown {
  const classes = np as unknown as Record<string, Maker>;
  const usual = api === 'Generator' ? 'PCG64' : '';
  const bits = bitGenerator || usual;
  const rng = new classes[api](bits ? new classes[bits](seed) : seed);
  return rng[method](...args.map(([, value]) => value), options);
}

/** A row for each draw. */
function tableOf(result: unknown): { data: ArrayLike<unknown>; width: number } {
  if (result instanceof NdArray) return { data: result.data, width: result.shape.slice(1).reduce((a, b) => a * b, 1) };
  return { data: typeof result === 'object' ? (result as ArrayLike<unknown>) : [result], width: 1 };
}

function drawSide(call: Call): Omit<Side, 'histogram'> & { sample: Float64Array } {
  const warnings: string[] = [];
  setWarningHandler((message) => warnings.push(message));
  try {
    if ([call.options.size ?? 1].flat().reduce((total: number, length) => total * Number(length), 1) > MOST_DRAWS) {
      throw new RangeError(`The playground makes at most ${MOST_DRAWS.toLocaleString('en')} draws.`);
    }
    const { data, width } = tableOf(make(pin(call.stream), call));
    const count = width && data.length / width;
    const numeric = ['number', 'bigint', 'boolean'].includes(typeof data[0]);
    const sample = Float64Array.from({ length: numeric ? count : 0 }, (_, i) => Number(data[i * width]));
    const row = (i: number): string => Array.from({ length: width }, (_, j) => data[i * width + j]).join(', ');
    const first = Array.from({ length: Math.min(count, SHOWN) }, (_, i) => row(i));
    return { call, warnings, first, vectors: width > 1, sample };
  } catch (error) {
    return { call, warnings, error: String(error), first: [], vectors: false, sample: new Float64Array() };
  }
}

function explain(first: Call, second: Call): Omit<Drawn, 'sides'> {
  if (first.api !== second.api) {
    return {
      verdict: 'Generator and RandomState are different algorithms, and do not share their numbers.',
      changes: [],
    };
  }
  setWarningHandler(() => {});
  const report = checkUpgrade({ from: first.stream, to: second.stream }, (np) => make(np, first));
  if (report.identical) return { verdict: 'Both streams give the same numbers for this call.', changes: [] };
  return { verdict: `The streams first differ at value ${report.element + 1}.`, changes: report.changes };
}

export function draw(calls: Call[]): Drawn {
  const drawn = calls.map(drawSide);
  const binned = histograms(drawn.map(({ sample }) => sample));
  const sides = drawn.map(({ sample: _, ...side }, i) => ({ ...side, histogram: binned[i] }));
  if (calls.length < 2 || sides.every(({ error }) => error)) return { sides, changes: [] };
  try {
    return { sides, ...explain(calls[0], calls[1]) };
  } catch {
    // An unknown stream, which its own side reports.
    return { sides, changes: [] };
  }
}
