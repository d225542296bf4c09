// One program, from the tarballs, in the tools that people use. docs/runtimes.md lists them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { LIBRARIES } from '../dist/packages.js';
import { binary, project, run, tarball, write } from './projects.js';

/** For each entry: what is imported, a call, and what Python gives for it. */
const CALLS = [
  ['generator', 'defaultRng', 'defaultRng(42).normal(0, 1, 50000)[49999]', 1.3954759605363918],
  ['legacy', 'random', '(random.seed(0), random.rand())', 0.5488135039273248],
  ['bit-generators', 'PCG64', 'String(new PCG64(0).randomRaw())', '11749869230777074271'],
  ['compat', 'pin', "pin('2.4.6').defaultRng(1).gamma(2)", 2.153807477464259],
  ['generator/functions', 'normal', 'normal(new PCG64(42))', 0.30471707975443135],
  ['math', 'log', 'log(0.3)', -1.2039728043259361],
  ['python', 'Random', "new Random('text').gauss()", 2.0842198845192983],
];
const IMPORTS = CALLS.map(([entry, name]) => `import { ${name} } from '@samestream/${entry}';`).join('\n');
const REQUIRES = CALLS.map(([entry, name]) => `const { ${name} } = require('@samestream/${entry}');`).join('\n');
const RESULTS = `[${CALLS.map(([, , call]) => call)}]`;
const EXPECTED = JSON.stringify(CALLS.map(([, , , expected]) => expected));
const PROGRAM = `${IMPORTS}\nconsole.log(JSON.stringify(${RESULTS}));`;

const projectWith = (...tools) => project(...LIBRARIES.map(tarball), ...tools);

test.each([
  ['node@20.19.0', 'node'],
  ['node@22.12.0', 'node'],
  ['node@24', 'node'],
  ['bun@1', 'bun'],
  ['deno@2', 'deno', 'run', '--allow-read'],
])('%s runs it, with one copy for import and require', (spec, command, ...args) => {
  const folder = projectWith(spec);
  const sameCopy = `import { createRequire } from 'node:module';
    console.log(createRequire(import.meta.url)('@samestream/legacy').random === random);`;
  write(folder, { 'main.mjs': `${PROGRAM}\n${sameCopy}` });
  expect(run(folder, binary(folder, command), ...args, 'main.mjs')).toBe(`${EXPECTED}\ntrue`);
});

test.each(['29', '30'])('Jest %s runs it with no configuration, and in jsdom', (version) => {
  const folder = projectWith(`jest@${version}`, `jest-environment-jsdom@${version}`);
  const text = `${REQUIRES}
    test('seeded', () => expect(${RESULTS}).toEqual(${EXPECTED}));
    test('saved', () => {
      const saved = Buffer.from(JSON.stringify(defaultRng(42)));
      expect(defaultRng(0).constructor.fromJSON(saved).random()).toBe(0.7739560485559633);
    });
    test('unseeded', () => expect(defaultRng().random()).not.toBe(defaultRng().random()));`;
  const setup =
    "const { TextDecoder, TextEncoder } = require('node:util');\nObject.assign(globalThis, { TextDecoder, TextEncoder });";
  write(folder, { 'main.test.js': text, 'setup.js': setup });
  for (const flags of [[], ['--env=jsdom', '--setupFiles=./setup.js']]) {
    const report = JSON.parse(run(folder, binary(folder, 'jest'), '--json', ...flags));
    expect(report).toMatchObject({ success: true, numPassedTests: 3 });
  }
});

test('a production build by Vite runs it, and leaves nothing of Node in the bundle', () => {
  const folder = projectWith('vite@8');
  write(folder, {
    'main.js': PROGRAM,
    'index.html': '<script type="module" src="/main.js"></script>',
    'vite.config.mjs': "export default { build: { modulePreload: false, assetsDir: '' } };",
  });
  run(folder, binary(folder, 'vite'), 'build');
  const scripts = readdirSync(join(folder, 'dist')).filter((file) => file.endsWith('.js'));
  expect(scripts).toHaveLength(1);
  expect(readFileSync(join(folder, 'dist', scripts[0]), 'utf8')).not.toMatch(/browser-external|require\(/);
  expect(run(folder, process.execPath, join('dist', scripts[0]))).toBe(EXPECTED);
});

test('workerd starts a worker that imports it, and answers a request', async () => {
  const folder = projectWith('workerd@1', 'esbuild@0.28');
  write(folder, {
    'main.js': `${IMPORTS}
      const unseeded = () => random.rand() !== defaultRng().random();
      export default { fetch: () => Response.json([unseeded(), ${RESULTS}]) };`,
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (
          modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  });
  const flags = '--bundle --format=esm --conditions=workerd,worker,browser --outfile=worker.js';
  run(folder, binary(folder, 'esbuild'), 'main.js', ...flags.split(' '));
  const server = spawn(binary(folder, 'workerd'), ['serve', 'config.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  onTestFinished(() => server.kill());
  const [event] = await Promise.race([once(createInterface(server.stdio[3]), 'line'), once(server, 'exit')]);
  expect(event).toContain('listen');
  const response = await fetch(`http://127.0.0.1:${JSON.parse(event).port}/`);
  expect(await response.text()).toBe(`[true,${EXPECTED}]`);
});

test.each(['5.4', 'latest'])('TypeScript %s checks it and the declarations, in each way of resolving', (version) => {
  const folder = projectWith(`typescript@${version}`);
  const typed = `${PROGRAM}\nexport const values: Float64Array = defaultRng(1).normal(0, 1, 3);`;
  write(folder, { 'main.mts': typed, 'main.cts': typed, 'main.ts': typed });
  const settings = ['--module node16 main.mts main.cts', '--module esnext --moduleResolution bundler main.ts'];
  if (version === '5.4') settings.push('--module commonjs --moduleResolution node10 main.ts');
  for (const setting of settings) {
    expect(run(folder, binary(folder, 'tsc'), ...`--noEmit --strict --target es2022 ${setting}`.split(' '))).toBe('');
  }
});
