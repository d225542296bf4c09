// The lock on Python's streams. Unlike the corpus, it holds the last bits of vonmisesvariate, and the calls that a
// version lacked.
import { Random, versions } from '@samestream/python';
import type { Tally } from '../corpus.js';
import { digestOf } from '../digest.js';
import type { Span } from '../lock/lock.js';
import { digestValues, type Program, perform } from './program.js';
import { PROGRAMS } from './programs.js';

export type PythonLock = Record<string, Span[]>;

export const VERSIONS = versions().map(({ version }) => version);

/** The default of `Random` for ever. */
const DEFAULT = '3.14';

function digestProgram(version: string | undefined, { calls }: Program): string {
  const random = new Random(0, { version });
  return digestOf(calls.map((call) => new TextEncoder().encode(digestValues(perform(random, call)))));
}

function lockedDigest(spans: readonly Span[] | undefined, version: string): string | undefined {
  const at = VERSIONS.indexOf(version);
  return spans?.find(([first, last]) => VERSIONS.indexOf(first) <= at && at <= VERSIONS.indexOf(last))?.[2];
}

/** A version, or else the default. */
export function checkPythonLock(lock: PythonLock, version?: string): Tally {
  const failures = PROGRAMS.flatMap((program) => {
    const [digest, locked] = [digestProgram(version, program), lockedDigest(lock[program.id], version ?? DEFAULT)];
    return digest === locked
      ? []
      : [`python-${version ?? 'default'} ${program.id}: ${digest}, but locked as ${locked}`];
  });
  return { checked: PROGRAMS.length, failures };
}

/** The text of the lock, with whatever was missing from it. No entry is altered. */
export function extendedPythonLock(lock: PythonLock): string {
  const extended = { ...lock };
  for (const program of PROGRAMS) {
    const added: Span[] = [];
    for (const [i, version] of VERSIONS.entries()) {
      if (lockedDigest(lock[program.id], version)) continue;
      const digest = digestProgram(version, program);
      const last = added.at(-1);
      if (last?.[1] === VERSIONS[i - 1] && last?.[2] === digest) last[1] = version;
      else added.push([version, version, digest]);
    }
    extended[program.id] = [...(lock[program.id] ?? []), ...added];
  }
  const lines = Object.entries(extended).map(([id, spans]) => `${JSON.stringify(id)}: ${JSON.stringify(spans)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}
