// The command that runs the probe in each engine.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const TEMP = fileURLToPath(new URL('../temp', import.meta.url));
export const BUNDLE = join(TEMP, 'probe.mjs');

/** `profile` is an empty folder. */
export type Launcher = (url: string, profile: string) => [command: string, ...args: string[]];

/** These are large, so they are fetched when they are needed rather than with the workspace. */
function fromNpm(name: string, version: string): Launcher {
  return (url) => {
    const prefix = join(TEMP, `${name}-${version}`);
    const binary = join(prefix, 'node_modules/.bin', name);
    if (!existsSync(binary)) {
      mkdirSync(prefix, { recursive: true });
      writeFileSync(join(prefix, 'package.json'), '{}');
      execFileSync('npm', ['install', '--silent', `${name}@${version}`], { cwd: prefix, stdio: 'inherit' });
    }
    return [binary, BUNDLE, url];
  };
}

export const RUNTIMES: Record<string, Launcher> = {
  'this Node': (url) => [process.execPath, BUNDLE, url],
  'Node 24': fromNpm('node', '24'),
  Bun: fromNpm('bun', '1'),
};

const CHROMIUM_FLAGS =
  '--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync';

// Each browser is given the test's server as its proxy, so that nothing it asks for leaves this machine.
export const BROWSERS: Record<string, Launcher> = {
  Chromium: (url, profile) => [
    process.env.CHROMIUM ?? 'chromium',
    ...CHROMIUM_FLAGS.split(' '),
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--proxy-server=${new URL(url).host}`,
    `--user-data-dir=${profile}`,
    url,
  ],
  Firefox: (url, profile) => {
    const { hostname, port } = new URL(url);
    const preferences = {
      'dom.max_script_run_time': 0,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.proxy.type': 1,
      'network.proxy.http': hostname,
      'network.proxy.http_port': Number(port),
      'network.proxy.ssl': hostname,
      'network.proxy.ssl_port': Number(port),
    };
    const lines = Object.entries(preferences).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return [process.env.FIREFOX ?? 'firefox-esr', '--headless', '--no-remote', '--profile', profile, url];
  },
};
