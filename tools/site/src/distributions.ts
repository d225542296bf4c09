// The methods that take a size, each with a call that shows it: the one in its own example.
import { pin } from '@samestream/compat';
import ts from 'typescript';
import { type Method, readMethods } from './methods.js';

export interface Distribution extends Method {
  /** The example's parameters, as text. */
  readonly exampleArgs: string[];
  /** Empty, unless the method cannot do without one. */
  readonly exampleDtype: string;
  /** Those that it takes, besides the default. */
  readonly dtypes: string[];
}

const DTYPES = 'float32 int8 int16 int32 int64 uint8 uint16 uint32 uint64 bool'.split(' ');

/** The longest run of numbers and lists of numbers that the example passes. */
function exampleArgsOf({ name, example }: Method, count: number): string[] {
  let longest: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && node.expression.getText().endsWith(`.${name}`)) {
      const args = node.arguments.slice(0, count).map((argument) => argument.getText());
      const numeric = args.filter((text) => /^[-\d.e, [\]]+$/.test(text));
      if (numeric.length > longest.length) longest = numeric;
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('example.ts', example, ts.ScriptTarget.Latest, true));
  return longest;
}

/** The example's call with other options, from a fixed seed. */
export function drawExample({ api, name, exampleArgs }: Method & { exampleArgs: string[] }, options: object): unknown {
  const np = pin('numpy-2.5.2');
  const rng = api === 'Generator' ? np.defaultRng(1) : new np.RandomState(1);
  return Reflect.apply(Reflect.get(rng, name), rng, [...exampleArgs.map((text) => JSON.parse(text)), options]);
}

function distributionOf(method: Method): Distribution {
  const parameters = method.parameters.slice(0, -1);
  const call = { ...method, parameters, exampleArgs: exampleArgsOf(method, parameters.length) };
  const complaint = (options: object): string => {
    try {
      drawExample(call, options);
      return '';
    } catch (error) {
      return String(error);
    }
  };
  const dtypes = DTYPES.filter((dtype) => !/dtype must|option/.test(complaint({ dtype })));
  return { ...call, dtypes, exampleDtype: complaint({}) ? dtypes[0] : '' };
}

/** `select` is left out: NumPy has no such method, and it is told what to draw by its options. */
export function readDistributions(methods = readMethods()): Distribution[] {
  return methods
    .filter(({ name, parameters }) => parameters.at(-1)?.name === 'size' && name !== 'select')
    .map(distributionOf);
}
