// Finds the streams that give what a NumPy gave.
import { NdArray, pin, setWarningHandler, streams } from '@samestream/compat';
import type { NumpyApi, Probe } from './probes.js';
import { type Outcome, REFUSED, type Report } from './script.js';

export interface Verdict {
  /** The streams that agree in every call or, if there are none, in the most calls. Empty if that NumPy lacks the API. */
  readonly streams: readonly string[];
  /** The calls in which the last of them does not agree, in Python. */
  readonly differences: readonly string[];
}

export function outcomeUnder(stream: string, { make, draw }: Probe): string[] {
  try {
    const rng = make(pin(stream));
    const drawn = draw(rng) ?? [];
    const values = drawn instanceof NdArray ? drawn.data : typeof drawn === 'object' ? drawn : [drawn];
    return [...Array.from(values as ArrayLike<unknown>), rng.random()].map(String);
  } catch {
    return [REFUSED];
  }
}

function isSame(ours: string, theirs: string, approximate = false): boolean {
  if (/^-?\d+$/.test(theirs)) return ours === theirs;
  const [a, b] = [ours, theirs].map((text) => Number(text.replace(/inf$/, 'Infinity')));
  if (Number.isNaN(a)) return ours.toLowerCase() === theirs;
  return a === b || (approximate && Math.abs(a - b) <= 1e-9);
}

function agree(ours: readonly string[], theirs: Outcome, { approximate }: Probe): boolean {
  return !theirs || (ours.length === theirs.length && ours.every((value, i) => isSame(value, theirs[i], approximate)));
}

/** No Python has `corrected-1`, and NumPy 1.16 had no Generator. */
function candidates(api: NumpyApi): ReturnType<typeof streams> {
  return streams({ fma: true }).filter(
    ({ id }) => id.startsWith('numpy-') && !(api === 'Generator' && id.startsWith('numpy-1.16')),
  );
}

export function verdictOn(api: NumpyApi, probes: readonly Probe[], { outcomes }: Report): Verdict {
  const asked = probes.map((probe, i) => ({ probe, theirs: outcomes[i] })).filter(({ probe }) => probe.api === api);
  if (asked.every(({ theirs }) => theirs === null)) return { streams: [], differences: [] };
  // The probe calls faulty algorithms on purpose.
  setWarningHandler(() => undefined);
  const differing = new Map<string, string[]>();
  for (const { id, sameAs } of candidates(api)) {
    const known = sameAs.map((other) => differing.get(other)).find(Boolean);
    const failed = (): typeof asked =>
      asked.filter(({ probe, theirs }) => !agree(outcomeUnder(id, probe), theirs, probe));
    differing.set(id, known ?? failed().map(({ probe }) => probe.python.join('.')));
  }
  const fewest = Math.min(...[...differing.values()].map(({ length }) => length));
  const best = [...differing].filter(([, calls]) => calls.length === fewest);
  return { streams: best.map(([id]) => id), differences: best[best.length - 1][1] };
}
