// The only place where the library draws, so that the page never freezes.
import { investigate } from '@samestream/compat';
import { draw } from './draw.js';

const JOBS = { draw, investigate };
export type Jobs = typeof JOBS;

self.onmessage = ({ data: { job, input } }: MessageEvent<{ job: keyof Jobs; input: never }>): void => {
  try {
    postMessage({ output: JOBS[job](input) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
