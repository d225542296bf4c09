// Reads values as JSON or Python writes them. As in Python, 1 and 1.0 differ: integers are bigints, floats are numbers.
import { jsonOf, Opaque } from '../formats/cells.js';
import { excerpt } from '../messages.js';

export type Literal = bigint | number | boolean | string | null | Opaque | Literal[];

const MAX_DEPTH = 64;

const WORDS = new Map<string, Literal>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['none', null],
]);

const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The number that the text is, if it is one. */
export function readNumber(text: string): bigint | number | undefined {
  if (/^[+-]?\d+$/.test(text)) return BigInt(text);
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  if (/^[+-]?\d+(_\d+)+$/.test(text)) return BigInt(text.replaceAll('_', ''));
  return /^nan$/i.test(text) ? NaN : undefined;
}

function unescaped(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00[\da-fA-F]{6}|.)/g, (whole, code: string) => {
    if (code.length > 1) return String.fromCodePoint(Number.parseInt(code.slice(1), 16));
    return ESCAPES[code] ?? (`\\/'"`.includes(code) ? code : whole);
  });
}

class Parser {
  private position = 0;

  constructor(private readonly text: string) {}

  whole(): Literal {
    const value = this.value(0);
    if (this.take(/\s*$/y) === undefined) throw this.expected('the end');
    return value;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found?.trim();
  }

  private skip(mark: string): boolean {
    this.take(/\s*/y);
    const found = this.text[this.position] === mark;
    if (found) this.position++;
    return found;
  }

  private expected(what: string): Error {
    const rest = this.text.slice(this.position).trim();
    return new Error(`expected ${what} ${rest ? `at ${excerpt(rest)}` : 'at the end'}`);
  }

  private value(depth: number): Literal {
    if (depth > MAX_DEPTH) throw this.expected(`at most ${MAX_DEPTH} levels of brackets`);
    const item = (): Literal => this.value(depth + 1);
    if (this.skip('[')) return this.sequence(']', item);
    if (this.skip('(')) return this.sequence(')', item);
    if (this.skip('{')) return new Opaque(`{${this.sequence('}', () => this.field(item)).join()}}`);
    const quoted = this.take(/"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/y);
    if (quoted) return unescaped(quoted.slice(1, -1));
    if (this.take(/(np\.)?(array|float64|int64|str_)\(/y)) {
      const inner = item();
      if (!this.skip(')')) throw this.expected(')');
      return inner;
    }
    const start = this.position;
    const word = this.take(/[\w.+-]*/y) ?? '';
    const value = readNumber(word) ?? WORDS.get(word.toLowerCase());
    if (value !== undefined) return value;
    this.position = start;
    throw this.expected('a number, a list or text in quotes');
  }

  private field(item: () => Literal): string {
    const key = item();
    if (!this.skip(':')) throw this.expected('a colon');
    return `${jsonOf(String(key))}:${jsonOf(item())}`;
  }

  /** Items are apart by commas throughout or, as NumPy prints them, by spaces throughout. */
  private sequence<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    let commas: boolean | undefined;
    while (!this.skip(close)) {
      items.push(item());
      const comma = this.skip(',');
      if (this.skip(close)) break;
      commas ??= comma;
      if (comma !== commas || this.position === this.text.length)
        throw this.expected(commas ? `a comma or ${close}` : close);
    }
    return items;
  }
}

export function parseLiteral(text: string): Literal {
  return new Parser(text).whole();
}

/** The value as the library takes it: an integer is a bigint only if a number cannot hold it. */
export function plain(value: Literal): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) return Number(value);
  return value ?? undefined;
}
