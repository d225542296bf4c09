import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { MT19937, PCG64, parseNumpyState, SeedSequence } from '../dist/index.js';

const text = JSON.stringify(new PCG64(1));
const nested = (depth) => '['.repeat(depth) + text + ']'.repeat(depth);
const ENTRY = JSON.stringify(new URL('../dist/index.js', import.meta.url));

function run(script, ...flags) {
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script], { encoding: 'utf8' }).trim();
}

test.each([
  () => new SeedSequence(1).spawn(2 ** 23 + 1),
  () => new SeedSequence(1, { spawnKey: Array(1023).fill(0) }).spawn(2 ** 15 + 1),
  () => new SeedSequence(1, { nChildrenSpawned: 2 ** 32 - 2 }).spawn(2),
  () => new PCG64(1).spawn(2 ** 21 + 1),
  () => new MT19937(1).jumped(100_001),
  () => new SeedSequence(1, { poolSize: 8193 }),
  () => new SeedSequence(1).generateState(2 ** 31),
  () => new SeedSequence(1).generateState(2 ** 30, 'uint64'),
  () => new PCG64(1).randomRaw(2 ** 31),
  () => new PCG64(new Uint8Array(2 ** 24 + 1)),
  () => new SeedSequence(new Uint8Array(2 ** 15 + 1), { poolSize: 8192 }).pool,
  () => parseNumpyState(text.padEnd(2 ** 24 + 1)),
  () => parseNumpyState(Buffer.from(text.padEnd(2 ** 24 + 1))),
  () => parseNumpyState({ sparse: new Array(2 ** 32 - 1) }),
])('%s is just too large', (call) => {
  expect(call).toRefuse('ERR_TOO_LARGE');
});

test('the most jumps are those made in two goes', () => {
  expect(new MT19937(1).jumped(100_000).state).toEqual(new MT19937(1).jumped(99_999).jumped().state);
});

test('the largest pool, the last child, the longest text and the deepest nesting work', () => {
  expect(new SeedSequence(1, { poolSize: 8192 }).pool).toHaveLength(8192);
  expect(new SeedSequence(1, { nChildrenSpawned: 2 ** 32 - 2 }).spawn(1)[0].spawnKey).toEqual([2 ** 32 - 2]);
  for (const saved of [text.padEnd(2 ** 24), nested(62)]) expect(JSON.stringify(parseNumpyState(saved))).toBe(text);
  expect(() => parseNumpyState(nested(63))).toRefuse('ERR_INVALID_STATE', /64 levels/);
});

test('a document that contains itself is refused', () => {
  const document = { rng: null };
  document.rng = document;
  expect(() => parseNumpyState(document)).toRefuse('ERR_INVALID_STATE', /64 levels/);
});

test.each([
  ['SeedSequence', 2 ** 23 / 32],
  ['PCG64', 2 ** 21 / 32],
])('a 32nd of the most children of a %s fit in a 32nd of a 2 GB heap, even with a long seed', (name, count) => {
  const script = `import { ${name} } from ${ENTRY}; console.log(new ${name}(new Uint8Array(200)).spawn(${count}).length)`;
  expect(run(script, '--max-old-space-size=64')).toBe(String(count));
});

test('importing draws no entropy and touches no WebAssembly', () => {
  const script = `for (const name of ['crypto', 'WebAssembly']) {
    Object.defineProperty(globalThis, name, { get: () => console.log(name) });
  }
  console.log(typeof (await import(${ENTRY})).PCG64)`;
  expect(run(script)).toBe('function');
});
