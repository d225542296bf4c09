// A law as one stream has it, under the name by which it is called: checks the arguments, and draws.
import {
  type Call,
  type Dtype,
  failure,
  readCall,
  readIntegerDtype,
  readWord,
  type Source,
  show,
  type Whole,
  warnOnce,
} from '@samestream/runtime/internal';
import { asNumber } from '../integers/counts.js';
import type { Parameter, Sampler, Signature } from '../law.js';
import { undone } from './attempt.js';
import { drawMany, drawSome } from './bulk.js';

/** Every sampler is called with three values, of which it reads those that it has. */
export type AnySampler = Sampler<Whole[], Whole>;

export const UNIVARIATE_OPTIONS = ['size', 'out', 'dtype'];

/** The everyday values of a parameter, which need no other check. An absent parameter has none. */
class Span {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  readonly optional: boolean;
  /** NaN if the parameter is required. */
  readonly fallback: number;

  constructor(parameter?: Parameter) {
    const { min = 1, max = 0, whole = false, refusesMinusZero } = parameter?.rule ?? {};
    this.min = refusesMinusZero ? Number.MIN_VALUE : min;
    this.max = whole ? Number.MAX_SAFE_INTEGER : max;
    this.whole = whole;
    this.optional = parameter === undefined || parameter.fallback !== undefined;
    this.fallback = parameter?.fallback ?? (this.optional ? 0 : NaN);
  }

  holds(value: unknown): value is number | undefined {
    if (typeof value !== 'number') return value === undefined && this.optional;
    return (
      value >= this.min &&
      value <= this.max &&
      (this.whole === false || (Number.isInteger(value) && !Object.is(value, -0)))
    );
  }
}

export class Method {
  /** For a public method to call directly, once {@link takes} has said yes. */
  readonly unchecked: { draw(source: Source, a?: unknown, b?: unknown, c?: unknown): number };
  readonly sampler: AnySampler;
  /** Whether {@link inspect} has anything to do. */
  readonly inspected: boolean;
  private readonly arity: number;
  private readonly discrete: boolean;
  private readonly joint: Signature['joint'];
  private readonly fault: AnySampler['fault'];
  private readonly first: Span;
  private readonly second: Span;
  private readonly third: Span;
  /** The last arguments in which {@link inspect} found nothing. */
  private soundA = NaN;
  private soundB = NaN;

  constructor(
    readonly name: string,
    readonly signature: Signature,
    sampler: unknown,
  ) {
    this.sampler = sampler as AnySampler;
    this.unchecked = sampler as Method['unchecked'];
    this.arity = signature.parameters.length;
    this.discrete = signature.discrete === true;
    this.joint = signature.joint;
    this.fault = this.sampler.fault;
    this.inspected = this.joint !== undefined || this.fault !== undefined;
    [this.first, this.second, this.third] = [0, 1, 2].map((i) => new Span(signature.parameters[i]));
  }

  /**
   * Whether these are everyday numbers for one draw. A public method that then calls the sampler itself gives the engine
   * a call site of its own to inline. That suits cheap laws of one or two real parameters that no stream can refuse.
   * It is kept short, because V8 inlines only so many bytes into one function.
   */
  takes(a: unknown, b?: unknown): boolean {
    const { first, second } = this;
    const x = a === undefined ? first.fallback : a;
    const y = b === undefined ? second.fallback : b;
    if (typeof x !== 'number' || typeof y !== 'number') return false;
    if (!(x >= first.min && x <= first.max && (this.arity === 1 || (y >= second.min && y <= second.max)))) return false;
    if (this.inspected === true && (x !== this.soundA || y !== this.soundB)) this.inspectPair(x, y);
    return true;
  }

  /** Any call. The arguments come one by one so that the commonest calls build no array. */
  call(source: Source, a?: unknown, b?: unknown, c?: unknown, d?: unknown, e?: unknown): unknown {
    const { first, second, third, name } = this;
    if (d === undefined && e === undefined && first.holds(a) && second.holds(b) && third.holds(c)) {
      const x = a ?? first.fallback;
      const y = b ?? second.fallback;
      if (c !== undefined) this.inspect(name, x, y, c);
      else if (this.inspected) this.inspectPair(x, y);
      return this.drawOne(name, source, x, y, c ?? 0, false);
    }
    return this.callMany(source, [a, b, c, d, e]);
  }

  private callMany(source: Source, args: unknown[]): unknown {
    const { first, second, third, arity, name } = this;
    const size = args[arity];
    if (typeof size === 'number' && size === (size & 0x1fff)) {
      args[arity] = undefined;
      const [x, y, z] = args;
      if (args[3] === undefined && args[4] === undefined && first.holds(x) && second.holds(y) && third.holds(z)) {
        return drawSome(this, source, size, [x ?? first.fallback, y ?? second.fallback, z ?? 0]);
      }
      args[arity] = size;
    }
    return this.callAs(name, source, args);
  }

  /** A call under another name. */
  callAs(name: string, source: Source, args: readonly unknown[]): unknown {
    const call = readCall(name, args, this.signature.parameters, UNIVARIATE_OPTIONS);
    const dtype = this.discrete ? readIntegerDtype(call) : readWord(name, 'dtype', call.options.dtype, ['float64']);
    return this.run(call, source, dtype);
  }

  /** A call whose options have been read. */
  run(call: Call, source: Source, dtype: Dtype): unknown {
    return drawMany(this, call, source, dtype);
  }

  /** Applies the rule that ties parameters together, and warns of faults. Says whether there are none. */
  inspect(name: string, a: Whole, b: Whole, c: Whole): boolean {
    const broken = this.joint?.(a, b, c);
    if (broken !== undefined) throw this.refusal(name, broken, [a, b, c]);
    const fault = this.fault?.(a, b, c);
    if (fault !== undefined) warnOnce(name, fault);
    return fault === undefined;
  }

  /** One value, for arguments that have been inspected. */
  drawOne(name: string, source: Source, a: Whole, b: Whole, c: Whole, big: boolean): Whole {
    source.mark();
    try {
      const drawn = this.sampler.draw(source, a, b, c);
      const value = big ? BigInt(drawn) : this.discrete ? asNumber(drawn) : drawn;
      source.unmark();
      return value;
    } catch (thrown) {
      throw undone(source, thrown, name, [a, b, c].slice(0, this.arity));
    }
  }

  private inspectPair(a: number, b: number): void {
    if ((a === this.soundA && b === this.soundB) || !this.inspect(this.name, a, b, 0)) return;
    this.soundA = a;
    // Equal bounds are told apart by the sign of a zero.
    this.soundB = a === b ? NaN : b;
  }

  private refusal(method: string, broken: string, values: Whole[]): Error {
    const given = this.signature.parameters.map(({ name }, i) => `${name} = ${show(values[i])}`);
    return failure('ERR_OUT_OF_RANGE', method, `${broken}, got ${given.join(', ')}`);
  }
}
