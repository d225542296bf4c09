// Makes the generator of a run: from a seed, from a saved state, or from the system's entropy.
import { randomBytes } from 'node:crypto';
import { parseNumpyState } from '@samestream/bit-generators';
import { pin, restore } from '@samestream/compat';
import { Random } from '@samestream/python';
import { BIT_GENERATORS, type CallFlags, readSeed } from './call-options.js';
import { nameOf, readText } from './input/decode.js';
import type { Api } from './methods.js';
import { isPythonStream, LATEST } from './streams.js';

export interface GeneratorFlags extends CallFlags {
  stream?: string;
  legacy?: boolean;
  state?: string;
}

export interface Start {
  readonly api: Api;
  readonly rng: { clone(): object };
}

/** RandomState's own seeding takes 32 bits. */
export function freshSeed({ legacy, bitGenerator }: GeneratorFlags): string {
  return String(BigInt(`0x${randomBytes(legacy && !bitGenerator ? 4 : 16).toString('hex')}`));
}

export function fromSeed(text: string, { stream = LATEST, legacy, bitGenerator }: GeneratorFlags): Start {
  if (isPythonStream(stream)) {
    if (legacy || bitGenerator) throw new Error(`--legacy and --bit-generator are for NumPy, not ${stream}`);
    return { api: 'Random', rng: new Random(readSeed(text, true) as string, { version: stream }) };
  }
  const np = pin(stream);
  const seed = readSeed(text) as number;
  const source = (bitGenerator ? new np[bitGenerator](seed) : seed) as number;
  return legacy
    ? { api: 'RandomState', rng: new np.RandomState(source) }
    : { api: 'Generator', rng: np.defaultRng(source) };
}

/** A snapshot names its stream and its class, and flags may only agree with it. */
function fromSnapshot(text: string, { stream, legacy }: GeneratorFlags): Start {
  const rng = /"stream"\s*:\s*"python/.test(text) ? Random.fromJSON(text) : restore(text);
  const api = rng instanceof Random ? 'Random' : 'randint' in rng ? 'RandomState' : 'Generator';
  if (stream !== undefined && (isPythonStream(stream) ? stream : pin(stream).id) !== rng.stream)
    throw new Error(`it was saved under ${rng.stream}; leave out --stream`);
  if (legacy && api !== 'RandomState') throw new Error(`it holds a ${api}; leave out --legacy`);
  return { api, rng };
}

/** A state from Python names no stream. That of a RandomState is a tuple, or has a cached normal. */
function fromPythonState(text: string, { stream = LATEST, legacy }: GeneratorFlags): Start {
  if (isPythonStream(stream)) {
    const rng = new Random(0, { version: stream });
    rng.setstate(text);
    return { api: 'Random', rng };
  }
  const np = pin(stream);
  const bits = new np[BIT_GENERATORS.find((name) => text.includes(name)) ?? 'PCG64']();
  if (legacy || /has_gauss|[[(]\s*["']MT19937/.test(text)) {
    const rng = new np.RandomState(bits);
    rng.setState(text);
    return { api: 'RandomState', rng };
  }
  return { api: 'Generator', rng: new np.Generator(Object.assign(bits, { state: parseNumpyState(text).state })) };
}

export async function fromState(path: string, flags: GeneratorFlags): Promise<Start> {
  const text = await readText(path);
  try {
    return /"stream"\s*:/.test(text) ? fromSnapshot(text, flags) : fromPythonState(text, flags);
  } catch (error) {
    throw new Error(`${nameOf(path)}: ${(error as Error).message}`);
  }
}
