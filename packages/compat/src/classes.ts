// Builds the classes of a stream: today's, with the alternative of every change in which the stream differs.
import { SeedSequence } from '@samestream/bit-generators';
import {
  BIT_CLASSES,
  BIT_GENERATOR_NAMES,
  type BitClasses,
  type BitRules,
  type FindClasses,
  type SeedRules,
} from '@samestream/bit-generators/internal';
import { assemble } from '@samestream/core/internal';
import { GENERATOR_RECIPES, Generator, type GeneratorRules } from '@samestream/generator/internal';
import { LEGACY_FAULTS, LEGACY_RECIPES, type LegacyRules, RandomState } from '@samestream/legacy/internal';
import { CURRENT_STREAM, once } from '@samestream/runtime/internal';
import type { Alternative, Entry } from './changes/change.js';
import { FUSED_CHANGES, FUSED_FLOAT64 } from './changes/fused.js';
import { CHANGES, has } from './changes/list.js';

export interface Classes extends BitClasses {
  readonly Generator: typeof Generator;
  readonly RandomState: typeof RandomState;
}

/**
 * Today's algorithms are fused first, if at all, so that older ones can wrap or replace them. Today's changes are then
 * undone from the newest back, and those that today's stream lacks are made in order.
 */
function alternativesFor(changes: readonly Entry[]): Alternative[] {
  const undone = CHANGES.filter((change) => has(CURRENT_STREAM, change) && !changes.includes(change)).reverse();
  const added = CHANGES.filter((change) => !has(CURRENT_STREAM, change) && changes.includes(change));
  const fused = FUSED_CHANGES.filter((change) => changes.includes(change));
  return [...new Set([...fused, ...undone, ...added])].map(
    ({ alternative }) => (fused.includes(FUSED_FLOAT64) && alternative.fused) || alternative,
  );
}

/** A subclass with other rules. Its name stays, since that is what users see when they print one. */
function subclass<Rules, Class extends { name: string }>(Base: Class, rules: Partial<Rules>): Class {
  const Parent = Base as unknown as { new (): object; rules: Rules };
  return Object.defineProperties(class extends Parent {}, {
    name: { value: Base.name },
    rules: { value: { ...Parent.rules, ...rules } },
  }) as unknown as Class;
}

export function buildClasses(stream: string, changes: readonly Entry[], findClasses: FindClasses): Classes {
  const alternatives = alternativesFor(changes);
  const partsOf = <Key extends keyof Alternative>(key: Key): NonNullable<Alternative[Key]>[] =>
    alternatives.flatMap((alternative) => alternative[key] ?? []) as NonNullable<Alternative[Key]>[];

  const Seeds = subclass<SeedRules, typeof SeedSequence>(SeedSequence, Object.assign({ stream }, ...partsOf('seeds')));
  const bitRules: Partial<BitRules> = { stream, SeedSequence: Seeds, ...partsOf('bits').at(-1) };
  const bits = Object.fromEntries(BIT_GENERATOR_NAMES.map((name) => [name, subclass(BIT_CLASSES[name], bitRules)]));
  const classes = { ...bits, SeedSequence: Seeds } as BitClasses;
  return {
    ...classes,
    Generator: subclass<GeneratorRules, typeof Generator>(Generator, {
      stream,
      findClasses,
      table: once(() => assemble({ ...GENERATOR_RECIPES, ...partsOf('generatorLaws').at(-1) }, partsOf('generator'))),
    }),
    RandomState: subclass<LegacyRules, typeof RandomState>(RandomState, {
      stream,
      findClasses,
      classes,
      table: once(() => assemble(LEGACY_RECIPES, [...partsOf('legacy'), LEGACY_FAULTS])),
    }),
  };
}
