import type {
  Entropy,
  MT19937,
  PCG64,
  PCG64DXSM,
  Philox,
  ReadOptions,
  Saved,
  Seed,
  SeedSequence,
  SFC64,
} from '@samestream/bit-generators';
import { classOfSnapshot, SnapshotReader } from '@samestream/bit-generators/internal';
import type { DefaultRng, Generator, GeneratorConstructor } from '@samestream/generator';
import { makeDefaultRng } from '@samestream/generator/internal';
import type { RandomState, RandomStateConstructor } from '@samestream/legacy';
import { sharedRandomState } from '@samestream/legacy/internal';
import { Random } from '@samestream/python';
import { once } from '@samestream/runtime/internal';
import { changesOf } from './changes/list.js';
import { buildClasses, type Classes } from './classes.js';
import { resolveId } from './releases.js';

/** Lists within a seed, which NumPy flattened before 2.5.1. */
export type NestedSeed = readonly (Entropy | NestedSeed)[];

/** `numpy.random` as one stream has it. Children, jumps, clones and snapshots of its objects keep the pin. */
export interface Pin {
  /** The full id, such as `'numpy-1.18.5'`. */
  readonly id: string;
  readonly defaultRng: DefaultRng<Seed | NestedSeed>;
  readonly Generator: GeneratorConstructor;
  readonly RandomState: RandomStateConstructor;
  /** One RandomState for all users of this pin, like `np.random`. */
  readonly random: RandomState<MT19937>;
  readonly SeedSequence: typeof SeedSequence & (new (seed: NestedSeed) => SeedSequence);
  readonly PCG64: typeof PCG64 & (new (seed: NestedSeed) => PCG64);
  readonly PCG64DXSM: typeof PCG64DXSM & (new (seed: NestedSeed) => PCG64DXSM);
  readonly MT19937: typeof MT19937 & (new (seed: NestedSeed) => MT19937);
  readonly Philox: typeof Philox & (new (seed: NestedSeed) => Philox);
  readonly SFC64: typeof SFC64 & (new (seed: NestedSeed) => SFC64);
}

const pins = new Map<string, Pin>();

/**
 * The classes of a stream whose numbers will never change.
 *
 * @param id - A NumPy release from 1.16.6 to 2.5.2, as `'numpy-1.18.5'`, `'1.18.5'` or `'numpy==1.18.5'`; a series,
 * as `'numpy-1.18'`; or `'corrected-1'`. From 1.21 on, `+fma` after a release or a series, as in `'numpy-2.2+fma'`,
 * asks for a build that fuses multiplications and additions, as is expected on Apple Silicon.
 */
export function pin(id: string): Pin {
  const full = resolveId('pin', id);
  const pinned = pins.get(full) ?? makePin(full, buildClasses(full, changesOf(full), pin));
  pins.set(full, pinned);
  return pinned;
}

function makePin(id: string, classes: Classes): Pin {
  const shared = once(() => sharedRandomState(classes.RandomState));
  return Object.freeze({
    id,
    ...classes,
    defaultRng: makeDefaultRng(classes.Generator, classes),
    get random() {
      return shared();
    },
  }) as Pin;
}

/**
 * Goes on from any snapshot, under the stream that it names.
 *
 * @param snapshot - What `JSON.stringify` gave for a Generator, a RandomState or Python's Random, as text, as bytes or parsed, alone
 * or inside a document.
 * @param options - The `path` to it, in a document that holds several.
 */
export function restore<Restored extends Generator | RandomState | Random = Generator | RandomState>(
  snapshot: Saved,
  options?: ReadOptions,
): Restored {
  if (classOfSnapshot('restore', snapshot, options) === 'Random') return Random.fromJSON(snapshot, options) as Restored;
  const reader = new SnapshotReader('restore', snapshot, options);
  return pin(resolveId('restore', reader.stream))[reader.class].fromJSON(snapshot, options) as Restored;
}
