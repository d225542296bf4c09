import { createWriteStream, existsSync, realpathSync, statSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

type Chunks = Iterable<string | Uint8Array>;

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

/** A file that exists is replaced only once all of the new one has been written. */
export async function save(chunks: Chunks, path: string): Promise<void> {
  const existing = existsSync(path) ? statSync(path) : undefined;
  if (existing && !existing.isFile()) return pipeline(source(chunks), createWriteStream(path));
  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  try {
    await pipeline(source(chunks), createWriteStream(draft, { mode: existing?.mode }));
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new Error((error as Error).message.replaceAll(draft, path));
  }
}
