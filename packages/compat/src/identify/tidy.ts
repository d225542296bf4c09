// Takes from pasted text all that is not a value: prompts, labels, wrappers and footers. What they say is kept.

export interface Tidied {
  /** Values, square brackets, `...`, separators and line ends. Each string is `MARK` and its number. */
  readonly text: string;
  readonly strings: readonly string[];
  readonly dtype?: string;
  readonly shape?: readonly number[];
  /** Whether it ends as pandas ends a Series or a DataFrame, so that each line starts with an index. */
  readonly pandas: boolean;
}

export const MARK = '\ue000';

const COLOUR = /\p{Cc}\[[\d;]*m/gu;
const CODE_LINE = /^(In ?\[[\d *]*\]:|>>>)/;
const NOISE_LINE = /^(```|~~~|[|: ]*---[-|: ]*$)/;
const OUTPUT_PROMPT = /^(#+>? *|\/\/ *)?((Out ?)?\[\d+\]: *|\[\d+\] +(?=[-\d]))?/;
const PANDAS_FOOTER = /^((Name|Freq|Length|dtype): |Categories \(|\[?\d+ rows [x×] \d+ columns)/;
const LABEL = /^(\p{L}[^:='"]{0,60}|\d+)(:\s|\s?=\s?)/u;

const DTYPE = /(?:dtype[=:] ?(?:\w+\.|')?|\b(?:np|numpy)\.)(float32|u?int(?:8|16|32)|uint64)\b/;
const KEYWORD = /,?\s?\b(dtype=(['"].{0,20}?['"]|[\w.]+)|shape=\([\d, ]*\))/g;
const WRAPPER =
  /\b(Float|Big(?:I|Ui)nt|Int|Uint)\d+Array\(\d+\)|(?<![\w.])[a-z_][\w.]*(?=\()|\bnp\.(?=True|False)|(?<=True|False)_/gi;
const QUOTED = String.raw`(?<![\p{L}\p{N}])[bu]?(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")`;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

function outputLines(text: string): string[] {
  let inCode = false;
  return text
    .replace(COLOUR, '')
    .split(/\r\n?|\n|(?<=\S) (?=(?:Name|Length|dtype): )/)
    .map((line) => line.trim())
    .filter((line) => {
      inCode = CODE_LINE.test(line) || (inCode && line.startsWith('...'));
      return !inCode && !NOISE_LINE.test(line);
    })
    .map((line) => line.replace(OUTPUT_PROMPT, ''));
}

function shapeIn(text: string): number[] | undefined {
  const stated = /shape=\([\d, ]+\)|Length: \d+|(?<!\d)\d+ rows [x×] \d+ columns/.exec(text);
  return stated?.[0].match(/\d+/g)?.map(Number);
}

function unquoted(literal: string): string {
  return literal
    .replace(/^[bu]?.|.$/g, '')
    .replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/gi, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    );
}

/** Finds strings in quotes and, since pandas and `print` write none, the items themselves. */
function stringPattern(text: string, items: readonly string[]): RegExp {
  const bare = [...new Set(items)]
    .filter((item) => /^[\p{L}\p{N}\P{ASCII}]/u.test(item) && Number.isNaN(Number(item)) && text.includes(item))
    .sort((a, b) => b.length - a.length)
    .map((item) => item.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return new RegExp(`(${QUOTED})|(?<![\\p{L}\\p{N}_.])(?:${bare.join('|') || '(?!)'})(?![\\p{L}\\p{N}_('"])`, 'gu');
}

/** Signs, powers of ten and digits as a word processor or TeX sets them. */
function untypeset(text: string): string {
  return text
    .replace(/(?<=10)(?=[⁺⁻⁰¹²³⁴-⁹])/g, '^')
    .normalize('NFKC')
    .replace(/− ?|[‐-—]/g, '-')
    .replace(/(?<=\d) ?(?:[×x*·]|\\times|\\cdot) ?10\^[{(]?([+-]?\d+)[})]?/g, 'e$1')
    .replace(/\\[lcv]?dots/g, '...')
    .replace(/\p{Cf}/gu, '');
}

/** @param items - The strings that the call picks from. */
export function tidy(given: string, items: readonly string[]): Tidied {
  const lines = outputLines(given);
  const strings: string[] = [];
  const body = lines
    .filter((line) => !PANDAS_FOOTER.test(line))
    .join('\n')
    .replace(KEYWORD, '')
    .replace(/[‘’]/g, (quote) => (items.some((item) => item.includes(quote)) ? quote : "'"))
    .replace(/[“”]/g, '"');
  const marked = body.replace(stringPattern(body, items), (found, literal?: string) => {
    if (literal?.startsWith('b')) return ` ${[...unquoted(literal)].map((byte) => byte.charCodeAt(0)).join(' ')} `;
    return ` ${MARK}${strings.push(literal ? unquoted(literal) : found) - 1} `;
  });
  const text = untypeset(marked)
    .split('\n')
    .map((line) => line.replace(LABEL, ''))
    .join('\n')
    .replace(WRAPPER, '')
    .replace(/\b\d{4}-\d\d-\d\d([ T][\d:.+-]+)?/g, 'date')
    .replace(/(?<=\d)[Ln]\b/g, '')
    .replace(/\\\\|[(){}|&$`]|\band\b/g, ' ');
  const pandas = lines.some((line) => PANDAS_FOOTER.test(line));
  return { text, strings, dtype: DTYPE.exec(given)?.[1], shape: shapeIn(given), pandas };
}
