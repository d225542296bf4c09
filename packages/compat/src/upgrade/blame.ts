// Finds the changes that are responsible for a difference, by making the call again after each of them in turn.
import type { BitGenerator } from '@samestream/bit-generators';
import { insideOf, isBitGenerator } from '@samestream/bit-generators/internal';
import { Generator } from '@samestream/generator/internal';
import { RandomState } from '@samestream/legacy/internal';
import { quietly } from '@samestream/runtime/internal';
import type { Entry } from '../changes/change.js';
import { changesOf } from '../changes/list.js';
import { buildClasses } from '../classes.js';
import { firstDifference, spareArguments } from './values.js';

export type Drawing = Generator | RandomState;

export function isDrawing(value: unknown): value is Drawing {
  return value instanceof Generator || value instanceof RandomState;
}

export function bitsOf(value: unknown): BitGenerator | undefined {
  if (isDrawing(value)) return value.bitGenerator;
  return isBitGenerator(value) ? value : undefined;
}

export function samePosition(a: BitGenerator, b: BitGenerator): boolean {
  const [left, right] = [insideOf(a).source, insideOf(b).source];
  return left.hasHalf === right.hasHalf && firstDifference(left.state(), right.state()) < 0;
}

/** What a call gave, or what it threw. */
export interface Outcome {
  readonly threw: boolean;
  readonly value: unknown;
}

export function outcomeOf(call: () => unknown): Outcome {
  try {
    return { threw: false, value: call() };
  } catch (error) {
    return { threw: true, value: error };
  }
}

/** Calls a method by name. What `shuffle` gives is its argument. */
export function invoke(target: object, method: string, args: unknown[]): unknown {
  const result = (target as Record<string, (...args: unknown[]) => unknown>)[method](...args);
  return method === 'shuffle' ? args[0] : result;
}

export function sameOutcome(a: Outcome, b: Outcome): boolean {
  return a.threw === b.threw && (a.threw || firstDifference(a.value, b.value) < 0);
}

/** `before` is a copy of the generator, on the stream `from`, as it stood when the call was made. */
export function blame(
  from: string,
  suspects: readonly Entry[],
  before: Drawing,
  method: string,
  args: unknown[],
): Entry[] {
  const changes = new Set(changesOf(from));
  const replay = (): Outcome & { bits: BitGenerator } => {
    const classes = buildClasses(from, [...changes], () => undefined);
    const bits = before.bitGenerator.clone();
    const rng = before instanceof RandomState ? new classes.RandomState(bits) : new classes.Generator(bits);
    if (rng instanceof RandomState) rng.setState((before as RandomState).getState({ legacy: false }));
    return { ...quietly(() => outcomeOf(() => invoke(rng, method, spareArguments(method, args)))), bits };
  };

  // Going back in time undoes the newest change first.
  const undone = suspects.filter((change) => changes.has(change)).reverse();
  const made = suspects.filter((change) => !changes.has(change));
  let previous = replay();
  const guilty = [...undone, ...made].filter((change) => {
    if (!changes.delete(change)) changes.add(change);
    const [last, next] = [previous, replay()];
    previous = next;
    return !sameOutcome(last, next) || !samePosition(last.bits, next.bits);
  });
  return suspects.filter((change) => guilty.includes(change));
}
