import type { BitGenerator, Snapshot } from '@samestream/bit-generators';
import {
  BIT_CLASSES,
  type BitClasses,
  type FindClasses,
  insideOf,
  SnapshotReader,
  unpinnedClasses,
  writeSnapshot,
} from '@samestream/bit-generators/internal';
import {
  type Assembled,
  areSmallBounds,
  assemble,
  choice,
  Drawer,
  drawDirichlet,
  drawMultinomial,
  INTEGER_DTYPES,
  integers,
  permutation,
  RULES,
  shuffleInPlace,
} from '@samestream/core/internal';
import {
  type Carry,
  CURRENT_STREAM,
  once,
  readCall,
  readCount,
  readIntegerDtype,
  type Source,
} from '@samestream/runtime/internal';
import { LEGACY_FAULTS } from './faults.js';
import { bitsFor, reseed } from './seeding.js';
import { getState, setState, takeCarry } from './state.js';
import { LEGACY_RECIPES } from './table.js';

/** What the class takes from its stream. A pin's subclass has its own. */
export interface LegacyRules {
  readonly stream: string;
  table(): Assembled<typeof LEGACY_RECIPES>;
  readonly classes: BitClasses;
  readonly findClasses: FindClasses;
}

const INTEGER_OPTIONS = ['size', 'dtype', 'out'];

/** The code behind the public `RandomState` type. */
export class RandomState extends Drawer<Assembled<typeof LEGACY_RECIPES>> {
  static readonly rules: LegacyRules = {
    stream: CURRENT_STREAM,
    table: once(() => assemble(LEGACY_RECIPES, [LEGACY_FAULTS])),
    classes: BIT_CLASSES,
    findClasses: unpinnedClasses,
  };

  readonly bitGenerator: BitGenerator;
  private readonly words: Source;
  private readonly carry: Carry;

  constructor(seed?: unknown, ...spare: unknown[]) {
    super(new.target.rules.table());
    this.bitGenerator = bitsFor(new.target.rules.classes, seed, spare);
    this.carry = takeCarry(this.bitGenerator);
    this.words = insideOf(this.bitGenerator).source;
  }

  static fromJSON(snapshot: unknown, options?: unknown): RandomState {
    // biome-ignore lint/complexity/noThisInStatic: a pin's subclass opens its own snapshots.
    const Kind = typeof this === 'function' ? this : RandomState;
    const reader = new SnapshotReader('RandomState.fromJSON', snapshot, options);
    const restored = new Kind(reader.open('RandomState', Kind.rules.stream, Kind.rules.findClasses));
    Object.assign(restored.carry, reader.carry());
    return restored;
  }

  protected get source(): Source {
    this.words.carry = this.carry;
    return this.words;
  }

  get stream(): string {
    return (this.constructor as typeof RandomState).rules.stream;
  }

  seed(seed?: unknown, ...spare: unknown[]): void {
    reseed(this.bitGenerator, this.carry, (this.constructor as typeof RandomState).rules.classes, seed, spare);
  }

  getState(options?: unknown): unknown {
    return getState(this.bitGenerator, this.carry, options);
  }

  setState(state: unknown, options?: unknown): void {
    setState(this.bitGenerator, this.carry, state, options);
  }

  random(a?: unknown, b?: unknown): unknown {
    return a === undefined && b === undefined
      ? this.words.double()
      : this.table.methods.random.callAs('random', this.source, [a, b]);
  }

  randomSample(a?: unknown, b?: unknown): unknown {
    return a === undefined && b === undefined
      ? this.words.double()
      : this.table.methods.random.callAs('randomSample', this.source, [a, b]);
  }

  rand(...dimensions: unknown[]): unknown {
    if (dimensions.length === 0) return this.words.double();
    return this.table.methods.random.callAs('rand', this.source, [sizeFrom('rand', dimensions)]);
  }

  randn(...dimensions: unknown[]): unknown {
    if (dimensions.length === 0) return this.table.standardNormal.draw(this.source);
    return this.table.methods.standardNormal.callAs('randn', this.source, [sizeFrom('randn', dimensions)]);
  }

  randint(a?: unknown, b?: unknown, c?: unknown, d?: unknown): unknown {
    const low = (b === undefined ? 0 : a) as number;
    const high = (b === undefined ? a : b) as number;
    if (areSmallBounds(low, high) && c === undefined && d === undefined) {
      return low + this.table.bounded.word(this.words, high - low - 1);
    }
    const call = readCall('randint', [a, b, c, d], 2, INTEGER_OPTIONS);
    return integers(call, this.table.bounded, this.source, readIntegerDtype(call, INTEGER_DTYPES), false);
  }

  randomIntegers(...args: unknown[]): unknown {
    const call = readCall('randomIntegers', args, 2, INTEGER_OPTIONS);
    return integers(call, this.table.bounded, this.source, readIntegerDtype(call), true, 1);
  }

  tomaxint(a?: unknown, b?: unknown): unknown {
    return this.table.methods.tomaxint.call(this.source, a, b);
  }

  choice(...args: unknown[]): unknown {
    return choice(args, this.table, this.source, []);
  }

  shuffle(...args: unknown[]): void {
    shuffleInPlace(args, this.table, this.source, []);
  }

  permutation(...args: unknown[]): unknown {
    return permutation(args, this.source, []);
  }

  dirichlet(...args: unknown[]): unknown {
    return drawDirichlet(args, this.table.dirichlet, this.source, RULES.positive);
  }

  multinomial(...args: unknown[]): unknown {
    return drawMultinomial(args, this.table.multinomial, this.source, false);
  }

  clone(): RandomState {
    const copy = new (this.constructor as typeof RandomState)(this.bitGenerator.clone());
    Object.assign(copy.carry, this.carry);
    return copy;
  }

  toJSON(): Snapshot {
    return writeSnapshot('RandomState', this.stream, this.bitGenerator, this.carry);
  }

  override toString(): string {
    return `RandomState(${insideOf(this.bitGenerator).kind.name}, ${this.stream})`;
  }
}

function sizeFrom(method: string, dimensions: unknown[]): number | number[] {
  const lengths = dimensions.map((length) => readCount(method, 'each dimension', length));
  return lengths.length === 1 ? lengths[0] : lengths;
}
