import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Bench } from 'tinybench';

/** The median time of a task over so many seconds, in milliseconds. */
export function timeTask(task: () => unknown, seconds: number): number {
  const bench = new Bench({ time: 1000 * seconds, iterations: 2, warmup: false, throws: true });
  const [{ result }] = bench.add('task', task).runSync();
  return result?.latency.p50 ?? NaN;
}

export function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/** Python in a process of its own, which is idle while JavaScript is timed. */
export class PythonTimer {
  private readonly child = spawn('python3', [fileURLToPath(new URL('../python/timer.py', import.meta.url))], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  private readonly lines = createInterface(this.child.stdout)[Symbol.asyncIterator]();
  readonly versions = this.read();

  /** `expression` gives a function, which one run calls `calls` times. */
  async time(expression: string, calls: number, seconds: number): Promise<number> {
    await this.versions;
    this.child.stdin.write(`${JSON.stringify([expression, calls, seconds])}\n`);
    return Number(await this.read());
  }

  close(): void {
    this.child.stdin.end();
  }

  private async read(): Promise<string> {
    const { done, value } = await this.lines.next();
    if (done) throw new Error('The benchmark needs python3 with NumPy.');
    return value;
  }
}

let loops = 0;

/** Compiles a loop afresh, so that each has a call site of its own, as it would in a user's program. */
export function ownLoop(calls: number, call: string, names: Record<string, unknown>): () => unknown {
  const body = `let sum = 0, last; for (let i = 0; i < ${calls}; i++) ${call}; return last ?? sum;`;
  return new Function(...Object.keys(names), `return function loop${loops++}() { ${body} }`)(...Object.values(names));
}
