// A stream is a table of samplers and other parts, each built from a recipe that may use the other entries.
import { Method } from './call/method.js';
import type { Law } from './law.js';

type Recipe<Table, Entry> = Law<Table, Entry> | ((table: Table) => Entry);

export type Recipes<Table> = { readonly [K in keyof Table]: Recipe<Table, Table[K]> };

/** The table that some recipes give. */
export type TableOf<Given> = {
  readonly [K in keyof Given]: Given[K] extends Recipe<never, infer Entry> ? Entry : never;
};

/** Other algorithms for some entries. Each is also given the entry that it replaces. */
export type Overrides<Table> = { readonly [K in keyof Table]?: (table: Table, replaced: Table[K]) => Table[K] };

/** A table, with a method for each of its laws. */
export type Assembled<Given> = TableOf<Given> & {
  readonly methods: { readonly [K in keyof Given as Given[K] extends Law<never, unknown> ? K : never]: Method };
};

/** An override reaches every entry that is built on the one it replaces. A missing part is a compile error. */
export function assemble<Given extends object>(
  recipes: Given & Recipes<TableOf<Given>>,
  layers: readonly Overrides<TableOf<Given>>[] = [],
): Assembled<Given> {
  type Table = TableOf<Given>;
  const all: Recipes<Table> = recipes;
  const lazy = {} as Table;
  const built: { -readonly [K in keyof Table]?: Table[K] } = {};
  const build = <K extends keyof Table>(key: K): Table[K] => {
    const recipe: Recipe<Table, Table[K]> = all[key];
    const usual = typeof recipe === 'function' ? recipe(lazy) : recipe.build(lazy);
    return layers.reduce((entry, layer) => layer[key]?.(lazy, entry) ?? entry, usual);
  };
  const keys = Object.keys(all) as (keyof Table & string)[];
  for (const key of keys)
    Object.defineProperty(lazy, key, { enumerable: true, get: () => (built[key] ??= build(key)) });
  const methods = keys.flatMap((key) => {
    const recipe: Recipe<Table, unknown> = all[key];
    return typeof recipe === 'function' ? [] : [[key, new Method(key, recipe, lazy[key])]];
  });
  return { ...lazy, methods: Object.fromEntries(methods) };
}
