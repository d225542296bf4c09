/** How to make each entry of a table of samplers from the others. */
export type Recipes<Table> = { readonly [K in keyof Table]: (table: Table) => Table[K] };

/** Other algorithms for some entries. Each is also given the entry that it replaces. */
export type Overrides<Table> = { readonly [K in keyof Table]?: (table: Table, replaced: Table[K]) => Table[K] };

/** Builds a table. An override reaches every entry that is built on the one it replaces. */
export function assemble<Table extends object>(
  recipes: Recipes<Table>,
  layers: readonly Overrides<Table>[] = [],
): Table {
  const lazy = {} as Table;
  const built: Partial<Table> = {};
  const build = <K extends keyof Table>(key: K): Table[K] =>
    layers.reduce((entry, layer) => layer[key]?.(lazy, entry) ?? entry, recipes[key](lazy));
  for (const key of Object.keys(recipes) as (keyof Table)[]) {
    Object.defineProperty(lazy, key, { enumerable: true, get: () => (built[key] ??= build(key)) });
  }
  return { ...lazy };
}
