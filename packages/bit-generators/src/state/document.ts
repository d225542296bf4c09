// The one way in for all that users saved: finds a state or a snapshot in a value, a text or the bytes of a file.
import { type Bag, invalid, isBag, readOptions } from '@samestream/runtime/internal';
import { Field } from './fields.js';
import { MAX_DEPTH, parseLiteral, unquoted } from './literal.js';
import { MAX_SIZE, textOf, tooLarge, unreadable } from './text.js';

type Path = readonly unknown[];

const MAX_LISTED = 20;

/** The path as JavaScript would write it. */
function spell(path: Path): string {
  const steps = path
    .map(String)
    .map((key) => (/^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`));
  return steps.join('').replace(/^\./, '');
}

/** Options that are not an object are the index that `map` passes. */
function readPath(method: string, options: unknown): Path {
  const { path = [] } = readOptions(method, isBag(options) ? options : undefined, ['path']);
  if (Array.isArray(path)) return path;
  if (typeof path !== 'string') throw invalid('ERR_INVALID_TYPE', method, 'path', 'be text or an array of keys', path);
  return (path.match(/\[(["']).*?\1\]|[^.[\]]+/g) ?? []).map((step) =>
    step[0] === '[' ? (unquoted(step) as Path)[0] : step,
  );
}

/** Every value that `isWanted`, outside any other such. */
function search(method: string, root: unknown, start: Path, isWanted: (value: unknown) => boolean): [Path, unknown][] {
  const found: [Path, unknown][] = [];
  const path = [...start];
  let budget = MAX_SIZE;
  const visit = (given: unknown): void => {
    const mayHoldState = typeof given === 'string' && given.length > 80 && /bit_generator|MT19937/.test(given);
    const value = mayHoldState ? unquoted(given) : given;
    if (typeof value !== 'object' || found.length > MAX_LISTED) return;
    if (isWanted(value)) found.push([[...path], value]);
    else if (Array.isArray(value) || isBag(value)) {
      const keys = Array.isArray(value) ? undefined : Object.keys(value);
      budget -= (keys ?? (value as Path)).length;
      if (budget < 0) throw tooLarge(method);
      if (path.length > MAX_DEPTH) throw unreadable(method, `there must be at most ${MAX_DEPTH} levels of nesting`);
      for (const key of keys ?? (value as Path).keys()) {
        path.push(key);
        visit((value as Bag)[key]);
        path.pop();
      }
    }
  };
  visit(root);
  return found;
}

/** Whether a value is a dictionary with these keys. */
export function hasKeys(value: unknown, ...keys: string[]): value is Bag {
  return keys.every((key) => Object.hasOwn(Object(value), key)) && isBag(value);
}

/**
 * The one wanted value in a document, at or below the `path` of the options. If there is none, whatever is there, so
 * that the caller's error names the field that is wrong.
 */
export function locate(
  method: string,
  name: string,
  given: unknown,
  options: unknown,
  isWanted: (value: unknown) => boolean,
): Field {
  if (options === undefined && isWanted(given)) return new Field({ method, isText: false, large: [] }, name, given);
  const start = readPath(method, options);
  const text = textOf(method, given);
  let root = text === undefined ? given : parseLiteral(method, text);
  for (const key of start) {
    const parent = unquoted(root);
    if (!Object.hasOwn(Object(parent), key as string)) throw unreadable(method, `there is nothing at ${spell(start)}`);
    root = (parent as Bag)[key as string];
  }
  const found = search(method, root, start, isWanted);
  if (found.length > 1) {
    const paths = found.map(([path], i) => (i < MAX_LISTED ? spell(path) : '…')).join(', ');
    throw unreadable(method, `there are several ${name}s, at ${paths}; choose one with the path option`);
  }
  const [path, value] = found[0] ?? [start, root];
  return new Field({ method, isText: text !== undefined, large: [] }, spell(path) || name, value);
}
