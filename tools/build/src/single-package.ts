// Builds the libraries into the root package, which is what a git URL installs. It needs no workspace: imports of
// @samestream/* are resolved to the sources, and written out as relative paths.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { writeCommonJs } from './commonjs.js';

const LIBRARIES = readdirSync('packages').filter((name) => name !== 'cli');
const generateSources = fileURLToPath(new URL('generate-sources.js', import.meta.url));

const paths: Record<string, string[]> = {};
for (const name of LIBRARIES) {
  const folder = resolve('packages', name);
  execFileSync(process.execPath, [generateSources], { cwd: folder, stdio: 'inherit' });
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const subpath of Object.keys(exports).filter((key) => key !== './package.json')) {
    paths[`@samestream/${name}${subpath.slice(1)}`] = [join(folder, 'src', `${subpath.slice(2) || 'index'}.ts`)];
  }
}

const { config } = ts.readConfigFile('tsconfig.base.json', ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
const program = ts.createProgram(Object.values(paths).flat(), {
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
  writeFileSync(file, text.replace(/(?<=from |import\()['"]@samestream\/([\w-]+)(?:\/(\w+))?['"]/g, local));
});
for (const { messageText } of diagnostics) console.error(ts.flattenDiagnosticMessageText(messageText, '\n'));
if (diagnostics.length > 0) process.exit(1);
writeCommonJs();
