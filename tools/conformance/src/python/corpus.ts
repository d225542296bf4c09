// Compares programs with what real interpreters recorded for them.
import { Random } from '@samestream/python';
import type { Tally } from '../corpus.js';
import { digestValues, type Program, perform } from './program.js';

/**
 * For each call: the digest of its results or `'error'`; the first and the last result, where the last bits may differ;
 * or null, where the interpreter could not make the call.
 */
export type Answer = (string | [first: string, last: string] | null)[];

export interface Case extends Program {
  outcomes: { versions: string[]; answer: Answer }[];
}

/** It was recorded in Pyodide, which is not exact for everything. So it must give the answers of 3.13 as well. */
const FROM_PYODIDE = '3.14';

function isClose(value: number, recorded: string): boolean {
  const expected = Number(recorded);
  return Object.is(value, expected) || Math.abs(value - expected) <= 1e-9 * Math.max(1, Math.abs(expected));
}

/** What is wrong with a program's results, if anything. */
export function mismatch(version: string, { calls }: Program, answer: Answer): string | undefined {
  const random = new Random(0, { version });
  const at = calls.findIndex((call, i) => {
    const recorded = answer[i];
    if (recorded === null) return false;
    const values = perform(random, call);
    if (typeof recorded === 'string') return digestValues(values) !== recorded;
    return !(values && isClose(values[0], recorded[0]) && isClose(values[values.length - 1], recorded[1]));
  });
  return at < 0 ? undefined : `call ${at} differs: ${JSON.stringify(calls[at]).slice(0, 300)}`;
}

export function checkVersion(cases: readonly Case[], version: string): Tally {
  const sources = version === FROM_PYODIDE ? [version, '3.13'] : [version];
  const failures = cases.flatMap((program) =>
    sources.flatMap((source) => {
      const outcome = program.outcomes.find(({ versions }) => versions.includes(source));
      const problem = outcome ? mismatch(version, program, outcome.answer) : `not recorded in ${source}`;
      return problem ? [`python-${version} ${program.id}: ${problem}`] : [];
    }),
  );
  return { checked: cases.length * sources.length, failures };
}
