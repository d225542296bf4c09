// The lock on released streams: a digest of every program under every pin.
import { pin, streams } from '@samestream/compat';
import type { Tally } from '../corpus.js';
import { bytesOf, digestOf } from '../digest.js';
import { type Program, run, UNPINNED } from '../program.js';
import { LOCK_PROGRAMS } from './programs.js';

/** The first and the last of a run of streams, and their digest. */
export type Span = [first: string, last: string, digest: string];

export interface Lock {
  /** The stream of the unpinned Generator in each major version. */
  unpinned: Record<string, string>;
  programs: Record<string, Span[]>;
}

/** RandomState and the bit generators stay on this stream, whatever Generator moves to. */
const FROZEN_AT = 'numpy-2.5.2';

/** A program that throws is locked by the code of its error. */
export function digestProgram(api: object, program: Program): string {
  try {
    return digestOf(run(api, program).map(({ values }) => bytesOf(values, 'float')));
  } catch (error) {
    return (error as { code?: string }).code ?? String(error);
  }
}

const STREAMS = streams({ fma: true });

/** NumPy's releases, corrected-1, and the fused releases. A span stays within one of the three, since each can grow. */
export const IDS = STREAMS.map(({ id }) => id);

export function lockedDigest(lock: Lock, program: string, stream: string): string | undefined {
  const at = IDS.indexOf(stream);
  return lock.programs[program]?.find(([first, last]) => IDS.indexOf(first) <= at && at <= IDS.indexOf(last))?.[2];
}

/** The streams, grouped by their changes. Those of a group are built from the same parts, so one stands for all. */
export function groups(): string[][] {
  return STREAMS.filter(({ id, sameAs }) => sameAs.every((other) => IDS.indexOf(other) > IDS.indexOf(id))).map(
    ({ id, sameAs }) => [id, ...sameAs],
  );
}

function compare(lock: Lock, api: object, ids: readonly string[], programs: readonly Program[]): Tally {
  const failures = programs.flatMap((program) => {
    const digest = digestProgram(api, program);
    return ids.flatMap((id) => {
      const locked = lockedDigest(lock, program.id, id);
      return locked === digest
        ? []
        : [`${id} ${program.id}: ${locked ? `${digest}, but locked as ${locked}` : 'not in the lock'}`];
    });
  });
  return { checked: programs.length * ids.length, failures };
}

export function checkGroup(lock: Lock, group: readonly string[]): Tally {
  return compare(lock, pin(group[0]), group, LOCK_PROGRAMS);
}

/** The unpinned classes that may never change. */
export function checkFrozen(lock: Lock, api = UNPINNED): Tally {
  return compare(
    lock,
    api,
    [FROZEN_AT],
    LOCK_PROGRAMS.filter((program) => program.class !== 'Generator'),
  );
}

/** The unpinned Generator, against the stream that it is meant to follow. */
export function checkGenerator(lock: Lock, stream: string, api = UNPINNED): Tally {
  return compare(
    lock,
    api,
    [stream],
    LOCK_PROGRAMS.filter((program) => program.class === 'Generator'),
  );
}
