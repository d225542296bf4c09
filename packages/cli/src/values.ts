// Reads the values that are typed on the command line.
import { InvalidArgumentError } from 'commander';
import { parse } from 'lossless-json';

const SPECIAL = new Map([
  ['inf', Infinity],
  ['infinity', Infinity],
  ['-inf', -Infinity],
  ['-infinity', -Infinity],
  ['nan', NaN],
]);

function exactNumber(digits: string): number | bigint {
  return /^[+-]?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits)) ? BigInt(digits) : Number(digits);
}

/** A number of any size, inf, nan, or JSON. */
export function parseValue(given: string): unknown {
  const text = given.trim();
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return exactNumber(text);
  try {
    return SPECIAL.get(text.toLowerCase()) ?? parse(text, null, exactNumber);
  } catch {
    throw new InvalidArgumentError('It must be a number or a JSON array, such as 0.5 or [1,2].');
  }
}

/** Also takes 1,2 and (1,2) for [1,2]. */
export function parseList(given: string): unknown {
  const text = given.trim().replace(/^\((.*?),?\s*\)$/, '[$1]');
  return parseValue(text.includes(',') && !text.startsWith('[') ? `[${text}]` : text);
}

export function parseSize(text: string): number[] {
  const lengths = [parseList(text)].flat();
  if (lengths.every((length) => Number.isSafeInteger(length) && (length as number) >= 0)) return lengths as number[];
  throw new InvalidArgumentError('It must be a whole number, or a shape such as 2,3.');
}

/** The numbers in a printed array, as text, so that their digits are kept. */
export function parsePrinted(text: string): string[] {
  return text
    .replace(/\b(np\.)?(array|float64)\(|,\s*dtype=\w+/g, ' ')
    .split(/[\s,;()[\]]+/)
    .filter((word) => word !== '');
}

export function camelCase(name: string): string {
  return name.replace(/[_-]([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
