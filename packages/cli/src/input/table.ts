// Reads CSV and its relatives, as spreadsheets save them.
import { parse } from 'csv-parse/sync';
import { jsonOf } from '../formats/cells.js';
import { excerpt, warn } from '../messages.js';
import { type Literal, readNumber } from './literal.js';

export interface TableOptions {
  readonly delimiter?: string;
  /** Whether the first row holds the names of the columns. */
  readonly header?: boolean;
}

interface Table {
  readonly rows: string[][];
  readonly delimiter: string;
}

/** Excel may declare the delimiter in a first line. Empty rows, and empty columns on the right, are dropped. */
function split(given: string, options: TableOptions, candidates: readonly string[]): Table {
  const [declaration = '', declared] = /^sep=(.)[\r\n]/i.exec(given) ?? [];
  const text = given.slice(declaration.length);
  const lines = text.replace(/"[^"]*"/g, '"').match(/.+/g) ?? [];
  const separates = (mark: string): boolean => 2 * lines.filter((line) => line.includes(mark)).length >= lines.length;
  const delimiter = options.delimiter ?? declared ?? candidates.find(separates) ?? ',';
  const spaced = delimiter === ' ';
  const rows = parse(spaced ? text.replace(/^ +| +$/gm, '').replace(/ +/g, ' ') : text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: delimiter.trim() !== '',
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_empty_values: true,
  }).slice(options.header ? 1 : 0);
  const width = rows.reduce(
    (most, row) => row.reduce((last, cell, i) => (cell ? Math.max(last, i + 1) : last), most),
    0,
  );
  return { rows: rows.map((row) => row.slice(0, width)), delimiter };
}

/** One row or one column is a list. */
function shaped(rows: Literal[][], advice: string): Literal[] {
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd >= 0) {
    const rowText = excerpt(rows[odd].join());
    throw new Error(`the first row has ${rows[0].length} cells but ${rowText} has ${rows[odd].length}${advice}`);
  }
  return rows.length === 1 || rows[0]?.length === 1 ? rows.flat() : rows;
}

/** Cells are text, unless all are integers, or all floats, that would be written back as they are. */
export function readItemTable(text: string, options: TableOptions, name: string): Literal[] {
  const { rows } = split(text, options, ['\t', ';', ',']);
  if (rows.some((row) => row.includes(''))) warn(`${name}: empty cells count as items`);
  const kind = typeof readNumber(rows[0]?.[0] ?? '');
  const numeric = rows.every((row) =>
    row.every((cell) => {
      const value = readNumber(cell);
      return value !== undefined && typeof value === kind && jsonOf(value) === cell;
    }),
  );
  const cells = numeric ? rows.map((row) => row.map((cell) => readNumber(cell) as Literal)) : rows;
  return shaped(cells, '; give --delimiter, or --input-format lines to take each line whole');
}

const DECIMAL_COMMAS = `; if the commas are decimal commas, give --delimiter ';'`;

function numberIn(cell: string, { decimalCommas }: { decimalCommas: boolean }): Literal {
  const text = cell.trim().replace('−', '-');
  if (!decimalCommas && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text))
    throw new Error(`${excerpt(cell)} may have a thousands separator; remove that${DECIMAL_COMMAS}`);
  const value = readNumber(text.replace(',', '.'));
  if (value !== undefined) return value;
  throw new Error(text ? `${excerpt(cell)} is not a plain number` : 'a cell is empty');
}

/** 0,5 is two integers in one country and one fraction in another. */
function checkCommas(rows: string[][], name: string): void {
  if (!rows.every((row) => row.length === 2 && /^[+-]?\d+,\d+(e[+-]?\d+)?$/i.test(row.join()))) return;
  const padded = rows.find((row) => /^0\d/.test(row[1]));
  if (padded) throw new Error(`${excerpt(padded.join())} is not two numbers${DECIMAL_COMMAS}`);
  warn(`${name}: ${excerpt(rows[0].join())} was read as two numbers${DECIMAL_COMMAS}`);
}

/** A title or a heading above the numbers is skipped, with a warning. */
export function readNumberTable(given: string, options: TableOptions, name: string): Literal[] {
  const lines = given.replace(/^#.*/gm, '').split(/\r\n?|\n/);
  const declaration = /^sep=.$/i.test(lines[0]) ? lines.splice(0, 1) : [];
  const filled = lines.filter((line) => /[^\s,;"]/.test(line)).slice(options.header ? 1 : 0);
  const start = filled.findIndex((line) => /^[\s",;]*[+−-]?(\.?\p{Nd}|(inf(inity)?|nan)\b)/iu.test(line));
  if (start < 0) throw new Error('there are no numbers');
  for (const line of filled.slice(0, start)) warn(`${name}: skipped the heading ${excerpt(line)}`);

  const body = [...declaration, ...filled.slice(start)].join('\n');
  const { rows, delimiter } = split(body, { delimiter: options.delimiter }, ['\t', ';', ',', ' ']);
  const guessed = options.delimiter === undefined && declaration.length === 0;
  if (guessed && delimiter === ',') checkCommas(rows, name);
  if (guessed && delimiter === ' ' && rows.some((row) => /\d 0\d/.test(row.join(' '))))
    throw new Error('the numbers seem to have spaces between thousands; remove those');
  const numbers = rows.map((row) => row.map((cell) => numberIn(cell, { decimalCommas: delimiter === ';' })));
  return shaped(numbers, delimiter === ',' ? DECIMAL_COMMAS : '');
}
