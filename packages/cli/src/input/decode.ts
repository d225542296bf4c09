// The one place where files and standard input become text.
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';

const BINARY: readonly [start: string, advice: string][] = [
  ['\x93NUMPY', 'a .npy file; convert it in Python with json.dump(np.load(path).tolist(), file)'],
  ['PK\x03\x04', 'a zip archive, such as .xlsx or .npz; save it as CSV or JSON'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook; save it as CSV'],
  ['\x1f\x8b', 'compressed; unpack it first'],
  ['\xff\xfe\0\0', 'in UTF-32; save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32; save it as UTF-8'],
];

let inputTaken = false;

/** What to call a path in a message. */
export function nameOf(path: string): string {
  return path === '-' ? 'standard input' : path;
}

export function readBytes(path: string): Promise<Buffer> {
  if (path !== '-') {
    return readFile(path).catch((error: Error) => {
      throw new Error(`cannot read ${path}: ${error.message.replace(/^\w+: |, \w+( '.*)?$/g, '')}`);
    });
  }
  if (inputTaken) throw new Error('only one argument can come from standard input; give the others as @file');
  inputTaken = true;
  return buffer(process.stdin);
}

/** UTF-16 shows by its byte-order mark, or else by the zero half of each ASCII character. */
function encodingOf(start: string, declared = 'utf-8'): string {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = start.split('\0').length - 1;
  if (zeros < start.length / 8 || declared !== 'utf-8') return declared;
  return start.indexOf('\0') % 2 ? 'utf-16le' : 'utf-16be';
}

export function decode(bytes: Buffer, path: string, declared?: string): string {
  const start = bytes.toString('latin1', 0, 256);
  const binary = BINARY.find(([mark]) => start.startsWith(mark));
  if (binary) throw new Error(`${nameOf(path)} is ${binary[1]}`);
  const decoder = new TextDecoder(encodingOf(start, declared), { fatal: true });
  let text: string;
  try {
    // Without `stream`, some releases of Node read windows-1252 as Latin-1.
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Error(
      `${nameOf(path)} is not valid ${decoder.encoding.toUpperCase()}; name its encoding, as in --encoding windows-1252`,
    );
  }
  if (text.includes('\0')) throw new Error(`${nameOf(path)} is not text: it has a NUL character`);
  // Old Windows programs end a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

export async function readText(path: string, encoding?: string): Promise<string> {
  return decode(await readBytes(path), path, encoding);
}
