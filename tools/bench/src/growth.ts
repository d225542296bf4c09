// How time and memory grow with the size of a call.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { defaultRng } from '@samestream/generator';

const rng = defaultRng(1);

type Size = { size: number } | { out: Float64Array };

export const GROWING: Readonly<Record<string, (options: Size) => unknown>> = {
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
export function extraMemory(name: string): number {
  return Number(execFileSync(process.execPath, [self, name], { encoding: 'utf8' }));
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
