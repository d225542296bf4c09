// Makes one call in every way that someone could have made it: each API, bit generator and stream.
import type { Entropy } from '@samestream/bit-generators';
import { BIT_GENERATOR_NAMES } from '@samestream/bit-generators/internal';
import { Random, versions } from '@samestream/python';
import { type Bag, isBag, isData, isNdArray } from '@samestream/runtime/internal';
import { changesOf } from '../changes/list.js';
import { pin } from '../pin.js';
import { CORRECTED, FUSED_IDS, isAtLeast, STREAM_IDS } from '../releases.js';
import { invoke } from '../upgrade/blame.js';
import { flatten, spareArguments } from '../upgrade/values.js';
import type { BitGeneratorName, Match } from './types.js';

export interface Call {
  readonly seed: unknown;
  readonly method: string;
  readonly parameters: readonly unknown[];
  readonly options: Bag;
  readonly bitGenerator?: BitGeneratorName;
}

type Way = Pick<Match, 'api' | 'bitGenerator'>;

/** Releases that lacked something cannot have printed its numbers, although their pins offer it. */
const FIRST_APPEARANCES = new Map([
  ['Generator', 'numpy-1.17.0'],
  ['PCG64DXSM', 'numpy-1.21.0'],
  ['multivariateHypergeometric', 'numpy-1.18.0'],
  ['permuted', 'numpy-1.20.0'],
]);
const FIRST_IN_PYTHON = new Map([
  ['choices', '3.6'],
  ['randbytes', '3.9'],
  ['binomialvariate', '3.12'],
]);

const NOT_DRAWS = /^(clone|spawn|seed|[gs]et[sS]tate|toJSON)$/;

function generatorOf({ api, bitGenerator }: Way, stream: string, seed: unknown): object {
  if (api === 'Random') return new Random(seed as number, { version: stream });
  const np = pin(stream);
  return new (np[api] as new (seed: unknown) => object)(bitGenerator ? new np[bitGenerator](seed as Entropy) : seed);
}

const COUNTS =
  /^(integers|randint|randomIntegers|tomaxint|poisson|zipf|geometric|logseries|(negativeB|b|mult)inomial|(multivariateH|h)ypergeometric)$/;

/** Integers are drawn as NumPy's int64, so that none is too large. */
function widened(method: string, [first]: readonly unknown[], options: Bag): Bag {
  const counts = COUNTS.test(method) || (/^(choice|select)$/.test(method) && typeof first === 'bigint');
  return counts ? { dtype: 'int64', ...options } : options;
}

type Form = readonly [parameters: readonly unknown[], options: Bag];

/** The call as given, and then as NumPy takes it: with a size in its position beside keywords. */
function formsOf(parameters: readonly unknown[], options: Bag): Form[] {
  const given: Form = [parameters, options];
  if (parameters.length === 0 || 'size' in options || Object.keys(options).length === 0) return [given];
  return [given, [parameters.slice(0, -1), { ...options, size: parameters.at(-1) }]];
}

/** The values of a call that is made again and again, drawn only as far as they are asked for. */
export class Run {
  /** What the first call threw, if it did. */
  readonly error?: unknown;
  /** The shape of one call's result. */
  readonly shape: readonly number[] = [];
  private readonly results: ArrayLike<unknown>[] = [];
  private next?: () => unknown;

  constructor(way: Way, stream: string, { seed, method, parameters, options }: Call) {
    // Python's methods have no size: more values come from more calls.
    const { size: _, ...unsized } = options;
    for (const [given, keywords] of way.api === 'Random'
      ? [[parameters, unsized] as Form]
      : formsOf(parameters, widened(method, parameters, options))) {
      const args = Object.keys(keywords).length > 0 ? [...given, keywords] : given;
      try {
        const rng = generatorOf(way, stream, seed);
        const draw = (): unknown => invoke(rng, method, spareArguments(method, args));
        const first = draw();
        this.results.push(flatten(first));
        this.shape = isNdArray(first) ? first.shape : isData(first) ? [this.results[0].length] : [];
        this.next = this.results[0].length > 0 ? draw : undefined;
        this.error = undefined;
        return;
      } catch (error) {
        this.error = error;
        if (!hasSpareParameter(error)) return;
      }
    }
  }

