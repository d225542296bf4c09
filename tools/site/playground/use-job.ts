import { onUnmounted, type ShallowRef, shallowRef, watchEffect } from 'vue';
import type { Jobs } from './worker.js';

export interface JobState<Output> {
  readonly busy: boolean;
  readonly output?: Output;
  readonly error?: string;
}

/** Waits this many milliseconds for more typing. */
const PAUSE = 150;

/** Runs a job in a worker whenever its input changes, and drops one that is still running. No input means no job. */
export function useJob<Job extends keyof Jobs>(
  job: Job,
  inputOf: () => Parameters<Jobs[Job]>[0] | undefined,
): ShallowRef<JobState<ReturnType<Jobs[Job]>>> {
  const state = shallowRef<JobState<ReturnType<Jobs[Job]>>>({ busy: false });
  let output: ReturnType<Jobs[Job]> | undefined;
  let worker: Worker | undefined;
  let running = false;

  function stop(): void {
    worker?.terminate();
    [worker, running] = [undefined, false];
  }

  function start(input: unknown): void {
    worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => {
      [output, running] = [data.output, false];
      state.value = { busy: false, ...data };
    };
    worker.onerror = () => {
      stop();
      state.value = { busy: false, error: 'The worker stopped. Try a smaller size, or load the page again.' };
    };
    running = true;
    worker.postMessage({ job, input });
  }

  watchEffect((onCleanup) => {
    const input = inputOf();
    if (running) stop();
    if (input === undefined) output = undefined;
    state.value = { busy: input !== undefined, output };
    const timer = input === undefined ? undefined : setTimeout(start, PAUSE, input);
    onCleanup(() => clearTimeout(timer));
  });
  onUnmounted(stop);
  return state;
}
