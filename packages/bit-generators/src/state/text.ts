// Turns a file into text, or says what else it is. Nothing in it is ever run or unpickled.
import { failure, typeName } from '@samestream/runtime/internal';

/** The most characters or bytes in a document, and the most values in one that is already parsed. */
export const MAX_SIZE = 0x1000000;

/** How each kind of file starts, even if it was decoded as text; its name; and how Python loads it. */
const FOREIGN: readonly [RegExp, string, string][] = [
  [/^.NUMPY/, 'a .npy file', 'numpy.load(FILE, allow_pickle=True)'],
  [/^PK[^ -~]/, 'a .npz or other zip file', 'dict(numpy.load(FILE, allow_pickle=True))'],
  [/^(?:[\x80\ufffd][^ -\uffff]|\([dl]p\d|\(?[VS]'?MT|\(X|[}\]]q|cnumpy)/, 'a pickle', "pickle.load(open(FILE, 'rb'))"],
  [/^(?:#[^\n]*\n|\s)*(?:---|%YAML|!!|-\s|[\w-]+:\s|{bit_generator: \w)/, 'YAML', 'yaml.unsafe_load(open(FILE))'],
];

/** Python that writes arrays, Generators, bit generators and RandomStates as JSON. */
const AS_JSON =
  "lambda x: x.tolist() if hasattr(x, 'tolist') else x.get_state() if hasattr(x, 'get_state') else getattr(x, 'bit_generator', x).state";

export function unreadable(method: string, message: string): Error {
  return failure('ERR_INVALID_STATE', method, message);
}

export function tooLarge(method: string): Error {
  return failure('ERR_TOO_LARGE', method, `a document must have at most ${MAX_SIZE} characters, bytes or values`);
}

function bytesOf(value: unknown): Uint8Array | undefined {
  if (/ArrayBuffer/.test(Object.prototype.toString.call(value))) return new Uint8Array(value as ArrayBuffer);
  if (!ArrayBuffer.isView(value) || (typeName(value) ?? 'Uint8Array') !== 'Uint8Array') return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** A state starts with ASCII, so without a byte-order mark a zero byte tells UTF-16 and its order. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes.subarray(0, MAX_SIZE));
}

/** The text of a string or of bytes, or undefined for any other value. */
export function textOf(method: string, given: unknown): string | undefined {
  const file = typeof given === 'string' ? given : bytesOf(given);
  if (file === undefined) return undefined;
  const text = typeof file === 'string' ? file : decode(file);
  const [, name, load] = FOREIGN.find(([start]) => start.test(text.slice(0, 4096))) ?? [];
  if (load) {
    const line = `import json, ${/\w+(?=\.)/.exec(load)}; print(json.dumps(${load}, default=${AS_JSON}))`;
    throw unreadable(method, `this is ${name}; if you trust it, convert it to JSON in Python: ${line}`);
  }
  if (file.length > MAX_SIZE) throw tooLarge(method);
  if (text.includes('\0')) {
    const isMisread = file === text && /^\W{0,2}(?:.?\0){2}/s.test(text);
    throw unreadable(method, isMisread ? 'this is UTF-16 read as UTF-8; pass the bytes' : 'this is binary, not text');
  }
  return text;
}
