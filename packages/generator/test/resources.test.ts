import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

function inFreshProcess(program) {
  const source = `const { defaultRng, useWasm } = await import('${new URL('../dist/index.js', import.meta.url)}'); ${program}`;
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', source], { encoding: 'utf8' }),
  );
}

test('100,000 spawned generators, each drawn from once, take under 200 MB', () => {
  const megabytes = inFreshProcess(`
    const before = process.memoryUsage().rss;
    globalThis.children = defaultRng(1).spawn(100000);
    for (const child of children) child.random();
    gc();
    console.log((process.memoryUsage().rss - before) / 1e6);`);
  expect(megabytes).toBeLessThan(200);
});

test('a bulk call makes no array but its result', () => {
  const bytes = inFreshProcess(`
    const rng = defaultRng(1);
    const out = new Float64Array(2e6);
    const draw = (out) => [rng.normal({ out }), rng.beta(2, 3, { out }), rng.poisson(40, { out }), rng.integers(9, { out })];
    draw(out.subarray(0, 2e4));
    gc();
    let made = 0;
    globalThis.Float64Array = new Proxy(Float64Array, { construct: (Kind, args) => { const array = new Kind(...args); if (!(args[0] instanceof ArrayBuffer)) made += array.byteLength; return array; } });
    draw(out);
    console.log(made);`);
  expect(bytes).toBeLessThan(100_000);
});

const COUNT_TOUCHES = `
  let touches = 0;
  const real = WebAssembly;
  Object.defineProperty(globalThis, 'WebAssembly', { get: () => (touches++, real) });`;

test('WebAssembly is used for bulk draws, and never touched after useWasm(false)', () => {
  const [on, off] = [true, false].map((flag) =>
    inFreshProcess(
      `${COUNT_TOUCHES} useWasm(${flag}); console.log(JSON.stringify([defaultRng(1).normal(0, 1, 9999).at(-1), touches]));`,
    ),
  );
  expect(on[1]).toBeGreaterThan(0);
  expect(off).toEqual([on[0], 0]);
});
