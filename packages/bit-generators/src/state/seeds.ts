// Reads a saved seed sequence.
import { failure, isData, show, type Whole } from '@samestream/runtime/internal';
import type { SeedSequence } from '../seed-sequence.js';
import { hasKeys, locate } from './document.js';
import type { Field } from './fields.js';

function whole(field: Field): Whole {
  return typeof field.value === 'number' ? Number(field.integer()) : field.integer();
}

/** The keys are those of a snapshot, or NumPy's. */
export function readSeeds(saved: Field, Kind: typeof SeedSequence): SeedSequence {
  const get = (key: string, numpyKey: string): Field => saved.get(hasKeys(saved.value, numpyKey) ? numpyKey : key);
  const entropy = saved.get('entropy');
  return new Kind(isData(entropy.value) ? entropy.items().map(whole) : whole(entropy), {
    spawnKey: get('spawnKey', 'spawn_key').items().map(whole),
    poolSize: get('poolSize', 'pool_size').upTo(0xffffffff),
    nChildrenSpawned: get('nChildrenSpawned', 'n_children_spawned').upTo(0xffffffff),
  });
}

export function openSeeds(Kind: typeof SeedSequence, given: unknown, options: unknown): SeedSequence {
  const method = 'SeedSequence.fromJSON';
  const isSeeds = (value: unknown): boolean => hasKeys(value, 'spawnKey') || hasKeys(value, 'spawn_key');
  const saved = locate(method, 'sequence', given, options, isSeeds);
  const { value: stream = Kind.rules.stream } = saved.get('stream');
  if (stream === Kind.rules.stream) return readSeeds(saved, Kind);
  throw failure(
    'ERR_STREAM_MISMATCH',
    method,
    `open it with the class of pin(${show(stream)}), from @samestream/compat`,
  );
}
