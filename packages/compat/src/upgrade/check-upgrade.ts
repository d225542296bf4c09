import type { BitGenerator } from '@samestream/bit-generators';
import { insideOf } from '@samestream/bit-generators/internal';
import { invalid, isBag, isNdArray, readOptions, show } from '@samestream/runtime/internal';
import type { Alternative, Entry } from '../changes/change.js';
import { changesBetween } from '../changes/list.js';
import { type Pin, pin } from '../pin.js';
import { resolveId } from '../releases.js';
import { bitsOf, blame, isDrawing, type Outcome, sameOutcome, samePosition } from './blame.js';
import { isOurs, Lockstep, type Observer, type Step } from './lockstep.js';
import { asDifference, type Difference } from './streams.js';
import { copyOf, firstDifference, flatten, spareArguments } from './values.js';

/** A call that the program made. */
export interface ProgramCall {
  /** Its place among all the program's calls, constructors included, counting from 0. */
  readonly index: number;
  /** Such as `'Generator.rayleigh'`. */
  readonly method: string;
  readonly args: readonly unknown[];
}

/** The first call whose results differ. */
export interface Divergence {
  readonly identical: false;
  /** A sentence to show to people. */
  readonly summary: string;
  readonly call: ProgramCall;
  /** What the call gave on the first stream, or the error that it threw. */
  readonly from: unknown;
  /** The same on the second. */
  readonly to: unknown;
  /** The first element that differs, in row-major order. */
  readonly element: number;
  /** The call at which the streams parted: this one, or an earlier one that moved only the position. */
  readonly cause: ProgramCall;
  /** The changes responsible. */
  readonly changes: readonly Difference[];
}

/** What `checkUpgrade` found. */
export type UpgradeReport = { readonly identical: true; readonly summary: string; readonly calls: number } | Divergence;

/** These describe a generator, and so may differ when no draw does. */
const NOT_DRAWS = ['toJSON', 'toString', 'getState'];

/** Nested lists and one-element NdArrays are seeds that only some streams read in their own way. */
function reachesSeeding({ entropy, legacySeed }: NonNullable<Alternative['seeds']>, args: readonly unknown[]): boolean {
  const isNested = (arg: unknown): boolean =>
    isBag(arg) ? Object.values(arg).some(isNested) : Array.isArray(arg) && arg.some((item) => typeof item === 'object');
  if (entropy) return args.some((arg) => isNested(arg) || isNdArray(arg));
  return legacySeed ? args.some(isNdArray) : true;
}

interface Cause {
  readonly call: ProgramCall;
  readonly changes: Entry[];
}

class Comparison implements Observer {
  private calls = 0;
  private divergence: Divergence | undefined;
  private readonly changes: Entry[];
  /** For each bit generator that is out of step with its twin, how that came about. */
  private readonly parted = new WeakMap<BitGenerator, Cause>();

  constructor(
    private readonly from: string,
    private readonly to: string,
  ) {
    this.changes = changesBetween(from, to);
  }

  get done(): boolean {
    return this.divergence !== undefined;
  }

  report(): UpgradeReport {
    const summary = `All ${this.calls} calls give the same results under ${this.from} and ${this.to}.`;
    return this.divergence ?? { identical: true, summary, calls: this.calls };
  }

