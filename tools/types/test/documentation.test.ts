// Asks the language service what an editor shows at a call of each method and function, and runs the examples in it.
import { fileURLToPath } from 'node:url';
import * as generator from '@samestream/generator';
import * as functions from '@samestream/generator/functions';
import { RandomState, random } from '@samestream/legacy';
import newest from 'typescript';
import least from 'typescript-least';
import { describe, expect, test } from 'vitest';

const FILE = fileURLToPath(new URL('../fixtures/editor.ts', import.meta.url)).replaceAll('\\', '/');
const HEADER = `import { defaultRng, Generator, PCG64 } from '@samestream/generator';
import * as functions from '@samestream/generator/functions';
import { RandomState } from '@samestream/legacy';
const [rng, legacy, bits] = [defaultRng(1), new RandomState(1), new PCG64(1)] as const;
`;

function methodsOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { value }]) => value?.call);
  const names = own.map(([name]) => name).filter((name) => name !== 'constructor');
  return [...names, ...methodsOf(Object.getPrototypeOf(prototype))];
}

const CALLEES = [
  ...methodsOf(generator.Generator.prototype).map((name) => `rng.${name}`),
  ...methodsOf(RandomState.prototype).map((name) => `legacy.${name}`),
  ...Object.keys(functions).map((name) => `functions.${name}`),
  'Generator.fromJSON',
  'RandomState.fromJSON',
];
/** These reach later overloads, or stop in the middle of typing. */
const OTHER_CALLS = ['rng.choice(5, [2]', 'functions.choice(bits, 5', 'legacy.permutation(5', 'rng.select(5, 2'];
const TYPING = ['rng.integers(5, { ', 'rng.choice([1], { ', 'legacy.choice([1], { '];
const TEXT = [
  HEADER,
  ...[...CALLEES.map((callee) => `${callee}(`), ...OTHER_CALLS].map((call) => `${call});`),
  ...TYPING.map((call) => `${call}});`),
].join('\n');

function editor(ts) {
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? TEXT : ts.sys.readFile(file)),
  });
  const after = (text) => TEXT.indexOf(`\n${text}`) + 1 + text.length;
  return {
    hover(callee, call = `${callee}(`) {
      const { documentation, tags = [] } = service.getQuickInfoAtPosition(
        FILE,
        after(call) - call.length + callee.length - 1,
      );
      const texts = (name) => tags.filter((tag) => tag.name === name).map(({ text }) => ts.displayPartsToString(text));
      return { summary: ts.displayPartsToString(documentation), params: texts('param'), examples: texts('example') };
    },
    forms: (callee) => service.getSignatureHelpItems(FILE, after(`${callee}(`), {}).items,
    offers: (call) => service.getCompletionsAtPosition(FILE, after(call), {}).entries.map(({ name }) => name),
  };
}

/** The parameters of a distribution of single numbers, as its law states them. */
function lawOf(callee) {
  const [owner, name] = callee.split('.');
  return (owner === 'legacy' ? random : generator.defaultRng(1)).methods[name]?.signature;
}

describe.each([least, newest].map((ts) => [ts.version, editor(ts)]))('TypeScript %s', (_, { hover, forms, offers }) => {
  test.each(CALLEES)('%s says what it does, documents each parameter, and has an example', (callee) => {
    const { summary, params, examples } = hover(callee);
    const signatures = forms(callee);
    expect(summary).toMatch(/^[A-Z].{15,}\.$/s);
    expect(signatures.length).toBeLessThanOrEqual(6);
    expect(params.length).toBeGreaterThanOrEqual(signatures[0].parameters.length);
    expect(examples).toEqual([expect.stringContaining(`${callee.split('.')[1]}(`)]);
  });

  test.each(CALLEES.filter(lawOf))('%s has the names and defaults of its law, and lists its options', (callee) => {
    const { parameters, discrete } = lawOf(callee);
    const skip = callee.startsWith('functions') ? 1 : 0;
    const params = hover(callee).params.slice(skip);
    const labels = forms(callee)[0].parameters.slice(skip);
    const names = [...parameters.map(({ name }) => name), 'size'];
    expect(labels.map(({ name }) => name)).toEqual(names);
    expect(params.map((text) => text.split(' ')[0])).toEqual(names);
    for (const [i, { fallback }] of parameters.entries()) {
      expect(params[i]).toMatch(/: .*(\d|any|`)/s);
      expect(params[i].match(/Default\s(\d)\.$/)?.[1]).toBe(fallback?.toString());
      expect(labels[i].displayParts[1].text === '?').toBe(fallback !== undefined);
    }
    expect(params.at(-1)).toMatch(discrete ? /`out`.*`dtype`.*int64/s : /`out`.*`dtype`.*float64/s);
  });

  test.each(OTHER_CALLS)('%s) shows the same as the first overload', (call) => {
    const [callee] = call.split('(');
    expect(hover(callee, call)).toEqual(hover(callee));
  });

  test('the options are offered', () => {
    expect(offers(TYPING[0])).toEqual(['dtype', 'endpoint', 'out', 'size']);
    expect(offers(TYPING[1])).toEqual(expect.arrayContaining(['axis', 'p', 'replace', 'shuffle', 'size', 'weights']));
    expect(offers(TYPING[2])).not.toContain('axis');
  });
});

/** A value as an example writes it: arrays of every kind as lists, and after ≈ to three decimals. */
function written(value, rough) {
  if (typeof value === 'object') return Array.from(value.toArray?.() ?? value, (item) => written(item, rough));
  return rough ? Number(value.toFixed(3)) : value;
}

describe('examples', () => {
  const { hover } = editor(newest);
  test.each(CALLEES)('that of %s gives what it says', (callee) => {
    const code = hover(callee).examples[0].replaceAll(/```\w*/g, '');
    const checked = code.replace(
      /^(.+); \/\/ (≈ )?(.+)$/gm,
      (_, call, rough, value) => `expect(written(${call}, ${Boolean(rough)})).toEqual(${value});`,
    );
    const scope = {
      ...generator,
      ...functions,
      RandomState,
      expect,
      written,
      ...(callee.startsWith('legacy') && { random }),
    };
    expect(checked).not.toBe(code);
    new Function(...Object.keys(scope), checked)(...Object.values(scope));
  });
});
