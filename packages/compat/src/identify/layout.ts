// Finds how words are laid out: in brackets, or in lines that may start with an index.
import { isValue } from './published.js';
import { MARK } from './tidy.js';

export const GAP = '...';

export type Tree = string | Tree[];

const isCell = (word: string): boolean => word === GAP || word.startsWith(MARK) || isValue(word.replace(/\.\.\.$/, ''));
const isInteger = (word: string): boolean => /^\d+$/.test(word);
const isGapRow = (row: readonly string[]): boolean => row.every((word) => word === GAP);

function wordsOf(line: string): string[] {
  return (line.match(/[[\]]|[^\s,;[\]]+/g) ?? []).map((word) =>
    /^\.\.+$/.test(word) ? GAP : word.replace(/(?<=\.\d+)\.$/, ''),
  );
}

/** A list that is never closed was cut off, so its last values are not the array's last. */
function nested(words: readonly string[]): Tree[] {
  const open: Tree[][] = [[]];
  for (const word of words) {
    const list = open[open.length - 1];
    if (word === '[' && open.length <= 64) {
      open.push([]);
      list.push(open[open.length - 1]);
    } else if (word === ']' && open.length > 1) open.pop();
    else if (word !== ']') list.push(word);
  }
  for (const list of open.slice(1)) if (list.includes(GAP)) list.push(GAP);
  return open[0];
}

/** Whether the first cells count up by one, except across a gap. */
function counts(rows: readonly string[][]): boolean {
  return rows.every(
    (row, i) => i === 0 || isGapRow(row) || isGapRow(rows[i - 1]) || Number(row[0]) === Number(rows[i - 1][0]) + 1,
  );
}

/** Whether each line starts with a label that is not a value. Among integers there may be no telling. */
function hasIndex(all: readonly string[][], announced: boolean): boolean | 'perhaps' {
  const rows = all.filter((row) => !isGapRow(row));
  if (rows.length === 0 || !rows.every((row) => row.length > 1 && row.length === rows[0].length)) return false;
  if (announced || (rows.length > 1 && rows.every(([first]) => !isCell(first)))) return true;
  const listed = rows.length > 1 && rows.every(([first], i) => first === `${i + 1}.`);
  if (listed) return 'perhaps';
  if (!rows.every(([first]) => isInteger(first))) return false;
  const integers = rows.every((row) => row.every((word) => /^-?\d+$/.test(word) || word === GAP));
  if (rows.length === 1) return false;
  return !integers || (counts(all) && 'perhaps');
}

function withoutIndex(rows: readonly string[][]): Tree[] {
  return rows.map((row) => (isGapRow(row) ? GAP : row.length === 2 ? row[1] : row.slice(1)));
}

/** A Series that has lost its line ends: 0, a value, 1, a value. */
function isRunOn(row: readonly string[]): boolean {
  return row.length % 2 === 0 && row.every((word, i) => i % 2 === 1 || word === String(i / 2));
}

/** The likeliest layout comes first. */
export function layoutsOf(text: string, pandas: boolean): Tree[][] {
  const lines = text
    .split('\n')
    .map(wordsOf)
    .filter((row) => row.length > 0);
  const start = Math.max(
    0,
    lines.findIndex((row) => row.some((word) => word === '[' || (word !== GAP && isCell(word)))),
  );
  const rows = lines.slice(start);
  if (rows.some((row) => row.includes('['))) return [nested(rows.flat())];

  const [head = [], next = []] = rows;
  if (lines.length === 1 && isRunOn(head)) return [head, head.filter((_, i) => i % 2 === 1)];
  // pandas numbers the columns that have no names, and that row has no index.
  const numbered = head[0] === '0' && head.length === next.length - 1 && counts(head.map((word) => [word]));
  const body = numbered ? rows.slice(1) : rows;
  const named = start > 0 && lines.slice(0, start).some((row) => row.length === head.length - 1 && !isGapRow(row));
  const indexed = hasIndex(body, pandas || numbered || (named && head[0] === '0'));
  if (indexed === true) return [withoutIndex(body)];
  if (rows.length === 1) return [head];
  const plain = rows.map((row) => (row.length === 1 || isGapRow(row) ? row[0] : row));
  return indexed ? [plain, withoutIndex(body)] : [plain];
}
