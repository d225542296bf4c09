// Text, CSV, TSV and JSON.
import { stringify } from 'csv-stringify/sync';
import type { Batches } from '../batches.js';
import { cellWriter, jsonOf, Opaque, quoted } from './cells.js';

type Cell = (value: unknown) => string;

/** Writes each value after the separator that belongs before its index. */
function* joined({ pieces }: Batches, cell: Cell, before: (index: number) => string): Iterable<string> {
  let index = 0;
  for (const values of pieces) {
    // A result that could not be drawn in pieces is still written in them.
    for (let start = 0; start < values.length; start += 0x4000) {
      let text = '';
      for (let i = start; i < Math.min(start + 0x4000, values.length); i++) text += before(index++) + cell(values[i]);
      yield text;
    }
  }
}

/** One line for each row of the last axis, or for each value if there is only one axis. */
function* table(batches: Batches, separator: string, other: Cell): Iterable<string> {
  const { shape, descr } = batches;
  const width = shape.length > 1 ? shape[shape.length - 1] : 1;
  const before = (index: number): string => (index === 0 ? '' : index % width === 0 ? '\n' : separator);
  yield* joined(batches, cellWriter(descr, other), before);
  if (!shape.includes(0)) yield '\n';
}

/** Text that could be taken for two items, or could steer a terminal, is quoted. */
export function textCell(value: unknown): string {
  return typeof value === 'string' && /^[^\s\p{C}"]+$/u.test(value) ? value : jsonOf(value);
}

export function asText(batches: Batches): Iterable<string> {
  return table(batches, ' ', textCell);
}

/** Lines that came from a file go out as they came, except for control characters on a terminal. */
export function asLines(batches: Batches, terminal: boolean): Iterable<string> {
  const unsafe = terminal ? /(?!\t)\p{Cc}/u : /[\r\n]/;
  return table(batches, ' ', (value) => {
    if (typeof value !== 'string') return jsonOf(value);
    return unsafe.test(value) ? quoted(value) : value;
  });
}

/** Text is quoted, and gets an apostrophe in front if a spreadsheet would run it as a formula. */
function csvCell(value: unknown): string {
  const text = value instanceof Opaque ? value.json : value;
  if (typeof text !== 'string') return String(text);
  // The library is slow for one cell at a time, and most cells need nothing from it.
  if (/^[\p{L}\p{N}][^"]*$/u.test(text)) return `"${text}"`;
  return stringify([[text]], { quoted_string: true, quoted_empty: true, escape_formulas: true, eof: false });
}

export function asCsv(batches: Batches): Iterable<string> {
  return table(batches, ',', csvCell);
}

export function asTsv(batches: Batches): Iterable<string> {
  return table(batches, '\t', csvCell);
}

function* emptyArrays([length, ...inner]: readonly number[]): Iterable<string> {
  yield '[';
  for (let i = 0; i < length; i++) {
    if (i > 0) yield ',';
    yield* emptyArrays(inner);
  }
  yield ']';
}

export function* asJson(batches: Batches): Iterable<string> {
  const { shape } = batches;
  const spans = shape.slice(1).map((_, axis) => shape.slice(axis + 1).reduce((a, b) => a * b));
  if (shape.includes(0)) yield* emptyArrays(shape);
  else {
    yield* joined(batches, cellWriter(batches.descr, jsonOf, true), (index) => {
      if (index === 0) return '['.repeat(shape.length);
      const ended = spans.reduce((count, span) => count + Number(index % span === 0), 0);
      return `${']'.repeat(ended)},${'['.repeat(ended)}`;
    });
    yield ']'.repeat(shape.length);
  }
  yield '\n';
}
