// Runs WebAssembly loops that draw from a source. A kernel makes the values that are easy and stops in front of any
// that is not: one that crosses the end of the block, lies in a tail, or passes a test too narrowly for the kernel's
// approximate exp and log. TypeScript draws that one. So a kernel holds nothing that differs between streams.
import type { Source } from '../source.js';
import { memory } from './memory.js';

/** Makes the values from number `done` until `count` or a hard one, and gives the number that it reached. */
export type Kernel = (done: number, count: number, a: number, b: number, c: number) => number;

/** For a kernel that reads 64 bits at a time. */
export function runKernel(kernel: Kernel, source: Source, done: number, count: number, a = 0, b = 0, c = 0): number {
  const shared = memory();
  const { cursor } = shared;
  if (source.pos === source.end) source.refill();
  if (source.words !== shared.words) source.moveInto(shared);
  cursor[0] = source.pos;
  cursor[1] = source.end;
  cursor[2] = source.narrow;
  const reached = kernel(done, count, a, b, c);
  source.pos = cursor[0];
  return reached;
}

/** For a kernel that reads 32 bits at a time. It settles the half-word that the kernel may leave. */
export function runKernelOnHalves(
  kernel: Kernel,
  source: Source,
  done: number,
  count: number,
  a = 0,
  b = 0,
  c = 0,
): number {
  if (source.hasHalf) return done;
  const reached = runKernel(kernel, source, done, count, a, b, c);
  if (source.narrow === 0 && reached > done) {
    source.hasHalf = (source.pos & 1) === 1;
    source.pos += source.pos & 1;
    source.half = source.words[source.pos - 1];
  }
  return reached;
}
