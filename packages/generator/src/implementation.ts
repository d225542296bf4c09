import type { BitGenerator, Seed, Snapshot } from '@samestream/bit-generators';
import {
  type BitClasses,
  type FindClasses,
  insideOf,
  isBitGenerator,
  SnapshotReader,
  unpinnedClasses,
  warnOfSpare,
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
  CURRENT_STREAM,
  invalid,
  once,
  readCall,
  readFlag,
  readIntegerDtype,
  type Source,
} from '@samestream/runtime/internal';
import { permuted } from './picks/permuted.js';
import { select } from './picks/select.js';
import { drawInPrecision } from './precision.js';
import { GENERATOR_RECIPES } from './table.js';
import { multivariateHypergeometric } from './vectors/multivariate-hypergeometric.js';

/** What the class takes from its stream. A pin's subclass has its own. */
export interface GeneratorRules {
  readonly stream: string;
  table(): Assembled<typeof GENERATOR_RECIPES>;
  readonly findClasses: FindClasses;
}

const INTEGER_OPTIONS = ['size', 'dtype', 'endpoint', 'out'];

/**
 * The code behind the public `Generator` type. The most used methods start with a shortcut for one ordinary draw,
 * which gives the engine a call site of their own to inline.
 */
export class Generator extends Drawer<Assembled<typeof GENERATOR_RECIPES>> {
  static readonly rules: GeneratorRules = {
    stream: CURRENT_STREAM,
    table: once(() => assemble(GENERATOR_RECIPES)),
    findClasses: unpinnedClasses,
  };

  readonly bitGenerator: BitGenerator;
  protected readonly source: Source;

  constructor(bitGenerator: unknown, ...spare: unknown[]) {
    if (!isBitGenerator(bitGenerator)) {
      throw invalid(
        'ERR_INVALID_TYPE',
        'Generator',
        'bitGenerator',
        'be a bit generator (defaultRng takes a seed)',
        bitGenerator,
      );
    }
    warnOfSpare('Generator', bitGenerator, spare);
    super(new.target.rules.table());
    this.bitGenerator = bitGenerator;
    this.source = insideOf(bitGenerator).source;
  }

  static fromJSON(snapshot: unknown, options?: unknown): Generator {
    // biome-ignore lint/complexity/noThisInStatic: a pin's subclass opens its own snapshots.
    const Kind = typeof this === 'function' ? this : Generator;
    const { stream, findClasses } = Kind.rules;
    return new Kind(new SnapshotReader('Generator.fromJSON', snapshot, options).open('Generator', stream, findClasses));
  }

  get stream(): string {
    return (this.constructor as typeof Generator).rules.stream;
  }

  random(...args: unknown[]): unknown {
    const { methods } = this.table;
    return drawInPrecision([methods.random, methods.random32], this.source, args);
  }

  standardNormal(...args: unknown[]): unknown {
    const { methods } = this.table;
    return drawInPrecision([methods.standardNormal, methods.standardNormal32], this.source, args);
  }

  standardExponential(...args: unknown[]): unknown {
    const { methods } = this.table;
    return drawInPrecision([methods.standardExponential, methods.standardExponential32], this.source, args, [
      methods.inverseExponential,
      methods.inverseExponential32,
    ]);
  }

  standardGamma(...args: unknown[]): unknown {
    const { methods } = this.table;
    return drawInPrecision([methods.standardGamma, methods.standardGamma32], this.source, args);
  }

  integers(a?: unknown, b?: unknown, c?: unknown, d?: unknown): unknown {
    const low = (b === undefined ? 0 : a) as number;
    const high = (b === undefined ? a : b) as number;
    if (areSmallBounds(low, high) && c === undefined && d === undefined) {
      return low + this.table.bounded.word(this.source, high - low - 1);
    }
    const call = readCall('integers', [a, b, c, d], 2, INTEGER_OPTIONS);
    const endpoint = readFlag(call.method, call.options, 'endpoint', false);
    return integers(call, this.table.bounded, this.source, readIntegerDtype(call, INTEGER_DTYPES), endpoint);
  }

  choice(...args: unknown[]): unknown {
    return choice(args, this.table, this.source, ['axis', 'shuffle']);
  }

  select(...args: unknown[]): unknown {
    return select(args, this.table, this.source);
  }

  shuffle(...args: unknown[]): void {
    shuffleInPlace(args, this.table, this.source, ['axis']);
  }

  permutation(...args: unknown[]): unknown {
    return permutation(args, this.source, ['axis']);
  }

  permuted(...args: unknown[]): unknown {
    return permuted(args, this.source);
  }

  dirichlet(...args: unknown[]): unknown {
    return drawDirichlet(args, this.table.dirichlet, this.source, RULES.notNegative, true);
  }

  multinomial(...args: unknown[]): unknown {
    return drawMultinomial(args, this.table.multinomial, this.source, true);
  }

  multivariateHypergeometric(...args: unknown[]): unknown {
    return multivariateHypergeometric(args, this.table, this.source);
  }

  spawn(count: number): Generator[] {
    return this.bitGenerator.spawn(count).map((bits) => new (this.constructor as typeof Generator)(bits));
  }

  clone(): Generator {
    return new (this.constructor as typeof Generator)(this.bitGenerator.clone());
  }

  toJSON(): Snapshot {
    return writeSnapshot('Generator', this.stream, this.bitGenerator);
  }

  override toString(): string {
    return `Generator(${insideOf(this.bitGenerator).kind.name}, ${this.stream})`;
  }
}

/** `defaultRng` for the classes of one stream. */
export function makeDefaultRng(
  Kind: typeof Generator,
  { PCG64 }: Pick<BitClasses, 'PCG64'>,
): (seed?: unknown) => Generator {
  return (seed, ...spare: unknown[]) => {
    warnOfSpare('defaultRng', seed, spare);
    if (seed instanceof Kind && seed.stream === Kind.rules.stream) return seed;
    const bits = typeof seed === 'object' && seed !== null && 'bitGenerator' in seed ? seed.bitGenerator : seed;
    return new Kind(isBitGenerator(bits) ? bits : new PCG64(seed as Seed | undefined));
  };
}
