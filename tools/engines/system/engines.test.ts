import { beforeAll, describe, expect, test } from 'vitest';
import { BROWSERS, RUNTIMES } from '../dist/launchers.js';
import { bundleProbe, runIn } from '../dist/run.js';

beforeAll(bundleProbe);

const PASSED = { failures: [], checked: expect.toSatisfy((count) => count > 40_000) };

test.each(Object.entries({ ...RUNTIMES, ...BROWSERS }))(
  '%s passes the corpus and the lock, on WebAssembly',
  async (_, launch) => {
    expect(await runIn(launch)).toEqual({ ...PASSED, modules: expect.toSatisfy((count) => count >= 7), violations: 0 });
  },
);

test('Bun passes them without WebAssembly', async () => {
  expect(await runIn(RUNTIMES.Bun, { off: true })).toEqual({ ...PASSED, modules: 0, violations: 0 });
});

describe.each(Object.entries(BROWSERS))('%s, on a page that forbids WebAssembly,', (_, launch) => {
  test('passes them after failed attempts', async () => {
    expect(await runIn(launch, { forbidden: true })).toEqual({
      ...PASSED,
      modules: 0,
      violations: expect.toSatisfy((count) => count > 0),
    });
  });

  test('passes them with no violation after useWasm(false)', async () => {
    expect(await runIn(launch, { forbidden: true, off: true })).toEqual({ ...PASSED, modules: 0, violations: 0 });
  });
});
