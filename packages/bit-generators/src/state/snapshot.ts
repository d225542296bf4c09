// Format 1 of snapshots, described in docs/saving-state.md. A new format needs a migration here and a fixture.
import { type Carry, CURRENT_STREAM, failure, show } from '@samestream/runtime/internal';
import { type BitGenerator, insideOf, rulesOf } from '../bit-generator.js';
import { isSnapshot, storable } from './dictionary.js';
import { locate } from './document.js';
import { BIT_CLASSES, type BitClasses, fromDictionary } from './exchange.js';
import type { Field } from './fields.js';
import { readSeeds } from './seeds.js';
import type { SavedSeedSequence } from './types.js';

/** All that a Generator or a RandomState needs to go on. It survives `JSON.stringify` and `structuredClone`. */
export interface Snapshot {
  /** The version of this layout. */
  format: number;
  /** The class that was saved. */
  class: 'Generator' | 'RandomState';
  /** The id of the stream, such as `'numpy-2.5.2'`. */
  stream: string;
  /** NumPy's dictionary, with large integers as strings, and the stream of the bit generator's class. */
  bitGenerator: { stream: string; state: Record<string, unknown> };
  /** What `spawn` needs, if the bit generator has a seed sequence. Bigints are strings. */
  seedSequence: SavedSeedSequence | null;
  /** The normal that a RandomState has cached. */
  gauss: number | null;
}

const FORMAT = 1;

export function writeSnapshot(name: Snapshot['class'], stream: string, bits: BitGenerator, carry?: Carry): Snapshot {
  return {
    format: FORMAT,
    class: name,
    stream,
    bitGenerator: { stream: rulesOf(bits).stream, state: storable(bits.state) },
    seedSequence: bits.seedSeq?.toJSON() ?? null,
    gauss: carry?.hasGauss ? carry.gauss : null,
  };
}

/** Gives the classes of a stream, or undefined if it is not one that the caller can open. */
export type FindClasses = (stream: string) => BitClasses | undefined;

export const unpinnedClasses: FindClasses = (stream) => (stream === CURRENT_STREAM ? BIT_CLASSES : undefined);

export function classOfSnapshot(method: string, given: unknown, options: unknown): unknown {
  return locate(method, 'snapshot', given, options, isSnapshot).get('class').value;
}

/** A snapshot whose format is known. */
export class SnapshotReader {
  readonly class: Snapshot['class'];
  readonly stream: string;
  readonly root: Field;

  constructor(
    private readonly method: string,
    given: unknown,
    options?: unknown,
  ) {
    this.root = locate(method, 'snapshot', given, options, isSnapshot);
    const format = this.root.get('format');
    if (format.value !== FORMAT) {
      const newer = typeof format.value === 'number' && format.value > FORMAT;
      throw format.refuse(
        `be ${FORMAT} (${newer ? 'a newer samestream wrote this' : "for NumPy's states use parseNumpyState"})`,
      );
    }
    const name = this.root.get('class');
    if (name.value !== 'Generator' && name.value !== 'RandomState')
      throw name.refuse('be Generator or RandomState (restore opens any)');
    this.class = name.value;
    this.stream = streamOf(this.root);
  }

  /** The bit generator, provided that the snapshot is of this class and stream. */
  open(name: Snapshot['class'], stream: string, find: FindClasses): BitGenerator {
    if (this.class !== name) throw this.mismatch(`a ${this.class}`, `a ${name}`);
    if (this.stream !== stream) throw this.mismatch(`stream ${show(this.stream)}`, show(stream));
    const classesOf = (part: Field): BitClasses => {
      const classes = find(streamOf(part));
      if (!classes) throw this.mismatch(`a part pinned to ${show(streamOf(part))}`, show(stream));
      return classes;
    };

    const saved = this.root.get('seedSequence');
    const seeds = saved.value === null ? undefined : readSeeds(saved, classesOf(saved).SeedSequence);
    const part = this.root.get('bitGenerator');
    const bits = fromDictionary(part.get('state'), classesOf(part), seeds);
    insideOf(bits).seeds = seeds;
    return bits;
  }

  private mismatch(found: string, wanted: string): Error {
    const message = `the snapshot holds ${found}, not ${wanted}; open it with restore from @samestream/compat`;
    return failure('ERR_STREAM_MISMATCH', this.method, message);
  }
}

/** The cached normal in the snapshot of a RandomState. */
export function savedCarry({ root }: SnapshotReader): Carry {
  const gauss = root.get('gauss');
  return gauss.value === null ? { hasGauss: false, gauss: 0 } : { hasGauss: true, gauss: gauss.finite() };
}

function streamOf(part: Field): string {
  const stream = part.get('stream');
  if (typeof stream.value !== 'string') throw stream.refuse('be the id of a stream');
  return stream.value;
}
