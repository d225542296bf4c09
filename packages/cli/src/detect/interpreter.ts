// Runs a program in the user's Python, with no shell.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';

/** A path may hold spaces. Anything else is a program and its arguments, such as `uv run python`. */
function wordsOf(command: string): string[] {
  if (existsSync(command)) return [command];
  const words = command.match(/"[^"]*"|'[^']*'|\S+/g) ?? [];
  if (words.length === 0) throw new Error('--python needs a command');
  return words.map((word) => word.replace(/^(["'])(.*)\1$/, '$2'));
}

/** What the program printed, or undefined if there is no such command. */
function runWith(command: string, program: string, seconds: number): Promise<string | undefined> {
  const [file, ...args] = wordsOf(command);
  return new Promise((resolve, reject) => {
    const options = { timeout: seconds * 1000, killSignal: 'SIGKILL' } as const;
    const child = execFile(file, [...args, '-'], options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      if (error.code === 'ENOENT') return resolve(undefined);
      const fail = (what: string): void => reject(new Error(`${command} ${what}`));
      if (typeof error.code === 'string') return fail(`could not be run (${error.code})`);
      if (error.killed) return fail(`did not answer within ${seconds} s; --timeout gives it longer`);
      if (/No module named '?numpy'?$/m.test(stderr)) return fail('has no NumPy; name another Python with --python');
      const lastLine = stderr.trim().split('\n').at(-1)?.slice(0, 200);
      return fail(`failed: ${lastLine || (error.signal ?? `exit code ${error.code}`)}`);
    });
    // If it ends without reading, its exit code says why.
    child.stdin?.on('error', () => undefined).end(program);
  });
}

export async function runPython(command: string | undefined, program: string, seconds: number): Promise<string> {
  const candidates = command === undefined ? ['python3', 'python'] : [command];
  for (const candidate of candidates) {
    const output = await runWith(candidate, program, seconds);
    if (output !== undefined) return output;
  }
  throw new Error(`${candidates.join(' or ')} was not found; name a Python with --python, or use --script and --from`);
}
