// fixtures/probed.jsonl is what `samestream detect --script` printed under real NumPy wheels on x86-64 Linux.
// probed-arm64.json is from Debian 12's NumPy for arm64, under QEMU. A change to the probe needs both again.
import { readFileSync } from 'node:fs';
import { checkUpgrade, diffStreams, pin, setWarningHandler, streams } from '@samestream/compat';
import { describe, expect, test } from 'vitest';
import { probes, WITNESSES } from '../dist/detect/probes.js';
import { readReport } from '../dist/detect/script.js';
import { outcomeUnder, verdictOn } from '../dist/detect/verdict.js';
import { pipe, run, write } from './run.js';

setWarningHandler(() => undefined);

const calls = probes();
const printed = readFileSync(new URL('fixtures/probed.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const latest = printed.at(-1);
const releases = streams({ fma: true }).filter(({ id }) => id.startsWith('numpy-'));
const distinct = releases.filter(({ sameAs }, i) => !releases.slice(0, i).some(({ id }) => sameAs.includes(id)));

/** The changes between two streams that can show in an API without hanging it. */
const changesIn = (api, a, b) =>
  diffStreams(a, b).filter(
    ({ effect, methods }) =>
      effect !== 'hang' && methods.some((method) => method.startsWith('RandomState') === (api === 'RandomState')),
  );

describe.each(['Generator', 'RandomState'])('the probe of %s', (api) => {
  test('tells two streams apart exactly when a change lies between them', () => {
    const own = calls.filter((probe) => probe.api === api);
    const seen = distinct.map(({ id }) => ({ id, outcomes: own.map((probe) => outcomeUnder(id, probe)).join('\n') }));
    const wrong = seen.flatMap((a, i) =>
      seen
        .slice(0, i)
        .filter((b) => (a.outcomes !== b.outcomes) !== changesIn(api, a.id, b.id).length > 0)
        .map((b) => [a.id, b.id]),
    );
    expect(wrong).toEqual([]);
  });

  test.each(printed.map((line) => [JSON.parse(line).numpy, line]))('finds the streams of NumPy %s', (numpy, line) => {
    const alike = releases.map(({ id }) => id).filter((id) => changesIn(api, id, numpy).length === 0);
    expect(verdictOn(api, calls, readReport(line, 'it', calls))).toEqual({ streams: alike, differences: [] });
  });
});

test.each(Object.entries(WITNESSES))('%s shows in its witnesses', (id, witnesses) => {
  const neighbours = distinct.slice(1).map((release, i) => [distinct[i].id, release.id]);
  const [from, to] = [['2.4', '2.4+fma'], ...neighbours].find(([a, b]) =>
    diffStreams(a, b).some((change) => change.id === id),
  );
  for (const { make, draw } of witnesses) {
    const { changes } = checkUpgrade({ from, to }, (np) => {
      const rng = make(np);
      draw(rng);
      rng.random();
    });
    expect(changes.map((change) => change.id)).toContain(id);
  }
});

describe('the command', () => {
  const withStandIn = (program, ...more) =>
    run('detect --python', `"${process.execPath}" "${write('python.cjs', program)}"`, ...more);

  test('runs the probe, and gives the line to write', () => {
    const { stdout } = withStandIn(`
      if (require('fs').readFileSync(0, 'utf8').includes('import numpy')) console.log('banner', ${JSON.stringify(latest)});`);
    expect(stdout).toMatch(/^NumPy 2.4.6\nGenerator: numpy-2.4.0 to numpy-2.4.6\n/);
    expect(stdout).toContain("pin('numpy-2.4.6').defaultRng(seed)");
  });

  test('answers for each API apart, on a build in which only RandomState fuses', () => {
    const { stdout } = pipe(readFileSync(new URL('fixtures/probed-arm64.json', import.meta.url)), 'detect --from -');
    expect(stdout).toContain('RandomState: numpy-1.21.0+fma to numpy-2.3.5+fma\n');
    expect(stdout).toContain("pin('numpy-1.24.2+fma').RandomState");
    // ARM clips a count that overflows, as NumPy does everywhere from 1.25.
    expect(stdout).toContain('Generator: numpy-1.25.0 to numpy-1.25.2\n');
  });

  test('names the nearest streams and the calls that differ, for an unknown NumPy', () => {
    const report = { ...JSON.parse(latest), numpy: '3.0.0' };
    const at = calls.findIndex(({ python }) => python[1].startsWith('gumbel'));
    report.outcomes[at] = '1.5 2.5 0.5';
    const wrapped = JSON.stringify(report).replace(/.{80}/g, '$&\r\n');
    const found = JSON.parse(pipe(Buffer.from(`\ufeff${wrapped}`, 'utf16le'), 'detect --from - --json').stdout);
    expect(found).toMatchObject({
      numpy: '3.0.0',
      Generator: [],
      RandomState: expect.arrayContaining(['numpy-2.4.6']),
      nearest: {
        Generator: { streams: expect.arrayContaining(['numpy-2.4.6']), differences: [calls[at].python.join('.')] },
      },
    });
  });

  test.each([
    [() => run('detect --python no-such-python;true'), /not found/],
    [() => withStandIn(`console.error("ModuleNotFoundError: No module named 'numpy'"); process.exit(1)`), /no NumPy/],
    [() => withStandIn('setInterval(() => {}, 1000)', '--timeout', '1'), /did not answer within 1 s/],
    [() => withStandIn(''), /no output of the probe/],
    [() => pipe(latest.slice(0, 999), 'detect --from -'), /cut short/],
    [() => pipe(latest.replace(/"samestream": "\w/, '$&0'), 'detect --from -'), /another version/],
  ])('failure %# is one line', (attempt, message) => {
    const { stdout, stderr, status } = attempt();
    expect([stdout, status, stderr]).toEqual(['', 1, expect.stringMatching(/^samestream: .*\n$/)]);
    expect(stderr).toMatch(message);
  });

  test.each(['2.5.3', 'numpy-2.6', 'numpy==3.0.1'])('is named by the error for %s', (id) => {
    expect(() => pin(id)).toRefuse('ERR_UNKNOWN_STREAM', /not been recorded.*samestream detect/);
  });
});
