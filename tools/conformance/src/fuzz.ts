// Runs random programs here and on the NumPy that python3 imports, under the pin of that release.
// usage: pnpm run fuzz [programs] [seed]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { pin, setWarningHandler } from '@samestream/compat';
import { defaultRng } from '@samestream/generator';
import { type Answer, mismatch } from './corpus.js';
import type { Program } from './program.js';
import { ProgramMaker } from './random-programs.js';

const [count = 2000, seed = 0] = process.argv.slice(2).map(Number);
const maker = new ProgramMaker(defaultRng(seed));
const lines = Array.from({ length: count }, (_, i) => JSON.stringify(maker.program(`fuzz/${i}`)));

const recorder = fileURLToPath(new URL('../python/record.py', import.meta.url));
const printed = execFileSync('python3', [recorder], { input: lines.join('\n'), maxBuffer: 2 ** 30, encoding: 'utf8' });
const [version, ...answers] = printed
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line)) as [string, ...Answer[]];

// The LAPACK of this release gives singular vectors other signs than the later ones, which every pin follows.
const otherSigns = version.startsWith('1.23.');

setWarningHandler(() => {});
const tally = { agree: 0, differ: 0, uncompared: 0 };
for (const [i, line] of lines.entries()) {
  // A time limit cannot tell a hang from a slow answer.
  if (answers[i] === 'NoAnswer' || (otherSigns && line.includes('multivariateNormal'))) {
    tally.uncompared++;
    continue;
  }
  const problem = mismatch(pin(version), JSON.parse(line) as Program, answers[i]);
  tally[problem ? 'differ' : 'agree']++;
  if (problem) console.log(`${problem}\n  ${line.slice(0, 400)}`);
}
console.log(`NumPy ${version}: ${tally.agree} agree, ${tally.differ} differ, ${tally.uncompared} not compared`);
process.exitCode = tally.differ > 0 ? 1 : 0;
