// Writes the generated sources of the package in the current folder:
// - src/wasm.generated.ts holds each assembly/*.ts as a WebAssembly module. Code that they share is in assembly/lib.
// - src/laws.generated.ts lists the laws, one for each src/laws/*.ts.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { main } from 'assemblyscript/asc';
import { spell } from './spell.js';

const FLAGS =
  '-O3 --converge --runtime stub --noAssert --use abort= --enable simd --importMemory --noExportMemory'.split(' ');

function filesIn(folder: string): string[] {
  const files = existsSync(folder) ? readdirSync(folder).sort() : [];
  return files.filter((file) => file.endsWith('.ts')).map((file) => file.slice(0, -3));
}

async function compile(name: string): Promise<string> {
  let text = '';
  const { error, stderr } = await main([`assembly/${name}.ts`, '--outFile', 'module.wasm', ...FLAGS], {
    writeFile(_name: string, contents: Uint8Array | string): void {
      text = spell(contents as Uint8Array);
    },
  });
  if (error) throw new Error(stderr.toString());
  return `export const ${name.toUpperCase().replaceAll('-', '_')}_WASM: string = '${text}';\n`;
}

function listed(files: string[]): string[] {
  const names = files.map((file) => file.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()));
  const imports = files.map((file, i) => `import { ${names[i]} } from './laws/${file}.js';\n`);
  return files.length > 0
    ? [...imports, `export { ${names.join(', ')} };\n`, `export const LAWS = { ${names.join(', ')} };\n`]
    : [];
}

function write(file: string, lines: string[]): void {
  if (lines.length > 0) writeFileSync(file, lines.join(''));
}

const modules: string[] = [];
for (const name of filesIn('assembly')) modules.push(await compile(name));
write('src/wasm.generated.ts', modules);
write('src/laws.generated.ts', listed(filesIn('src/laws')));