  /** Undefined past a call that throws. */
  at(position: number): unknown {
    const width = this.results[0]?.length;
    const call = Math.floor(position / width);
    try {
      while (this.next && this.results.length <= call) this.results.push(flatten(this.next()));
    } catch {
      this.next = undefined;
    }
    return this.results[call]?.[position % width];
  }
}

function hasSpareParameter(error: unknown): boolean {
  return (
    error instanceof TypeError &&
    /\bsize\b/.test(error.message) &&
    (error as { code?: string }).code === 'ERR_INVALID_TYPE'
  );
}

export interface Survey {
  readonly way: Way;
  /** Streams that treat the method alike share one run. */
  readonly runs: ReadonlyMap<string, Run>;
}

function streamsOf({ api, bitGenerator }: Way, method: string): [id: string, key: string][] {
  if (api === 'Random') {
    const all = versions();
    const first = all.findIndex(({ version }) => version === FIRST_IN_PYTHON.get(method));
    return all.slice(Math.max(0, first)).map(({ id }) => [id, id]);
  }
  const needs = [bitGenerator ? 'Generator' : '', bitGenerator ?? '', method];
  return [...STREAM_IDS, ...FUSED_IDS]
    .filter((id) => needs.every((need) => isAtLeast(id, FIRST_APPEARANCES.get(need) ?? id)))
    .map((id) => {
      const relevant = changesOf(id).filter(({ methods }) => methods.includes(`${api}.${method}`));
      return [id, relevant.map((change) => change.id).join()];
    });
}

function waysFor({ method, bitGenerator }: Call): Way[] {
  const names = bitGenerator ? [bitGenerator] : BIT_GENERATOR_NAMES;
  const twister = names.some((name) => name === 'MT19937');
  const ways: Way[] = [
    ...names.map((name): Way => ({ api: 'Generator', bitGenerator: name })),
    ...(twister ? [{ api: 'RandomState' } as const] : []),
    ...names.map((name): Way => ({ api: 'RandomState', bitGenerator: name })),
    ...(twister ? [{ api: 'Random' } as const] : []),
  ];
  if (NOT_DRAWS.test(method) || method in Object.prototype) return [];
  const np = pin(CORRECTED);
  const instances = { Generator: np.defaultRng(0), RandomState: new np.RandomState(0), Random: new Random(0) };
  return ways.filter(({ api }) => typeof Reflect.get(instances[api], method) === 'function');
}

export function survey(call: Call): Survey[] {
  return waysFor(call).map((way) => {
    const shared = new Map<string, Run>();
    const runs = streamsOf(way, call.method).map(([id, key]): [string, Run] => {
      const run = shared.get(key) ?? new Run(way, id, call);
      shared.set(key, run);
      return [id, run];
    });
    return { way, runs: new Map(runs) };
  });
}

export function runsOf(surveys: readonly Survey[]): Run[] {
  return [...new Set(surveys.flatMap(({ runs }) => [...runs.values()]))];
}

/** The ways and streams whose run passes a test. A fused stream is news only where the ordinary one fails. */
export function matching(surveys: readonly Survey[], passes: (run: Run) => boolean): Match[] {
  const passed = new Set(runsOf(surveys).filter((run) => !run.error && passes(run)));
  return surveys.flatMap(({ way, runs }) => {
    const all = [...runs].filter(([, run]) => passed.has(run)).map(([id]) => id);
    const streams = all.filter((id) => !all.some((plain) => id === `${plain}+fma`));
    return streams.length > 0 ? [{ ...way, streams }] : [];
  });
}

export function splitArguments(args: readonly unknown[]): Pick<Call, 'parameters' | 'options'> {
  const last = args.at(-1);
  return isBag(last) ? { parameters: args.slice(0, -1), options: last } : { parameters: args, options: {} };
}
