// Compares programs with what NumPy recorded for them.
import { pin } from '@samestream/compat';
import { bytesOf, digestOf } from './digest.js';
import { type Drawn, type Program, run, UNPINNED } from './program.js';

export interface Recorded {
  kind: 'float' | 'int';
  shape: number[];
  sha256?: string;
  values?: number[];
}

/** The results of the calls, or the name of NumPy's exception, or `NoAnswer`. */
export type Answer = Recorded[] | string;

export interface Case extends Program {
  outcomes: { from: string; to: string; results: Answer }[];
}

export interface Corpus {
  /** Oldest first. */
  releases: string[];
  cases: Case[];
  /** What NumPy's C samplers gave when compiled with fused multiply-adds. */
  fused: Case[];
}

export function answerIn({ releases }: Corpus, { outcomes }: Case, release: string): Answer | undefined {
  const at = releases.indexOf(release);
  return outcomes.find(({ from, to }) => releases.indexOf(from) <= at && at <= releases.indexOf(to))?.results;
}

function agrees({ shape, values }: Drawn, recorded: Recorded, tolerance = 0): boolean {
  if (shape.join() !== recorded.shape.join()) return false;
  if (!recorded.values) return digestOf([bytesOf(values, recorded.kind)]) === recorded.sha256;
  return recorded.values.every(
    (value, i) => Math.abs(Number(values[i]) - value) <= tolerance * Math.max(1, Math.abs(value)),
  );
}

/** What is wrong with a program's results, if anything. Where NumPy refuses or hangs, it must throw a coded error. */
export function mismatch(api: object, program: Program, answer: Answer): string | undefined {
  let results: Drawn[];
  try {
    results = run(api, program);
  } catch (error) {
    const code = String((error as { code?: string }).code);
    const expected = typeof answer === 'string' && code.startsWith(answer === 'NoAnswer' ? 'ERR_NO_ANSWER' : 'ERR_');
    return expected ? undefined : `threw ${error}`;
  }
  if (typeof answer === 'string') return `answered, where NumPy gives ${answer}`;
  const at = answer.findIndex((recorded, i) => !agrees(results[i], recorded, program.tolerance));
  return at < 0 ? undefined : `result ${at} differs`;
}

export interface Tally {
  checked: number;
  failures: string[];
}

export function total(tallies: readonly Tally[]): Tally {
  return {
    checked: tallies.reduce((sum, { checked }) => sum + checked, 0),
    failures: tallies.flatMap(({ failures }) => failures),
  };
}

function tally(api: object, label: string, cases: readonly (readonly [Case, Answer])[]): Tally {
  const failures = cases.flatMap(([program, answer]) => {
    const problem = mismatch(api, program, answer);
    return problem ? [`${label} ${program.id}: ${problem}`] : [];
  });
  return { checked: cases.length, failures };
}

/** The unpinned classes against the newest release, refusals included. */
export function checkUnpinned(corpus: Corpus): Tally {
  const cases = corpus.cases.map(
    (program) => [program, program.outcomes[program.outcomes.length - 1].results] as const,
  );
  return tally(UNPINNED, 'unpinned', cases);
}

/**
 * A pin against every call that its release answered or hung on. A case with one answer in all releases is given to
 * just one of them, in rotation.
 */
export function checkPin(corpus: Corpus, release: string): Tally {
  const turn = corpus.releases.indexOf(release);
  const cases = corpus.cases.flatMap((program, i) => {
    const answer = answerIn(corpus, program, release);
    if (answer === undefined || (typeof answer === 'string' && answer !== 'NoAnswer')) return [];
    const steady = program.outcomes.every(({ results, to }) => results === answer || to === corpus.releases[0]);
    return steady && turn > 0 && i % (corpus.releases.length - 1) !== turn - 1 ? [] : [[program, answer] as const];
  });
  return tally(pin(release), release, cases);
}

/** The `+fma` pins, at the first and the last release of every recorded outcome. */
export function checkFused({ fused }: Corpus): Tally {
  return total(
    fused.flatMap((program) =>
      program.outcomes.flatMap(({ from, to, results }) =>
        [...new Set([`${from}+fma`, `${to}+fma`])].map((id) => tally(pin(id), id, [[program, results]])),
      ),
    ),
  );
}
