// The methods that draw, as their TSDoc describes them. The manual and the playground both show this.
import { join } from 'node:path';
import { ROOT } from 'samestream-release/packages';
import ts from 'typescript';

export type Api = 'Generator' | 'RandomState';

export interface Parameter {
  readonly name: string;
  readonly about: string;
  readonly optional: boolean;
}

export interface Method {
  readonly api: Api;
  readonly name: string;
  readonly summary: string;
  readonly parameters: Parameter[];
  readonly example: string;
}

const PACKAGE_OF: Record<Api, string> = { Generator: 'generator', RandomState: 'legacy' };
const NOT_DRAWS = ['seed', 'getState', 'setState', 'spawn', 'clone', 'toJSON', 'toString'];

const oneLine = (parts?: ts.SymbolDisplayPart[]): string => ts.displayPartsToString(parts).replace(/\s+/g, ' ');

function describe(api: Api, method: ts.Symbol, checker: ts.TypeChecker): Method {
  const tags = method.getJsDocTags(checker);
  const signatures = method.declarations?.map((declaration) => declaration.getText()).join() ?? '';
  const parameters = tags
    .filter(({ name }) => name === 'param')
    .map(({ text }) => {
      const [, name, about] = /^(\w+) (?:- )?(.*)$/.exec(oneLine(text)) ?? [];
      return { name, about, optional: ['size', 'options'].includes(name) || signatures.includes(`${name}?:`) };
    });
  const example = /```ts\n(.*)\n```/s.exec(ts.displayPartsToString(tags.find(({ name }) => name === 'example')?.text));
  if (!example) throw new Error(`${api}.${method.name} has no @example.`);
  const summary = oneLine(method.getDocumentationComment(checker));
  return { api, name: method.name, summary, parameters, example: example[1] };
}

export function readMethods(): Method[] {
  const apis = Object.keys(PACKAGE_OF) as Api[];
  const fileOf = (api: Api): string => join(ROOT, 'packages', PACKAGE_OF[api], 'dist/index.d.ts');
  const program = ts.createProgram(apis.map(fileOf), { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  return apis.flatMap((api) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(api)) as ts.Node) as ts.Symbol;
    const exported = checker.tryGetMemberInModuleExports(api, module) as ts.Symbol;
    return checker
      .getDeclaredTypeOfSymbol(checker.getAliasedSymbol(exported))
      .getProperties()
      .filter(({ flags, name }) => flags & ts.SymbolFlags.Method && !NOT_DRAWS.includes(name))
      .map((method) => describe(api, method, checker))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  });
}
