// Writes the API reference into docs/api, with TypeDoc. It is part of the site, and is not committed.
import { join } from 'node:path';
import { manifestOf, PACKAGES, PUBLIC_ENTRIES, ROOT } from 'samestream-release/packages';
import {
  Application,
  Comment,
  type ContainerReflection,
  type Context,
  Converter,
  type DeclarationReflection,
  ReflectionKind,
  type TypeDocOptions,
} from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { readMethods } from './methods.js';

const declarations = PUBLIC_ENTRIES.map((entry) => {
  const [name, file = 'index'] = entry.split('/');
  return join(ROOT, 'packages', name, 'dist', `${file}.d.ts`);
});

const options: TypeDocOptions & PluginOptions = {
  name: 'API reference',
  entryPoints: declarations,
  tsconfig: join(ROOT, 'tools/site/tsconfig.reference.json'),
  plugin: ['typedoc-plugin-markdown'],
  out: join(ROOT, 'docs/api'),
  entryFileName: 'index.md',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  excludeProtected: true,
  validation: { notExported: false },
  hidePageHeader: true,
  useCodeBlocks: true,
  parametersFormat: 'table',
  indexFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
  sanitizeComments: true,
};

const DRAWS = new Set(readMethods().map(({ name }) => name));

/** Whether a type is there only to spell the arguments of a draw, or to work out its result. */
function isHelper(type: DeclarationReflection, context: Context): boolean {
  const file = context.getSymbolFromReflection(type)?.declarations?.[0].getSourceFile().fileName ?? '';
  const genericAlias = type.kindOf(ReflectionKind.TypeAlias) && type.typeParameters !== undefined;
  return genericAlias || type.name === 'ArrayOf' || /core\/dist\/types\/|generator\/dist\/options/.test(file);
}

/** The signatures of the methods that draw are made of helper types. docs/distributions.md gives them in plain words. */
function linkToDistributions(owner: ContainerReflection): void {
  const draws = owner.getChildrenByKind(ReflectionKind.FunctionOrMethod).filter(({ name }) => DRAWS.has(name));
  const links = draws.map(({ name }) => `[${name}](/distributions.md#${name.toLowerCase()})`);
  const lead = owner.kindOf(ReflectionKind.Module)
    ? 'Each takes a bit generator, and then what its method takes'
    : 'It draws with';
  owner.comment ??= new Comment();
  owner.comment.summary.push({ kind: 'text', text: `\n\n${lead}: ${links.sort().join(', ')}.` });
  for (const draw of draws) owner.project.removeReflection(draw);
}

function simplify(context: Context): void {
  const { project } = context;
  const all = (kind: ReflectionKind): DeclarationReflection[] =>
    project.getReflectionsByKind(kind) as DeclarationReflection[];
  for (const module of all(ReflectionKind.Module)) {
    module.name = module.name.replace(/\/dist|\/index$/g, '');
    const text = PACKAGES.includes(module.name) ? manifestOf(module.name).description : 'Each method as a function';
    module.comment = new Comment([{ kind: 'text', text: `${text}.` }]);
  }
  for (const type of all(ReflectionKind.TypeAlias | ReflectionKind.Interface)) {
    if (isHelper(type, context)) project.removeReflection(type);
  }
  for (const owner of all(ReflectionKind.Module | ReflectionKind.ClassOrInterface)) {
    if (owner.getChildByName('standardCauchy')) linkToDistributions(owner);
  }
}

const typedoc = await Application.bootstrapWithPlugins(options, []);
typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, simplify);
typedoc.converter.on(Converter.EVENT_END, ({ project }) => {
  // Most base classes are private, so to say where a member comes from would only puzzle.
  for (const member of Object.values(project.reflections)) {
    Object.assign(member, { inheritedFrom: undefined, overwrites: undefined, extendedTypes: undefined });
  }
});
const project = await typedoc.convert();
if (project) await typedoc.generateOutputs(project);
process.exitCode = typedoc.logger.hasErrors() ? 1 : 0;
