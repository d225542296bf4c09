// Parses JSON, and values as Python or a console prints them, without rounding integers. JSON.parse would round them.
import { show } from '@samestream/runtime/internal';
import { unreadable } from './text.js';

export const MAX_DEPTH = 64;
/** Longer integers would take more than linear time to convert. */
export const INTEGER = /^(?:\d{1,1000000}|0x[\da-f]{1,1000000})$/i;
/** Stands for the items that were left out when a list was printed. */
export const ELLIPSIS = '...';

/** The quote that opens a string, a number, a name, an ellipsis, a <repr>, a comment, or one character. */
const TOKEN =
  /\s*([bu]?["']|0x[\da-f]+L?|-?\d+(?:\.\d*)?(?:e[+-]?\d+)?[Ln]?|-?[a-z_][\w.]*|\.{3}(?: \d+ more items?)?|<[^<>]*>|(?:#|\/\/|```).*|\S|$)/iy;
const COMMENT = /^(?:#|\/\/|```)/;
const CLOSERS: Record<string, string> = { '[': ']', '(': ')' };
/** array([…], dtype=uint32) and np.uint64(1) stand for their first argument. */
const WRAPPER = /^(?:np\.|numpy\.)?(?:array|u?int(?:32|64)|float64|str_)$/;

class Parser {
  private token = '';
  private end = 0;

  constructor(
    private readonly method: string,
    private readonly text: string,
  ) {
    this.take();
  }

  /** Several values, as in JSON Lines, make a list. */
  whole(): unknown {
    const values = [this.value(0)];
    while (this.token !== '') values.push(this.value(0));
    return values.length > 1 ? values : values[0];
  }

  private take(): string {
    const taken = this.token;
    TOKEN.lastIndex = this.end;
    do this.token = TOKEN.exec(this.text)?.[1] ?? '';
    while (COMMENT.test(this.token));
    this.end = TOKEN.lastIndex;
    return taken;
  }

  private skips(token: string): boolean {
    return this.token === token && this.take() === token;
  }

  private unexpected(wanted: string, token = this.token): Error {
    const line = this.text.slice(0, this.end).split('\n').length;
    const found = token === '' ? 'the end of the text' : show(token);
    const message = `the state must be JSON or a printed Python value: expected ${wanted} on line ${line}, got ${found}`;
    return unreadable(this.method, message);
  }

  private value(depth: number): unknown {
    const { token } = this;
    if (depth > MAX_DEPTH) throw this.unexpected(`at most ${MAX_DEPTH} levels of nesting`);
    if (/^-?\d/.test(token)) return toNumber(this.take().replace(/[Ln]$/, ''));
    if (/["']$/.test(token)) return this.string();
    if (this.skips('{')) return this.dictionary('}', depth + 1);
    if (/^[[(]/.test(token)) return this.list(CLOSERS[this.take()], depth + 1);
    if (token.startsWith(ELLIPSIS)) return this.take().slice(0, 3);
    if (!/^(?:-?[a-z_]|<.)/i.test(token)) throw this.unexpected('a value');
    this.take();
    if (this.skips('(')) {
      const given = this.dictionary(')', depth + 1);
      return WRAPPER.test(token) ? given[0] : given;
    }
    if (/^(?:null|None)$/.test(token)) return null;
    if (depth === 0) throw this.unexpected('a value', token);
    if (this.token === ':' || this.token === '=') return token;
    // Any other name, such as inf or uint32, may stand beside a state. No field of a state takes NaN.
    return /^(?:true|false)$/i.test(token) ? /^t/i.test(token) : NaN;
  }

  private string(): string {
    const { text, end: start } = this;
    for (; text[this.end] !== text[start - 1]; this.end += text[this.end] === '\\' ? 2 : 1) {
      if (this.end >= text.length) throw this.unexpected('a closing quote', '');
    }
    const raw = text.slice(start, this.end++);
    this.take();
    if (!raw.includes('\\')) return raw;
    return raw.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code?: string, letter = '') =>
      code ? String.fromCharCode(Number(`0x${code}`)) : ('\n\r\t'['nrt'.indexOf(letter)] ?? letter),
    );
  }

  /** NumPy prints the numbers of an array without commas. */
  private list(closer: string, depth: number): unknown[] {
    const items: unknown[] = [];
    while (!this.skips(closer)) {
      items.push(this.value(depth));
      if (!/^-?[\d.]/.test(this.token)) this.separator(closer);
    }
    return items;
  }

  /** Also the arguments of a call, and a set. An item without a key has its position as one. */
  private dictionary(closer: string, depth: number): Record<string, unknown> {
    const entries: Record<string, unknown> = {};
    for (let position = 0; !this.skips(closer); position++) {
      const first = this.value(depth);
      const hasKey = this.skips(':') || this.skips('=');
      const key = hasKey && typeof first !== 'object' && first !== '__proto__' ? String(first) : position;
      if (hasKey && Object.hasOwn(entries, key)) throw this.unexpected('each key once', String(key));
      entries[key] = hasKey ? this.value(depth) : first;
      this.separator(closer);
    }
    return entries;
  }

  private separator(closer: string): void {
    if (this.token !== closer && !this.skips(',')) throw this.unexpected(`',' or '${closer}'`);
  }
}

function toNumber(text: string): number | bigint {
  const rounded = Number(text);
  return Number.isSafeInteger(rounded) || !INTEGER.test(text) ? rounded : BigInt(text);
}

export function parseLiteral(method: string, text: string): unknown {
  return new Parser(method, text).whole();
}

/** What a string inside a document holds, if it is a state or an array that was turned into text. Else the value itself. */
export function unquoted(value: unknown): unknown {
  try {
    return typeof value === 'string' && /^[[({]/.test(value) ? parseLiteral('', value) : value;
  } catch {
    return value;
  }
}
