// Serves the probe on the loopback address, starts an engine on it, and waits for its report.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { readCorpus, readLock, readPython } from 'samestream-conformance/data';
import { BUNDLE, type Launcher } from './launchers.js';
import type { Report } from './probe.js';

/** Minified, as a site would ship it. */
export function bundleProbe(): void {
  buildSync({
    entryPoints: [fileURLToPath(new URL('probe.js', import.meta.url))],
    bundle: true,
    minify: true,
    format: 'esm',
    outfile: BUNDLE,
  });
}

export interface Setting {
  /** Whether the page's content security policy forbids WebAssembly. */
  forbidden?: boolean;
  /** Whether the probe calls `useWasm(false)`. */
  off?: boolean;
}

export async function runIn(launch: Launcher, { forbidden, off }: Setting = {}): Promise<Report> {
  const server = createServer(async (request, response) => {
    const send = (type: string, body: string): void => {
      response.writeHead(200, {
        'Content-Type': `${type}; charset=utf-8`,
        ...(forbidden && { 'Content-Security-Policy': "default-src 'self'" }),
      });
      response.end(body);
    };
    if (request.url === '/probe.js') send('text/javascript', readFileSync(BUNDLE, 'utf8'));
    else if (request.url === '/data')
      send('application/json', JSON.stringify([readCorpus(), readLock(), readPython()]));
    else if (request.url === '/report') {
      server.emit('report', await json(request));
      response.end();
    } else send('text/html', '<!doctype html><script type="module" src="/probe.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const profile = mkdtempSync(join(tmpdir(), 'samestream-'));
  const [command, ...args] = launch(
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/${off ? '?off' : ''}`,
    profile,
  );
  const child = spawn(command, args, { stdio: 'ignore' });
  const ended = once(child, 'exit');
  try {
    const [report] = await Promise.race([once(server, 'report'), ended.then(() => [undefined])]);
    if (!report) throw new Error(`${command} ended without a report`);
    return report as Report;
  } finally {
    child.kill();
    server.close().closeAllConnections();
    await ended;
    // A browser's helper processes write for a moment longer. Unlike rmSync, rm lists the folder again on each retry.
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
