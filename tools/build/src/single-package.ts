// Builds the libraries into the root package, which is what a git URL installs. It needs no workspace: imports of
// @samestream/* are resolved to the sources, and written out as relative paths.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const LIBRARIES = ['runtime', 'math', 'core', 'bit-generators', 'generator', 'legacy', 'compat'];
const generateSources = fileURLToPath(new URL('generate-sources.js', import.meta.url));

const paths: Record<string, string[]> = {};
for (const name of LIBRARIES) {
  const folder = resolve('packages', name);
  execFileSync(process.execPath, [generateSources], { cwd: folder, stdio: 'inherit' });
  paths[`@samestream/${name}`] = [join(folder, 'src/index.ts')];
  paths[`@samestream/${name}/internal`] = [join(folder, 'src/internal.ts')];
}

const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
const entries = LIBRARIES.map((name) => paths[`@samestream/${name}`][0]);
const program = ts.createProgram(entries, {
  ...options,
  paths,
  rootDir: resolve('packages'),
  outDir: resolve('dist'),
  noEmitOnError: true,
});

rmSync('dist', { recursive: true, force: true });
const { diagnostics } = program.emit(undefined, (file, text) => {
  const local = (_: string, name: string, entry = 'index'): string =>
    `'${relative(dirname(file), resolve('dist', name, 'src', `${entry}.js`)).replaceAll('\\', '/')}'`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text.replace(/(?<=from |import\()['"]@samestream\/([\w-]+)(?:\/(internal))?['"]/g, local));
});
for (const { messageText } of diagnostics) console.error(ts.flattenDiagnosticMessageText(messageText, '\n'));
process.exitCode = diagnostics.length > 0 ? 1 : 0;
