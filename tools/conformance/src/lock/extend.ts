// Adds to the lock what is missing from it: new programs, new streams, a new major version. It alters no entry.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pin, setWarningHandler } from '@samestream/compat';
import { defaultRng } from '@samestream/generator';
import { LOCK_FILE, PYTHON_LOCK_FILE, readLock, readPython } from '../data.js';
import { extendedPythonLock } from '../python/lock.js';
import { majorVersion } from './guard.js';
import { digestProgram, groups, IDS, lockedDigest, type Span } from './lock.js';
import { LOCK_PROGRAMS } from './programs.js';

setWarningHandler(() => {});
const lock = readLock();
lock.unpinned[majorVersion(fileURLToPath(new URL('../../../..', import.meta.url)))] ??= defaultRng(0).stream;

const standIns = new Map(groups().flatMap((group) => group.map((id) => [id, group[0]])));
const familyOf = (id: string): string => id.replace(/[\d.]/g, '');

let added = 0;
for (const program of LOCK_PROGRAMS) {
  const spans: Span[] = [];
  const digests = new Map<string, string>();
  for (const [i, id] of IDS.entries()) {
    if (lockedDigest(lock, program.id, id)) continue;
    const standIn = standIns.get(id) ?? id;
    const digest = digests.get(standIn) ?? digestProgram(pin(standIn), program);
    digests.set(standIn, digest);
    const last = spans.at(-1);
    // A span that ran on into the next family would take in NumPy's next release, which is listed between them.
    if (last?.[1] === IDS[i - 1] && last?.[2] === digest && familyOf(id) === familyOf(last[1])) last[1] = id;
    else spans.push([id, id, digest]);
    added++;
  }
  lock.programs[program.id] = [...(lock.programs[program.id] ?? []), ...spans];
}

const lines = Object.entries(lock.programs).map(([id, spans]) => `${JSON.stringify(id)}: ${JSON.stringify(spans)}`);
writeFileSync(LOCK_FILE, `{"unpinned": ${JSON.stringify(lock.unpinned)}, "programs": {\n${lines.join(',\n')}\n}}\n`);
writeFileSync(PYTHON_LOCK_FILE, extendedPythonLock(readPython().lock));
console.log(`Added ${added} digests of NumPy's streams, and brought Python's up to date.`);
