import type { Source } from '@samestream/runtime/internal';
import { failure, Refusal, show } from '@samestream/runtime/internal';

/** Puts a marked source back where it was, and gives the error to throw for what a sampler threw. */
export function undone(source: Source, thrown: unknown, method: string, args: readonly unknown[]): unknown {
  source.rewind();
  if (!(thrown instanceof Refusal)) return thrown;
  return failure(thrown.code, `${method}(${args.map((value) => show(value)).join(', ')})`, thrown.reason);
}

/** Runs draws that may fail midway, so that a failure leaves the stream where it was. */
export function attempt(source: Source, call: { method: string; values: readonly unknown[] }, draws: () => void): void {
  source.mark();
  try {
    draws();
  } catch (thrown) {
    throw undone(source, thrown, call.method, call.values);
  }
  source.unmark();
}
