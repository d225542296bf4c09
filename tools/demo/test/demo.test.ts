import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('the demonstration shows both releases and the reason', () => {
  const printed = execFileSync(process.execPath, [fileURLToPath(new URL('../dist/demo.js', import.meta.url))], {
    encoding: 'utf8',
  });
  expect(printed).toMatch(/numpy-1.19.5 +0.14141684.*numpy-2.5.2 +0.1998406.*rayleigh-ziggurat/s);
});
