import type { Entropy } from '@samestream/bit-generators';
import { BIT_GENERATOR_NAMES, readEntropy } from '@samestream/bit-generators/internal';
import { invalid, quietly, readOptions, readWord } from '@samestream/runtime/internal';
import { changesOf } from '../changes/list.js';
import { pin } from '../pin.js';
import { CORRECTED, isAtLeast, STREAM_IDS } from '../releases.js';
import { invoke, type Outcome, outcomeOf } from './blame.js';
import { Published } from './published.js';
import { flatten, spareArguments } from './values.js';

/** The name of a bit generator. */
export type BitGeneratorName = 'PCG64' | 'PCG64DXSM' | 'MT19937' | 'Philox' | 'SFC64';

/** A call, and what someone reported that it gave. */
export interface Sighting {
  /** The seed that they used. */
  seed: Entropy;
  /** The first method called after seeding, such as `'rayleigh'`. */
  method: string;
  /** Its arguments, with any size or options. It is called again until there are enough numbers. */
  args?: readonly unknown[];
  /** The first numbers, perhaps rounded. As text, trailing zeros count as digits. */
  values: number | bigint | string | ArrayLike<unknown>;
  /** The bit generator, if it is known. Otherwise each is tried, as is the plain seeding of RandomState. */
  bitGenerator?: BitGeneratorName;
}

/** One way to get the numbers. */
export interface Match {
  readonly api: 'Generator' | 'RandomState';
  /** Absent for `RandomState(seed)`, which is also `np.random.seed(seed)`. `default_rng` uses PCG64. */
  readonly bitGenerator?: BitGeneratorName;
  /** The streams in which it works, oldest first. */
  readonly streams: readonly string[];
}

/** Releases that lacked something cannot have printed its numbers, although their pins offer it. */
const FIRST_APPEARANCES = new Map([
  ['Generator', 'numpy-1.17.0'],
  ['PCG64DXSM', 'numpy-1.21.0'],
  ['multivariateHypergeometric', 'numpy-1.18.0'],
  ['permuted', 'numpy-1.20.0'],
]);

const NOT_DRAWS = ['clone', 'spawn', 'seed', 'getState', 'setState', 'toJSON'];
const APPROXIMATE = ['vonmises', 'multivariateNormal'];

type Way = Omit<Match, 'streams'>;

function drawUnder(
  stream: string,
  { api, bitGenerator }: Way,
  { seed, method, args = [] }: Sighting,
  count: number,
): unknown[] {
  const np = pin(stream);
  const rng = new (np[api] as new (seed: unknown) => object)(bitGenerator ? new np[bitGenerator](seed) : seed);
  const drawn: unknown[] = [];
  while (drawn.length < count) {
    const values = flatten(invoke(rng, method, spareArguments(method, args)));
    if (values.length === 0) break;
    for (let i = 0; i < values.length && drawn.length < count; i++) drawn.push(values[i]);
  }
  return drawn;
}

/** The outcome under every stream that has this way. Streams that treat the method alike share one run. */
function survey(way: Way, sighting: Sighting, count: number): [stream: string, outcome: Outcome][] {
  const needs = [way.bitGenerator ? 'Generator' : '', way.bitGenerator ?? '', sighting.method];
  const runs = new Map<string, Outcome>();
  return STREAM_IDS.filter((id) => needs.every((need) => isAtLeast(id, FIRST_APPEARANCES.get(need) ?? id))).map(
    (id) => {
      const relevant = changesOf(id).filter(({ methods }) => methods.includes(`${way.api}.${sighting.method}`));
      const key = relevant.map((change) => change.id).join();
      const outcome = runs.get(key) ?? quietly(() => outcomeOf(() => drawUnder(id, way, sighting, count)));
      runs.set(key, outcome);
      return [id, outcome];
    },
  );
}

function waysFor({ method, bitGenerator }: Sighting): Way[] {
  const names =
    bitGenerator === undefined
      ? BIT_GENERATOR_NAMES
      : [readWord('identify', 'bitGenerator', bitGenerator, BIT_GENERATOR_NAMES)];
  const np = pin(CORRECTED);
  const instances = { Generator: np.defaultRng(0), RandomState: new np.RandomState(0) };
  const ways: Way[] = [
    ...names.map((name): Way => ({ api: 'Generator', bitGenerator: name })),
    ...(names.includes('MT19937') ? [{ api: 'RandomState' } as const] : []),
    ...names.map((name): Way => ({ api: 'RandomState', bitGenerator: name })),
  ].filter(({ api }) => isDraw(instances[api], method));
  if (ways.length === 0)
    throw invalid(
      'ERR_OUT_OF_RANGE',
      'identify',
      'method',
      'be a method of Generator or RandomState that draws',
      method,
    );
  return ways;
}

function isDraw(rng: object, method: string): boolean {
  return !NOT_DRAWS.includes(method) && !(method in Object.prototype) && typeof Reflect.get(rng, method) === 'function';
}

/**
 * Finds the releases and the API that give published numbers. A few digits of one number can match by chance.
 *
 * @param sighting - The seed, the call and the numbers.
 * @returns Every way that works. If numbers printed in full match some streams exactly, only those are listed.
 */
export function identify(sighting: Sighting): Match[] {
  readOptions('identify', sighting ?? null, ['seed', 'method', 'args', 'values', 'bitGenerator']);
  readEntropy('identify', 'seed', sighting.seed);
  if (!Array.isArray(sighting.args ?? []))
    throw invalid('ERR_INVALID_TYPE', 'identify', 'args', 'be an array', sighting.args);
  const published = Array.from(flatten(sighting.values), (value) => new Published(value));
  if (published.length === 0) throw invalid('ERR_OUT_OF_RANGE', 'identify', 'values', 'not be empty', sighting.values);

  const surveys = waysFor(sighting).map((way) => ({ way, outcomes: survey(way, sighting, published.length) }));
  const all = surveys.flatMap(({ outcomes }) => outcomes.map(([, outcome]) => outcome));
  if (all.every(({ threw }) => threw)) throw all[0].value;

  const matching = (fits: (number: Published, drawn: unknown) => boolean): Match[] =>
    surveys.flatMap(({ way, outcomes }) => {
      const found = outcomes.filter(
        ([, { threw, value }]) => !threw && published.every((number, i) => fits(number, (value as unknown[])[i])),
      );
      return found.length > 0 ? [{ ...way, streams: found.map(([id]) => id) }] : [];
    });
  const slack = APPROXIMATE.includes(sighting.method) ? 1e-9 : 0;
  const exact =
    slack === 0 && published.some(({ full }) => full) ? matching((number, drawn) => number.equals(drawn)) : [];
  return exact.length > 0 ? exact : matching((number, drawn) => number.admits(drawn, slack));
}
