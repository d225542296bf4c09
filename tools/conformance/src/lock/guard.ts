// The release policy: the unpinned Generator moves only in a major release that names the pin for the old numbers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import readChangesets from '@changesets/read';
import { checkGenerator, type Lock } from './lock.js';

const PACKAGE = '@samestream/generator';

export function majorVersion(root: string): string {
  const { version } = JSON.parse(readFileSync(join(root, 'packages/generator/package.json'), 'utf8')) as {
    version: string;
  };
  return version.split('.')[0];
}

/** Why the repository at `root` may not be released with this Generator, if it may not. */
export async function objection(root: string, lock: Lock, api: object): Promise<string | undefined> {
  const promised = lock.unpinned[majorVersion(root)];
  if (!promised) return `The lock names no stream for this major version of ${PACKAGE}. Run pnpm run lock.`;
  const { failures } = checkGenerator(lock, promised, api);
  if (failures.length === 0) return undefined;
  const announced = (await readChangesets(root)).some(
    ({ releases, summary }) =>
      releases.some(({ name, type }) => name === PACKAGE && type === 'major') &&
      summary.match(/[\w.-]*\w/g)?.includes(promised),
  );
  if (announced) return undefined;
  return `The unpinned Generator no longer gives the numbers of ${promised} (${failures[0]}). Undo that, or add a major changeset for ${PACKAGE} that names ${promised}.`;
}
