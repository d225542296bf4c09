// Spells a WebAssembly module for runtime/src/memory/spelling.ts to read.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

interface Spelling {
  LETTERS: string;
  PREFIXES: string;
  phrases(): (number | number[])[];
  readSpelling(text: string): Uint8Array;
}

/** Read from its source, since a git URL's one package is compiled only afterwards. */
const source = readFileSync(new URL('../../../packages/runtime/src/memory/spelling.ts', import.meta.url), 'utf8');
const script = ts.transpile(source, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ESNext });
const { LETTERS, PREFIXES, phrases, readSpelling }: Spelling = await import(
  `data:text/javascript,${encodeURIComponent(script)}`
);

/** Longest first. */
const WORDS = phrases()
  .map((phrase, rank) => ({
    bytes: Buffer.from([phrase].flat()),
    text: (PREFIXES[Math.floor(rank / LETTERS.length) - 1] ?? '') + LETTERS[rank % LETTERS.length],
  }))
  .sort((a, b) => b.bytes.length - a.bytes.length);

/** The double at `offset`, as the instruction that `end` stands for, unless it looks more like a mask or an integer. */
function constantAt(rest: Buffer, offset: number, end: string): typeof WORDS {
  const x = rest.length >= offset + 8 ? rest.readDoubleLE(offset) : 0;
  if (rest[0] !== (end === '~' ? 253 : 68) || !(Math.abs(x) > 1e-30 && Math.abs(x) < 1e30)) return [];
  const text = `~${String(x).replace(/^(-?)0\./, '$1.')}${end}`;
  return [{ bytes: Buffer.from(readSpelling(text)), text }];
}

/** The name of an import or an export, which follows its length. */
function nameAt(rest: Buffer): typeof WORDS {
  const bytes = Buffer.from(rest.subarray(0, rest[0] + 1));
  const name = bytes.toString('latin1', 1);
  return name.length === rest[0] && /^[a-z][a-zA-Z]{2,}$/.test(name) ? [{ bytes, text: `~${name}#` }] : [];
}

export function spell(module: Uint8Array): string {
  let spelt = '';
  for (let rest = Buffer.from(module); rest.length > 0; ) {
    const words = [...constantAt(rest, 2, '~'), ...constantAt(rest, 1, '@'), ...nameAt(rest), ...WORDS];
    const [{ bytes, text }] = words.filter((word) => word.bytes.every((byte, i) => byte === rest[i]));
    spelt += text;
    rest = rest.subarray(bytes.length);
  }
  if (!Buffer.from(readSpelling(spelt)).equals(module)) throw new Error('A spelling does not read back.');
  return spelt;
}
