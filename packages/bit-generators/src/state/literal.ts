// Parses JSON, and what Python prints for a state, without rounding integers. JSON.parse would round them.
import { failure, invalid, show } from '@samestream/runtime/internal';
import { roundedIntegers } from './fields.js';

const TOKEN = /\s*("[^"]*"|'[^']*'|-?\d+(?:\.\d*)?(?:[eE][+-]?\d+)?|[A-Za-z_][\w.]*|\S|$)/y;
const CLOSERS = new Map([
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
]);
const CONSTANTS = new Map([
  ['null', null],
  ['None', null],
  ['true', true],
  ['True', true],
  ['false', false],
  ['False', false],
]);
/** array([…], dtype=uint32) and np.uint64(1) stand for their first argument. */
const WRAPPER = /^(?:np\.|numpy\.)?(?:array|u?int(?:32|64)|float64)$/;
const MAX_DEPTH = 12;

class Parser {
  /** Integers too large for a number, as they were written. */
  readonly large: string[] = [];
  private token = '';
  private end = 0;

  constructor(
    private readonly method: string,
    private readonly text: string,
  ) {
    this.take();
  }

  whole(): unknown {
    const value = this.value(0);
    if (this.token !== '') throw this.unexpected('the end of the text');
    return value;
  }

  private take(): string {
    const taken = this.token;
    TOKEN.lastIndex = this.end;
    this.token = TOKEN.exec(this.text)?.[1] ?? '';
    this.end = TOKEN.lastIndex;
    return taken;
  }

  private skips(token: string): boolean {
    return this.token === token && this.take() === token;
  }

  private expect(token: string): void {
    if (!this.skips(token)) throw this.unexpected(`'${token}'`);
  }

  private unexpected(wanted: string): Error {
    const line = this.text.slice(0, this.end).split('\n').length;
    const found = this.token === '' ? 'the end of the text' : show(this.token);
    const message = `the state must be JSON or a printed Python value: expected ${wanted} on line ${line}, got ${found}`;
    return failure('ERR_INVALID_STATE', this.method, message);
  }

  private value(depth: number): unknown {
    const { token } = this;
    const closer = CLOSERS.get(token);
    if (depth > MAX_DEPTH) throw this.unexpected('less nesting');
    if (closer) return token === '{' ? this.dictionary(depth + 1) : this.sequence(closer, () => this.value(depth + 1));
    if (CONSTANTS.has(token)) return CONSTANTS.get(this.take());
    if (isQuoted(token)) return this.take().slice(1, -1);
    if (/^-?\d/.test(token)) return this.number(this.take());
    if (!WRAPPER.test(token)) throw this.unexpected('a value');
    this.take();
    this.expect('(');
    const value = this.value(depth + 1);
    if (this.skips(',')) {
      this.expect('dtype');
      this.expect('=');
      this.take();
    }
    this.expect(')');
    return value;
  }

  private number(text: string): number | bigint {
    if (Number.isSafeInteger(Number(text)) || !/^-?\d+$/.test(text)) return Number(text);
    this.large.push(text);
    return BigInt(text);
  }

  private sequence<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    this.take();
    while (!this.skips(closer)) {
      items.push(item());
      if (this.token !== closer) this.expect(',');
    }
    return items;
  }

  private dictionary(depth: number): unknown {
    const entries: Record<string, unknown> = Object.create(null);
    this.sequence('}', () => {
      if (!isQuoted(this.token)) throw this.unexpected('a quoted key');
      if (this.token.slice(1, -1) in entries) throw this.unexpected('each key once');
      const key = this.take().slice(1, -1);
      this.expect(':');
      entries[key] = this.value(depth);
    });
    return entries;
  }
}

function isQuoted(token: string): boolean {
  return token.length > 1 && /^["']/.test(token);
}

export function parseLiteral(method: string, text: unknown): unknown {
  if (typeof text !== 'string') throw invalid('ERR_INVALID_TYPE', method, 'the state', 'be text', text);
  if (text.includes('\0')) {
    throw failure(
      'ERR_INVALID_STATE',
      method,
      'the text holds NUL characters; if the file is UTF-16, decode it as such',
    );
  }
  const parser = new Parser(method, text);
  const value = parser.whole();
  // JavaScript writes a rounded 64-bit word in full, padded with zeros. One word in 400 looks like that by chance.
  const { large } = parser;
  if (large.length >= 3 && large.every((digits) => String(Number(digits)) === digits)) {
    throw roundedIntegers(method, `all the large ones are, like ${large[0]}`);
  }
  return value;
}
