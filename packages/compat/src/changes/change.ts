import type { BitRules, SeedRules } from '@samestream/bit-generators/internal';
import type { Overrides } from '@samestream/core/internal';
import type { GENERATOR_RECIPES, GeneratorTable } from '@samestream/generator/internal';
import type { LegacyTable } from '@samestream/legacy/internal';

/**
 * What a change moves. `'position'` leaves the value that triggers it alone and shifts all later ones. `'hang'` and
 * `'refusal'` move no number: on one side of the change the call throws.
 */
export type Effect = 'last bits' | 'values' | 'position' | 'values and position' | 'hang' | 'refusal';

/** One difference between streams. */
export interface Change {
  /** A short, lasting name. */
  readonly id: string;
  /** The first stream that has it. */
  readonly since: string;
  /** The first stream that no longer has it, if it was undone. */
  readonly until?: string;
  /** The methods that it reaches, directly or not, such as `'Generator.rayleigh'`. */
  readonly methods: readonly string[];
  /** The arguments for which it shows. */
  readonly trigger: string;
  /** What it moves. */
  readonly effect: Effect;
  /** What was changed, and why. */
  readonly reason: string;
  /** The number of NumPy's pull request. Fusing, and the corrections of this library, have none. */
  readonly pullRequest?: number;
}

/** The side of a change that the unpinned classes are not on. */
export interface Alternative {
  readonly generator?: Overrides<GeneratorTable>;
  /** Whole laws, for a change in the rules of their arguments. */
  readonly generatorLaws?: Partial<Pick<typeof GENERATOR_RECIPES, 'uniform'>>;
  readonly legacy?: Overrides<LegacyTable>;
  readonly seeds?: Partial<Omit<SeedRules, 'stream'>>;
  readonly bits?: Pick<BitRules, 'jumpPolynomial'>;
  /** What stands in for this alternative where doubles are fused, if that changes its numbers. */
  readonly fused?: Alternative;
}

export interface Entry extends Change {
  readonly alternative: Alternative;
}

function named(owner: string): (...groups: string[]) => string[] {
  return (...groups) => [...new Set(groups.join(' ').split(' '))].map((method) => `${owner}.${method}`);
}

export const generator = named('Generator');
export const legacy = named('RandomState');

/** The methods that are built on a gamma variate. */
export const ON_GAMMA =
  'standardGamma gamma chisquare f standardT noncentralChisquare noncentralF negativeBinomial beta dirichlet';
