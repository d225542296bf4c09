// Finds the code samples in the manual, with the output that each claims.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export interface Sample {
  readonly name: string;
  readonly code: string;
  readonly output: string[];
}

/** In a program, output is claimed by a comment after the line that prints it. In a console, it follows the command. */
const CLAIMS = {
  ts: /^\s*console\.log\(.*\); \/\/ (.*)$/gm,
  python: /^\s*print\(.*\) {2}# (.*)$/gm,
  console: /^(?!\$ )(.+)$/gm,
};

export function pages(): string[] {
  const inside = (folder: string, name: (entry: string) => string): string[] =>
    readdirSync(join(ROOT, folder)).map((entry) => `${folder}/${name(entry)}`);
  const all = [
    'README.md',
    ...inside('docs', (entry) => entry),
    ...inside('packages', (entry) => `${entry}/README.md`),
  ];
  return all.filter((page) => page.endsWith('.md')).map((page) => join(ROOT, page));
}

export function samples(language: keyof typeof CLAIMS): Sample[] {
  return pages().flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code], i) => ({
        name: `${page.slice(ROOT.length)} ${i + 1}`,
        code: language === 'console' ? (code.match(/(?<=^\$ ).*/gm) ?? []).join('\n') : code,
        output: [...code.matchAll(CLAIMS[language])].map(([, claimed]) => claimed),
      }),
    ),
  );
}
