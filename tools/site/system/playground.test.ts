// Builds the site as it is published, serves it on the loopback address, and uses it in Chromium.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { readDistributions } from '../dist/distributions.js';

const SITE = fileURLToPath(new URL('..', import.meta.url));
const BASE = '/samestream';
const SOON = { timeout: 30_000 };
const output = (command, ...args) => execFileSync(command, args, { cwd: SITE, encoding: 'utf8' }).trim();

let server: Server;
let browser: Browser;
let home: string;
let page: Page;
let trouble: string[];

beforeAll(async () => {
  execFileSync('pnpm', ['run', 'bundle'], {
    cwd: SITE,
    env: { ...process.env, NODE_ENV: 'production', SITE_BASE: BASE },
  });
  const files = sirv(`${SITE}temp/site`);
  server = createServer((request, response) => {
    if (request.url.startsWith(BASE)) files(Object.assign(request, { url: request.url.slice(BASE.length) }), response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  home = `http://127.0.0.1:${port}${BASE}/`;
  // With the test's server as its proxy, nothing that the browser asks for leaves this machine.
  const executablePath = process.env.CHROMIUM ?? output('which', 'chromium');
  browser = await chromium.launch({ executablePath, args: [`--proxy-server=127.0.0.1:${port}`] });
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(async () => {
  page = await browser.newPage();
  trouble = [];
  page.on('pageerror', (error) => trouble.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.context().on('request', (request) => request.url().startsWith(home) || trouble.push(request.url()));
});
afterEach(async () => {
  await page.close();
  expect(trouble).toEqual([]);
});

const open = (query = '') => page.goto(`${home}playground.html?${new URLSearchParams(query)}`);
const field = (name) => page.getByLabel(name, { exact: true });

/** The text of each match, once the draw has finished. */
async function texts(selector) {
  await page.locator('.results[aria-busy=false]').waitFor({ state: 'attached' });
  return page.locator(selector).allTextContents();
}

test("it opens on NumPy's numbers, with a histogram", async () => {
  await open();
  expect((await texts('.values'))[0]).toMatch(/^0.30471707975443135\n-1.0399841062404955\n/);
  expect(await page.locator('.histogram rect').count()).toBe(48);
});

test('the choices are in the address, which gives them back', async () => {
  await open();
  await field('API').selectOption('RandomState');
  await field('Distribution').selectOption('randint');
  for (const [name, text] of Object.entries({ low: '1', high: '101', Size: '5' })) await field(name).fill(text);
  expect(await texts('.values')).toEqual(['52\n93\n15\n72\n61']);
  await page.reload();
  expect(await texts('.values')).toEqual(['52\n93\n15\n72\n61']);
  expect(await field('high').inputValue()).toBe('101');
});

test('for every distribution, the TypeScript that it shows gives its values, and so does the Python', async () => {
  const shown = [];
  await open({ size: '3', stream: 'numpy-1.24.4' });
  for (const { api, name } of readDistributions()) {
    await field('API').selectOption(api);
    await field('Distribution').selectOption(name);
    const [values, python, typescript] = await texts('.side pre');
    shown.push({ name: `${api}.${name}`, values: values.split(/\n|, /).map(Number), python, typescript });
  }
  expect(shown.length).toBeGreaterThan(70);

  const blocks = shown.map(
    ({ typescript }) => `{ ${typescript.replace(/^import.*/, '')} console.log(String(x.data ?? x)); }`,
  );
  const program = `import { pin } from '@samestream/compat';\n${blocks.join('\n')}`;
  const numbers = (printed) => printed.split('\n').map((line) => line.split(',').map(Number));
  expect(numbers(output(process.execPath, '--input-type=module', '-e', program))).toEqual(
    shown.map(({ values }) => values),
  );

  // The installed NumPy may be any recent release, and these differ in their last bits at most.
  const script = shown.map(({ python }) => `${python}\nprint(*x.ravel(), sep=',')`).join('\n');
  const inPython = numbers(output(process.env.PYTHON ?? 'python3', '-W', 'ignore', '-c', script));
  expect(inPython).toEqual(shown.map(({ values }) => values.map((value) => expect.closeTo(value, 9))));
});

test('one click shows the fault of dirichlet, and the change that mended it', async () => {
  await open();
  await page.getByRole('button', { name: 'Dirichlet' }).click();
  const [before, after] = await texts('.note');
  expect([before, after]).toEqual([expect.stringMatching(/^7\d% are NaN/), '']);
  expect((await texts('.verdict'))[0]).toContain('dirichlet-small-alpha');
});

test('one click shows the fault of hypergeometric, with its warning', async () => {
  await open();
  await page.getByRole('button', { name: 'Hypergeometric' }).click();
  const [wrong, right] = await texts('.values');
  expect([wrong, right]).toEqual(['0\n0\n0\n0\n0\n0\n0\n0', expect.stringMatching(/^([1-9]\n){7}[1-9]$/)]);
  expect(await texts('.warning')).toEqual([expect.stringContaining('samestream: hypergeometric')]);
});

test('two streams that agree are said to', async () => {
  await open({ stream: 'numpy-1.22.0', versus: 'numpy-2.5.2' });
  expect(await texts('.verdict')).toEqual([expect.stringContaining('the same numbers')]);
});

test('pasted numbers are identified, and one click draws them', async () => {
  await open({ method: 'rayleigh', arg: '1', seed: '1235' });
  await field('Numbers').fill('array([0.14141684])');
  await expect
    .poll(() => texts('.match'), SOON)
    .toContainEqual(expect.stringMatching(/^Generator.Philox.*numpy-1.17.0 to numpy-1.20.3/));
  await page.getByRole('button', { name: 'Show' }).first().click();
  expect(await texts('.values')).toEqual([expect.stringMatching(/^0.14141684/)]);
});

test("a Mac's numbers are identified as a fused build's", async () => {
  await open('method=uniform&arg=-5&arg=5&size=2');
  await field('Numbers').fill('2.7395604855596334, -0.6112156024794768');
  await expect.poll(() => texts('.match'), SOON).toContainEqual(expect.stringContaining('numpy-2.5.2+fma'));
  await page.getByRole('button', { name: 'Show' }).first().click();
  expect(await texts('.values')).toEqual(['2.7395604855596334\n-0.6112156024794768']);
});

test.each([
  ['method=normal&arg=0&arg=-1', 'RangeError: normal: scale must not be negative, got -1'],
  ['seed=1.5', 'seed must'],
  ['stream=numpy-9', 'numpy-2.5.2'],
  ['size=2000000000', 'at most 10,000,000 draws'],
  ['method=constructor', 'no distribution named'],
])('%s shows a message', async (query, message) => {
  await open(query);
  expect(await texts('[role=alert]')).toEqual([expect.stringContaining(message)]);
});

test.each(['method', 'arg', 'dtype', 'seed', 'bitGenerator', 'size', 'stream', 'versus', 'pasted'])(
  'markup as %s stays text',
  async (name) => {
    await open({ [name]: '<b id=x>{{ 1 }}</b>' });
    await expect.poll(() => texts('.error'), SOON).toEqual([expect.any(String)]);
    expect(await page.locator('#x').count()).toBe(0);
  },
);

test('a long draw runs in a worker, and a new choice ends it', async () => {
  const started = page.waitForEvent('worker');
  await open({ method: 'dirichlet', arg: '[0.01, 0.01, 0.01]', size: '10000000', versus: 'corrected-1' });
  const ended = (await started).waitForEvent('close');
  await field('Size').fill('2');
  await ended;
  expect((await texts('.values'))[0].split('\n')).toHaveLength(2);
});

test("nothing is wider than a phone's screen", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open();
  await page.getByRole('button', { name: 'Hypergeometric' }).click();
  await texts('.values');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('the search finds a page of the manual', async () => {
  await page.goto(home);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('lodash');
  await page.locator('.result', { hasText: 'In place of Math.random' }).click();
  await page.waitForURL(/tasks\.html/);
});
