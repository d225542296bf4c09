// Text, CSV and JSON. Every number is written with the digits that read back to the same value.
import { stringify } from 'csv-stringify/sync';
import type { Batches } from '../batches.js';

function digits(value: unknown): string {
  if (Object.is(value, -0)) return '-0.0';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Writes each value after the separator that belongs before its index. */
function* joined(
  { first, rest }: Batches,
  cell: (value: unknown) => string,
  before: (index: number) => string,
): Iterable<string> {
  let index = 0;
  for (const group of [[first], rest]) {
    for (const values of group) {
      // A result that could not be drawn in pieces is still written in them.
      for (let start = 0; start < values.length; start += 0x4000) {
        let text = '';
        for (let i = start; i < Math.min(start + 0x4000, values.length); i++) text += before(index++) + cell(values[i]);
        yield text;
      }
    }
  }
}

/** One line for each row of the last axis, or for each value if there is only one axis. */
function* table(batches: Batches, separator: string, cell: (value: unknown) => string): Iterable<string> {
  const width = batches.shape.length > 1 ? batches.shape[batches.shape.length - 1] : 1;
  yield* joined(batches, cell, (index) => (index === 0 ? '' : index % width === 0 ? '\n' : separator));
  if (batches.first.length > 0) yield '\n';
}

/** Text that could be taken for two items, or could steer a terminal, is quoted. */
export function asText(batches: Batches): Iterable<string> {
  return table(batches, ' ', (value) =>
    typeof value === 'string' && !/^[^\s\p{C}"]+$/u.test(value) ? quoted(value) : digits(value),
  );
}

function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** Text is quoted, and gets an apostrophe in front if a spreadsheet would run it as a formula. */
export function asCsv(batches: Batches): Iterable<string> {
  const options = { quoted_string: true, quoted_empty: true, escape_formulas: true, eof: false };
  return table(batches, ',', (value) =>
    typeof value === 'string' || typeof value === 'object' ? stringify([[digits(value)]], options) : digits(value),
  );
}

function jsonCell(value: unknown): string {
  // JSON has no NaN or infinity, so those are strings.
  return typeof value === 'string' || (typeof value === 'number' && !Number.isFinite(value))
    ? quoted(String(value))
    : digits(value);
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
    yield* joined(batches, jsonCell, (index) => {
      if (index === 0) return '['.repeat(shape.length);
      const ended = spans.reduce((count, span) => count + Number(index % span === 0), 0);
      return `${']'.repeat(ended)},${'['.repeat(ended)}`;
    });
    yield ']'.repeat(shape.length);
  }
  yield '\n';
}
