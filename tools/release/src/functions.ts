// Writes the source of @samestream/generator/functions: each drawing method of Generator, with its signatures, its
// documentation and its body, as a function of a bit generator.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './packages.js';

export const FUNCTIONS_FILE = 'packages/generator/src/functions.ts';

const CLASSES = [
  ...['standard', 'continuous', 'discrete', 'drawer'].map((name) => `packages/core/src/methods/${name}.ts`),
  'packages/generator/src/generator.ts',
];
const NOT_DRAWS = ['fromJSON', 'spawn', 'clone', 'toJSON', 'toString'];
/** These overloads serve `rng[name](…)` alone. */
const FOR_UNIONS = /SharedArgs|LeadingArgs|Matched/;

const HEADER = `// Written from the methods of Generator by \`pnpm run generate\`. Edit those, and function-tables.ts.
import * as tables from './function-tables.js';
import { sourceOf } from './source-of.js';`;

function parse(path: string): ts.SourceFile {
  return ts.createSourceFile(path, readFileSync(join(ROOT, path), 'utf8'), ts.ScriptTarget.Latest, true);
}

function drawingMethods(file: ts.SourceFile): ts.MethodDeclaration[] {
  return file.statements
    .filter(ts.isClassDeclaration)
    .flatMap(({ members }) => members.filter(ts.isMethodDeclaration))
    .filter(({ name }) => ts.isIdentifier(name) && !NOT_DRAWS.includes(name.text))
    .filter(({ parameters }) => !FOR_UNIONS.test(parameters[0]?.getText() ?? ''));
}

function documentation(method: ts.MethodDeclaration): string {
  return method
    .getFullText()
    .slice(0, method.getLeadingTriviaWidth())
    .replace(/^ *\* new RandomState.*\n/gm, '')
    .replace(/defaultRng\(42\)\.(\w+)\((\))?/g, (_, name, end = ', ') => `${name}(new PCG64(42)${end}`)
    .replace('* @param', '* @param bitGenerator - Any of the five.\n   * @param');
}

function signature({ name, typeParameters, parameters, type, body }: ts.MethodDeclaration): string {
  const texts = (nodes: readonly (ts.TypeParameterDeclaration | ts.ParameterDeclaration)[] = []): string[] =>
    nodes.filter((node) => !['Api', 'this'].includes(node.name.getText())).map((node) => node.getText());
  const generics = texts(typeParameters).length > 0 ? `<${texts(typeParameters)}>` : '';
  const text = `${name.getText()}${generics}(${['bitGenerator: BitGenerator', ...texts(parameters)]}): ${type?.getText()}`;
  // Options may stand in a parameter's place, which the compiler lets pass only in a method.
  return `export function ${body ? text.replaceAll(': Param', ': unknown') : text.replace(/\bApi\b/g, "'Generator'")}`;
}

/** A helper that has the name of a method is imported under another. */
function renamed(helper: string): string {
  return `run${helper[0].toUpperCase()}${helper.slice(1)}`;
}

function body({ name: identifier, body }: ts.MethodDeclaration): string {
  if (!body) return ';';
  const name = identifier.getText();
  const table = `tables.${name.replace(/[A-Z]/g, '_$&').toUpperCase()}()`;
  return body
    .getText()
    .replace('{', `{ const source = sourceOf('${name}', bitGenerator);`)
    .replace(/this\.api === 'Generator'(?: \? (.+?) : \[\])?/g, (_, ours = 'true') => ours)
    .replaceAll('this.source', 'source')
    .replaceAll('this.table', table)
    .replaceAll('this.methods', `${table}.methods`)
    .replace(new RegExp(`(?<![.\\w])${name}\\(`), `${renamed(name)}(`);
}

/** Of all that the classes import, what the functions use. What core imports is reached through its entries. */
function imports(files: ts.SourceFile[], code: string): string[] {
  const uses = (name: string): boolean => new RegExp(`(?<![.\\w])${name}\\b`).test(code);
  const lines = files.flatMap((file) =>
    file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
      const path = moduleSpecifier.getText().slice(1, -1);
      const inCore = file.fileName.startsWith('packages/core');
      const bindings = importClause?.namedBindings;
      return (bindings && ts.isNamedImports(bindings) ? bindings.elements : []).flatMap((element) => {
        const name = element.name.text;
        const isType = ts.isTypeOnlyImportDeclaration(element);
        const from = inCore ? `@samestream/core${isType ? '' : '/internal'}` : path;
        const binding = !isType && uses(renamed(name)) ? `${name} as ${renamed(name)}` : name;
        return uses(name) ? [`import ${isType ? 'type ' : ''}{ ${binding} } from '${from}';`] : [];
      });
    }),
  );
  return [...new Set(lines)];
}

export function functionsSource(): string {
  const files = CLASSES.map(parse);
  const methods = files.flatMap(drawingMethods);
  const code = methods.map((method) => signature(method) + body(method));
  const documented = methods.map((method, i) => documentation(method) + code[i]);
  const input = [HEADER, ...imports(files, code.join()), documented.join('')].join('\n');
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const args = [biome, 'check', '--write', `--stdin-file-path=${FUNCTIONS_FILE}`];
  return execFileSync(process.execPath, args, { cwd: ROOT, input, encoding: 'utf8' });
}
