// Python's state tuple, and format 1 of this package's snapshots.
import { type Field, isSnapshot, locate } from '@samestream/bit-generators/internal';
import { failure, isData } from '@samestream/runtime/internal';
import { STATE_WORDS, type Twister } from './twister.js';
import { readStream, type Stream } from './versions/versions.js';

/** What Python's `getstate` returns: 3, then 624 words and how many have been used, then the normal that `gauss` holds. */
export type RandomStateTuple = [layout: 3, words: number[], gauss: number | null];

/** All that a `Random` needs to go on. It survives `JSON.stringify` and `structuredClone`. */
export interface RandomSnapshot {
  /** The version of this layout. */
  format: number;
  /** The class that was saved. */
  class: 'Random';
  /** The id of the stream, such as `'python-3.14'`. */
  stream: string;
  /** The 624 words of the Mersenne Twister, and how many have been used. */
  words: number[];
  /** The normal that `gauss` has cached. */
  gauss: number | null;
}

export interface Position {
  readonly state: Int32Array;
  readonly gauss: number | null;
}

const FORMAT = 1;

export function writeTuple(source: Twister): RandomStateTuple {
  const { hasGauss, gauss } = source.carry;
  return [3, Array.from(new Uint32Array(source.state().buffer)), hasGauss ? gauss : null];
}

export function writeSnapshot(source: Twister, stream: Stream): RandomSnapshot {
  const [, words, gauss] = writeTuple(source);
  return { format: FORMAT, class: 'Random', stream: stream.id, words, gauss };
}

function isTuple(value: unknown): boolean {
  return Array.isArray(value) && value.length === 3 && value[0] === 3 && isData(value[1]);
}

export function readTuple(method: string, given: unknown, options: unknown): Position {
  const tuple = locate(method, 'state', given, options, isTuple);
  if (!isTuple(tuple.value)) throw tuple.refuse("be the (3, words, gauss) of Python's random.getstate()");
  const [, words, gauss] = tuple.items();
  return readPosition(words, gauss);
}

export function readSnapshot(method: string, given: unknown, options: unknown): Position & { stream: Stream } {
  const root = locate(method, 'snapshot', given, options, isSnapshot);
  const [format, name] = [root.get('format'), root.get('class')];
  if (format.value !== FORMAT) {
    const newer = typeof format.value === 'number' && format.value > FORMAT;
    throw format.refuse(
      `be ${FORMAT} (${newer ? 'a newer samestream wrote this' : "for Python's states use setstate"})`,
    );
  }
  if (name.value === 'Generator' || name.value === 'RandomState') {
    const message = `the snapshot holds a ${name.value}, not a Random; open it with restore from @samestream/compat`;
    throw failure('ERR_STREAM_MISMATCH', method, message);
  }
  if (name.value !== 'Random') throw name.refuse('be Random');
  const stream = readStream(method, 'snapshot.stream', root.get('stream').value);
  return { stream, ...readPosition(root.get('words'), root.get('gauss')) };
}

function readPosition(words: Field, gauss: Field): Position {
  const last = STATE_WORDS - 1;
  const state = Int32Array.from(words.items(STATE_WORDS), (word, i) => word.upTo(i === last ? last : 0xffffffff));
  // Only the top bit of the first word takes part in the recurrence. From zeros, a rejection loop might never end.
  if (state[0] >= 0 && state.subarray(1, last).every((word) => word === 0)) throw words.refuse('not be all zeros');
  return { state, gauss: gauss.value === null ? null : gauss.finite() };
}
