// How time and memory grow with the size of a call.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { defaultRng } from '@samestream/generator';
import { median, timeTask } from './timing.js';

const rng = defaultRng(1);

type Size = { size: number } | { out: Float64Array };

const GROWING: Readonly<Record<string, (options: Size) => unknown>> = {
  nothing: (options) => ('out' in options ? options.out : new Float64Array(options.size)).fill(0.5),
  random: (options) => rng.random(options as { size: number }),
  standardNormal: (options) => rng.standardNormal(options as { size: number }),
  'gamma(0.5)': (options) => rng.gamma(0.5, options as { size: number }),
  'beta(2, 5)': (options) => rng.beta(2, 5, options as { size: number }),
  'poisson(100)': (options) => rng.poisson(100, options as { size: number }),
  laplace: (options) => rng.laplace(options as { size: number }),
};

const self = fileURLToPath(import.meta.url);

/** Megabytes by which 10^7 values raise the peak memory of a fresh process, beyond their array and a warm-up. */
function extraMemory(name: string): number {
  return Number(execFileSync(process.execPath, [self, name], { encoding: 'utf8' }));
}

function growth(task: (size: number) => () => unknown): string {
  const perValue = (size: number): number => timeTask(task(size), 0.15) / size;
  return `${median(Array.from({ length: 5 }, () => perValue(1e7) / perValue(1e6))).toFixed(2)}×`;
}

export function growthTable(only: RegExp): string[][] {
  const out = new Float64Array(1e7);
  return [
    ['Call', 'Time a value at 10^7 over 10^6', 'The same into `out`', 'Memory beyond the result'],
    ...Object.entries(GROWING)
      .filter(([name]) => only.test(name))
      .map(([name, draw]) => [
        name,
        growth((size) => () => draw({ size })),
        growth((size) => () => draw({ out: out.subarray(0, size) })),
        `${extraMemory(name).toFixed(1)} MB`,
      ]),
  ];
}

if (process.argv[1] === self) {
  const draw = GROWING[process.argv[2]];
  const out = new Float64Array(1e7).fill(1);
  // The compiler and the young heap take a few megabytes, once.
  for (let i = 0; i < 5; i++) draw({ out: out.subarray(0, 1e6) });
  const before = process.resourceUsage().maxRSS;
  draw({ out });
  console.log((process.resourceUsage().maxRSS - before) / 1024);
}
