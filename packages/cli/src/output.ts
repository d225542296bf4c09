import { createWriteStream, existsSync, openSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

export type Chunks = Iterable<string | Uint8Array>;

function source(chunks: Chunks): Readable {
  return Readable.from(chunks, { highWaterMark: 1 });
}

export async function print(chunks: Chunks): Promise<void> {
  await pipeline(source(chunks), process.stdout, { end: false });
}

export function printLines(lines: readonly string[]): Promise<void> {
  return print([`${lines.join('\n')}\n`]);
}

export function printJson(value: unknown): Promise<void> {
  return printLines([JSON.stringify(value, undefined, 2)]);
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A file that exists is replaced only once all of the new one has been written. An interruption leaves no draft. */
export async function save(chunks: Chunks, path: string): Promise<void> {
  if (path === '-') return print(chunks);
  const existing = existsSync(path) ? statSync(path) : undefined;
  if (existing && !existing.isFile()) return pipeline(source(chunks), createWriteStream(path));
  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  const tidy = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupted);
    if (existsSync(draft)) rmSync(draft);
  };
  const interrupted = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupted);
  try {
    await pipeline(source(chunks), createWriteStream(draft, { fd: openSync(draft, 'w', existing?.mode) }));
    renameSync(draft, target);
  } catch (error) {
    throw new Error((error as Error).message.replaceAll(draft, path));
  } finally {
    tidy();
  }
}
