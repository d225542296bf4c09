// Records the corpus of Python's random module anew.
// usage: node tools/conformance/dist/python/record.js <an interpreter of each version, or the folder of pyodide>…
import { writeFileSync } from 'node:fs';
import { defaultRng } from '@samestream/generator';
import { versions } from '@samestream/python';
import { PYTHON_CORPUS_FILE } from '../data.js';
import type { Case } from './corpus.js';
import { recordIn } from './interpreters.js';
import { PROGRAMS } from './programs.js';
import { randomProgram } from './random-programs.js';

const rng = defaultRng(0);
const programs = [...PROGRAMS, ...Array.from({ length: 30 }, (_, i) => randomProgram(rng, `random/${i}`))];
const recordings = await Promise.all(process.argv.slice(2).map((interpreter) => recordIn(interpreter, programs)));
const inOrder = versions().map(({ version }) => {
  const recording = recordings.find((candidate) => candidate.version === version);
  if (!recording) throw new Error(`None of the interpreters is Python ${version}.`);
  return recording;
});

const cases = programs.map((program, i): Case => {
  const outcomes = new Map<string, Case['outcomes'][number]>();
  for (const { version, answers } of inOrder) {
    const key = JSON.stringify(answers[i]);
    outcomes.set(key, { versions: [...(outcomes.get(key)?.versions ?? []), version], answer: answers[i] });
  }
  return { ...program, outcomes: [...outcomes.values()] };
});
const lines = [{ releases: inOrder.map(({ release }) => release) }, ...cases].map((line) => JSON.stringify(line));
writeFileSync(PYTHON_CORPUS_FILE, `${lines.join('\n')}\n`);
