// The regimes and their exact laws, as python/regimes.py wrote them.
import { readFileSync } from 'node:fs';

/** One number that is taken from each sample, and the probability of each cell in which it can fall. */
export interface Axis {
  /** The number is the sum of the components times these; a law of single numbers has none. */
  readonly weights?: number[];
  /** It is then divided by the sum of the components times these. */
  readonly over?: number[];
  /** A cell runs up to and including its edge. The last cell has none. */
  readonly edges: string[];
  readonly masses: number[];
}

export interface Regime {
  readonly name: string;
  readonly method: string;
  readonly args: unknown[];
  readonly options: Record<string, unknown>;
  readonly test: 'KS' | 'G';
  /** Independent of each other. */
  readonly axes: Axis[];
}

function revived(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(revived);
  return typeof value === 'string' ? BigInt(value) : value;
}

/** Large integers as short expressions. */
function written(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
  const size = Number(value);
  if (!(size >= 1e6 && size < 1e21)) return String(value);
  const rest = BigInt(value as number) - 2n ** BigInt(Math.round(Math.log2(size)));
  if (rest === 0n || rest === -1n) return `2^${Math.round(Math.log2(size))}${rest ? ' - 1' : ''}`;
  return size.toExponential().length < 9 ? size.toExponential().replace('+', '') : String(value);
}

export function readRegimes(): Regime[] {
  const lines = readFileSync(new URL('../data/laws.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => {
    const regime = JSON.parse(line) as Regime & { part: string };
    const args = revived(regime.args) as unknown[];
    const options = Object.entries(regime.options)
      .filter(([, value]) => value !== 'int64')
      .map(([key, value]) => `${key}: ${written(value)}`);
    const name = `${regime.method}(${[...args.map(written), ...options].join(', ')})${regime.part && `, ${regime.part}`}`;
    return { ...regime, name, args };
  });
}
