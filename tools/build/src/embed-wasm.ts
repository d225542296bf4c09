// Compiles assembly/index.ts of the package in the current folder and embeds the module in its source as base64.
import { writeFileSync } from 'node:fs';
import { main } from 'assemblyscript/asc';

const flags = ['-O3', '--runtime', 'stub', '--noAssert', '--use', 'abort=', '--enable', 'simd'];

const { error, stderr } = await main(['assembly/index.ts', '--outFile', 'module.wasm', ...flags], {
  writeFile(_name: string, contents: Uint8Array | string): void {
    const base64 = Buffer.from(contents).toString('base64');
    writeFileSync('src/wasm.generated.ts', `export const WASM: string = '${base64}';\n`);
  },
});
if (error) {
  console.error(stderr.toString());
  process.exit(1);
}
