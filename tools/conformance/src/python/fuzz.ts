// Runs random programs here and on real interpreters, each under its own version.
// usage: pnpm run fuzz:python [programs] [seed] [an interpreter, or the folder of pyodide]…
import { defaultRng } from '@samestream/generator';
import { setWarningHandler } from '@samestream/python';
import { mismatch } from './corpus.js';
import { recordIn } from './interpreters.js';
import { randomProgram } from './random-programs.js';

const [count = '2000', seed = '0', ...interpreters] = process.argv.slice(2);
const rng = defaultRng(Number(seed));
const programs = Array.from({ length: Number(count) }, (_, i) => randomProgram(rng, `fuzz/${i}`));

setWarningHandler(() => {});
for (const interpreter of interpreters.length > 0 ? interpreters : ['python3']) {
  const { release, version, answers } = await recordIn(interpreter, programs);
  const problems = programs.flatMap((program, i) => {
    const problem = mismatch(version, program, answers[i]);
    return problem ? [`${program.id}: ${problem}`] : [];
  });
  for (const problem of problems) console.log(problem);
  console.log(`Python ${release}: ${programs.length - problems.length} agree, ${problems.length} differ`);
  if (problems.length > 0) process.exitCode = 1;
}
