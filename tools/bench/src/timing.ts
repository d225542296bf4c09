import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Bench } from 'tinybench';

/** Long enough for the heap to settle: the first few fresh arrays of a task each pay for new pages. */
const SECONDS = 0.5;

/** The median time of a task, in milliseconds. */
export function timeTask(task: () => unknown): number {
  const bench = new Bench({ time: 1000 * SECONDS, iterations: 3, warmupTime: 300, warmupIterations: 1, throws: true });
  const [{ result }] = bench.add('task', task).runSync();
  return result?.latency.p50 ?? NaN;
}

/** NumPy in a process of its own, which is idle while JavaScript is timed. */
export class NumpyTimer {
  private readonly child = spawn(
    'python3',
    [fileURLToPath(new URL('../python/timer.py', import.meta.url)), String(SECONDS)],
    {
      stdio: ['pipe', 'pipe', 'inherit'],
    },
  );
  private readonly lines = createInterface(this.child.stdout)[Symbol.asyncIterator]();
  readonly version = this.read();

  async time(expression: string): Promise<number> {
    await this.version;
    this.child.stdin.write(`${expression}\n`);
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
function ownLoop(body: string, draw: () => unknown): () => unknown {
  return new Function('draw', `return function loop${loops++}() { ${body} }`)(draw);
}

export function summing(count: number, draw: () => number): () => unknown {
  return ownLoop(`let sum = 0; for (let i = 0; i < ${count}; i++) sum += draw(); return sum;`, draw);
}

/** The bulk form of a library that has only scalar calls. */
export function filling(count: number, draw: () => number): () => unknown {
  return ownLoop(
    `const out = new Float64Array(${count}); for (let i = 0; i < ${count}; i++) out[i] = draw(); return out;`,
    draw,
  );
}
