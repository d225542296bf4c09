// Reads values as people paste them. Where a text can mean several things, each is a reading.
import { failure, invalid, show, typeName } from '@samestream/runtime/internal';
import { flatten } from '../upgrade/values.js';
import { GAP, layoutsOf, type Tree } from './layout.js';
import { isValue, Published } from './published.js';
import { MARK, type Tidied, tidy } from './tidy.js';

const MAX_TEXT = 0x400000;

/** A value and its place along each axis. After a gap, a place counts from the end; between two gaps it is NaN. */
export interface Entry {
  readonly value: Published;
  readonly place: readonly number[];
}

export interface Reading {
  readonly entries: readonly Entry[];
  /** The words to show to the user. */
  readonly words: readonly string[];
  readonly dtype?: string;
  readonly shape?: readonly number[];
  /** The choice that this reading made, where there was one. */
  readonly assumes?: string;
}

function unreadable(word: unknown, items: readonly string[]): Error {
  const expected = items.length > 0 ? 'a number or one of the items' : 'a number';
  const advice = word === '\\' ? '; print a wide DataFrame with to_string()' : '';
  return failure('ERR_INVALID_TYPE', 'identify', `cannot read ${show(word)} in values: it is not ${expected}${advice}`);
}

function readTree(root: Tree[], toValue: (word: string) => Published): Pick<Reading, 'entries' | 'words'> {
  const entries: Entry[] = [];
  const words: string[] = [];
  const visit = (list: Tree[], outer: readonly number[]): void => {
    const [firstGap, lastGap] = [list.indexOf(GAP), list.lastIndexOf(GAP)];
    for (const [i, item] of list.entries()) {
      const place = [...outer, firstGap < 0 || i < firstGap ? i : i > lastGap ? i - list.length : NaN];
      if (Array.isArray(item)) visit(item, place);
      else if (item === GAP) words.push(GAP);
      else {
        const value = toValue(item);
        entries.push({ value, place });
        words.push(value.text);
      }
    }
  };
  let top = root;
  while (top.length === 1 && Array.isArray(top[0])) top = top[0];
  visit(top, []);
  return { entries, words };
}

/** A comma between two digits may part two numbers, mark the decimals, or group thousands. */
function spellings(text: string): [text: string, assumes?: string][] {
  const runs = text.match(new RegExp(`(?<![\\d.${MARK}])\\d+(,\\d+)+`, 'g'));
  if (!runs) return [[text]];
  const found: [string, string][] = [];
  if (!runs.some((run) => /,0\d/.test(run))) found.push([text, 'commas between numbers']);
  if (!/\d\.(?!\.)/.test(text) && runs.every((run) => run.split(',').length % 2 === 0))
    found.push([text.replace(/(?<!\d)(\d+),(\d+)/g, '$1.$2'), 'decimal commas']);
  if (runs.every((run) => /^[1-9]\d{0,2}(,\d{3})+$/.test(run)) && !/\.\d+,\d/.test(text))
    found.push([text.replace(/(?<=\d),(?=\d)/g, ''), 'commas between thousands']);
  if (found.length > 0) return found;
  throw failure('ERR_INVALID_TYPE', 'identify', `cannot tell what the commas of ${show(runs[0])} mean in values`);
}

function readText({ text, strings, pandas, ...stated }: Tidied, items: readonly string[]): Reading[] {
  const toValue = (word: string): Published => {
    const number = word.replace(/\.\.\.$/, '');
    const value = word.startsWith(MARK) ? strings[Number(word.slice(1))] : number;
    if (isValue(value) || items.includes(value)) return new Published(value, number !== word);
    throw unreadable(value, items);
  };
  return spellings(text).flatMap(([spelled, commas]) =>
    layoutsOf(spelled, pandas).map((layout, i, { length }) => {
      const index = length > 1 && (i === 0 ? 'values only' : 'an index at the start of each line');
      return { ...readTree(layout, toValue), ...stated, assumes: [commas, index].filter(Boolean).join(' and ') };
    }),
  );
}

function readArray(given: unknown, items: readonly string[]): Reading {
  const values = flatten(given);
  const words = Array.from(values, (value) => {
    if (typeof value === 'object' || value === undefined) throw unreadable(value, items);
    if (typeof value === 'string') return items.includes(value) ? value : value.trim().replace('−', '-');
    // A number past 2^53 may have been rounded, so it is not an exact integer.
    return typeof value === 'number' && Math.abs(value) > 0x20000000000000 ? value.toExponential() : String(value);
  });
  const toValue = (word: string): Published => {
    if (isValue(word) || items.includes(word)) return new Published(word);
    throw unreadable(word, items);
  };
  return { ...readTree(words, toValue), dtype: typeName(values) === 'Float32Array' ? 'float32' : undefined };
}

/** @param items - The strings that the call picks from. No other text is a value. */
export function readingsOf(given: unknown, items: readonly string[]): Reading[] {
  // Strings that are neither values nor items are pieces of a text, such as its lines.
  const isPiece = (word: string): boolean => !isValue(word) && !items.includes(word);
  const pieces = Array.isArray(given) && given.every((word) => typeof word === 'string') && given.some(isPiece);
  const text = pieces ? given.join('\n') : given;
  if (typeof text === 'string' && text.length > MAX_TEXT)
    throw invalid('ERR_TOO_LARGE', 'identify', 'the length of values', `be at most ${MAX_TEXT}`, text.length);
  const readings = typeof text === 'string' ? readText(tidy(text, items), items) : [readArray(given, items)];
  if (readings[0].entries.length === 0) throw invalid('ERR_OUT_OF_RANGE', 'identify', 'values', 'not be empty', given);
  return readings;
}

/** A value, and how many come before it in the call's result. */
export type Placed = readonly [value: Published, position: number];

function positionIn(shape: readonly number[], place: readonly number[]): number {
  // Several results in a row are one more axis, whose length is not known.
  const lengths = place.length === shape.length + 1 ? [NaN, ...shape] : shape;
  if (place.length !== lengths.length) return NaN;
  return place.reduce((before, index, axis) => {
    const along = index < 0 ? lengths[axis] + index : index;
    return along >= 0 && !(along >= lengths[axis]) ? (axis > 0 ? before * lengths[axis] : 0) + along : NaN;
  }, 0);
}

/** Values after a gap need a shape, from the text or else from the call. Without one they are left out. */
export function placed({ entries, words, shape: stated }: Reading, called: readonly number[]): Placed[] {
  const gap = words.indexOf(GAP);
  const head = entries.slice(0, gap < 0 ? undefined : gap).map(({ value }, i): Placed => [value, i]);
  const whole = stated ?? called;
  const count = whole.reduce((a, b) => a * b, 1);
  if (gap < 0 || count <= entries.length) return head;
  const tail = entries
    .slice(gap)
    .map(({ value, place }): Placed => [value, positionIn(place.length === 1 ? [count] : whole, place)]);
  return [...head, ...tail.filter(([, position]) => position >= 0)];
}
