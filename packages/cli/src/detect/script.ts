// Writes the probe as a Python program, and reads what that prints.
import { createHash } from 'node:crypto';
import type { Probe } from './probes.js';

/**
 * The values of a call and then one uniform, which shows where the call left the stream; `['refused']` for bad
 * arguments; or null if that NumPy lacks the call, or its integers are too small for it.
 */
export type Outcome = readonly string[] | null;

export interface Report {
  readonly numpy: string;
  readonly outcomes: readonly Outcome[];
}

export const REFUSED = 'refused';

/** Ties a report to the calls that it answers. */
function stampOf(probes: readonly Probe[]): string {
  const calls = probes.map(({ python }) => python).join();
  return createHash('sha256').update(calls).digest('hex').slice(0, 8);
}

/** It runs on Python 2.7 too, and leaves nothing behind in a notebook but one function. */
export function scriptOf(probes: readonly Probe[]): string {
  return `# Prints one line for "samestream detect --from FILE". It changes no file and no seed.
def samestream_probe():
    import json, warnings
    import numpy as np

    calls = [
${probes.map(({ python }) => `        ("${python.join('", "')}"),`).join('\n')}
    ]
    def outcome(maker, call):
        try:
            rng = eval(maker, vars(np.random).copy())
        except (TypeError, ValueError):
            return "${REFUSED}"
        except NameError:
            return None
        try:
            drawn = eval("rng." + call, {"np": np, "rng": rng})
        except ValueError:
            return "${REFUSED}"
        except (AttributeError, TypeError, OverflowError):
            return None
        values = [] if drawn is None else np.ravel(drawn).tolist()
        return " ".join(repr(value).rstrip("L") for value in values + [float(rng.uniform())])

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        outcomes = [outcome(*call) for call in calls]
    print('{"samestream": "${stampOf(probes)}", "numpy": "%s", "outcomes": %s}' % (np.__version__, json.dumps(outcomes)))

samestream_probe()
`;
}

function parsed(json: string): Record<string, unknown> {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}

/** The report may stand among other output, and may have been wrapped on its way. */
export function readReport(text: string, name: string, probes: readonly Probe[]): Report {
  const start = text.search(/\{\s*"samestream":/);
  if (start < 0 || text.includes('def samestream_probe'))
    throw new Error(`${name} has no output of the probe; run the program that "samestream detect --script" prints`);
  const json = text.slice(start, text.indexOf('}', start) + 1);
  const { samestream, numpy, outcomes } = parsed(json.replace(/[\r\n]/g, ''));
  if (samestream !== undefined && samestream !== stampOf(probes))
    throw new Error(`${name} comes from the probe of another version of samestream; run this one's --script`);
  const whole =
    typeof numpy === 'string' &&
    /^[\w.+!-]+$/.test(numpy) &&
    Array.isArray(outcomes) &&
    outcomes.length === probes.length &&
    outcomes.every((outcome) => outcome === null || typeof outcome === 'string');
  if (!whole) throw new Error(`the probe's output in ${name} is cut short or damaged`);
  return { numpy, outcomes: outcomes.map((outcome: string | null) => outcome?.split(' ') ?? null) };
}