  watch({ targets, method, args }: Step): (first: Outcome, second: Outcome) => void {
    const [target, twin] = targets ?? [];
    // A minifier renames classes, and the list of changes knows them by name.
    const api = isDrawing(target) && ('getState' in target ? 'RandomState' : 'Generator');
    const owner = api || (typeof target === 'function' ? target.name : target?.constructor.name);
    const call = {
      index: this.calls++,
      method: owner ? `${owner}.${method}` : method,
      args: spareArguments(method, args),
    };
    const bits = bitsOf(target);
    const earlier = bits && this.parted.get(bits);
    const suspects = this.changes.filter((change) => change.methods.includes(call.method));
    const before =
      !earlier && suspects.length > 0 && isDrawing(target) && method !== 'spawn' ? target.clone() : undefined;
    const seeding = (): Entry[] =>
      this.changes.filter(({ alternative }) =>
        method === 'jumped' ? alternative.bits : alternative.seeds && reachesSeeding(alternative.seeds, args),
      );
    const cause = (): Cause =>
      earlier ?? { call, changes: before ? blame(this.from, suspects, before, method, call.args) : seeding() };

    return (first, second) => {
      const made = [first.value].flat().filter(isOurs);
      if (made.length > 0 && method !== 'choice' && !second.threw) {
        const inherited = method === 'spawn' ? (): Cause => ({ call, changes: seeding() }) : cause;
        for (const [i, object] of made.entries()) this.track(object, [second.value].flat()[i], inherited);
      } else if (!NOT_DRAWS.includes(method) && !sameOutcome(first, second)) this.record(call, first, second, cause());
      else if (earlier || before) this.track(target, twin, cause);
    };
  }

  private track(first: unknown, second: unknown, cause: () => Cause): void {
    const [bits, twin] = [bitsOf(first), bitsOf(second)];
    if (!bits || !twin || insideOf(bits) === insideOf(twin)) return;
    if (samePosition(bits, twin)) this.parted.delete(bits);
    else if (!this.parted.has(bits)) this.parted.set(bits, cause());
  }

  private record(call: ProgramCall, first: Outcome, second: Outcome, cause: Cause): void {
    const element = first.threw || second.threw ? 0 : firstDifference(first.value, second.value);
    const [left, right] = [first, second].map(({ threw, value }) =>
      threw ? 'an error' : show(flatten(value)[element]),
    );
    const blamed = cause.changes.map(({ id, reason }) => ` ${id}: ${reason}`).join('');
    const origin = cause.call === call ? '' : ` The streams parted at call ${cause.call.index}, ${cause.call.method}.`;
    const written = `${call.method}(${call.args.map((arg) => show(arg)).join(', ')})`;
    this.divergence = {
      identical: false,
      summary: `Call ${call.index}, ${written}, gives ${left} under ${this.from} and ${right} under ${this.to}.${origin}${blamed}`,
      call,
      from: copyOf(first.value),
      to: second.value,
      element,
      cause: cause.call,
      changes: cause.changes.map((change) => asDifference(change, this.to)),
    };
  }
}

/**
 * Runs an asynchronous program under two streams, and reports when it has finished.
 *
 * @param streams - Two ids that `pin` takes.
 * @param program - Makes all its generators from the pin that it is given.
 */
export function checkUpgrade(
  streams: { from: string; to: string },
  program: (np: Pin) => Promise<unknown>,
): Promise<UpgradeReport>;
/**
 * Runs a program under two streams side by side, and reports the first call that differs. The program runs once and
 * gets the numbers of `from`; each of its calls is also made under `to`.
 *
 * @param streams - Two ids that `pin` takes.
 * @param program - Makes all its generators from the pin that it is given.
 */
export function checkUpgrade(streams: { from: string; to: string }, program: (np: Pin) => unknown): UpgradeReport;
export function checkUpgrade(streams: unknown, program: (np: Pin) => unknown): UpgradeReport | Promise<UpgradeReport> {
  const ids = readOptions('checkUpgrade', streams, ['from', 'to']);
  const [from, to] = [ids.from, ids.to].map((id) => pin(resolveId('checkUpgrade', id)));
  if (typeof program !== 'function')
    throw invalid('ERR_INVALID_TYPE', 'checkUpgrade', 'program', 'be a function', program);

  const comparison = new Comparison(from.id, to.id);
  const np = new Lockstep(from, to, comparison).api();
  // A program that fails after the streams have parted may well fail because of that.
  const failed = (error: unknown): UpgradeReport => {
    if (!comparison.done) throw error;
    return comparison.report();
  };
  try {
    const result = program(np);
    return result instanceof Promise ? result.then(() => comparison.report(), failed) : comparison.report();
  } catch (error) {
    return failed(error);
  }
}
