// The ids of the streams, and the ways to spell them.
import { failure, invalid, show } from '@samestream/runtime/internal';

/** The last patch of each series of NumPy. A new release is added here. */
const LAST_PATCH = {
  '1.16': 6,
  '1.17': 5,
  '1.18': 5,
  '1.19': 5,
  '1.20': 3,
  '1.21': 6,
  '1.22': 4,
  '1.23': 5,
  '1.24': 4,
  '1.25': 2,
  '1.26': 4,
  '2.0': 2,
  '2.1': 3,
  '2.2': 6,
  '2.3': 5,
  '2.4': 6,
  '2.5': 2,
};

/** What `numpy-X.Y` means, for ever: the last patch that was known when the series was added. Never edit an entry. */
const ALIASES = [
  '1.16.6',
  '1.17.5',
  '1.18.5',
  '1.19.5',
  '1.20.3',
  '1.21.6',
  '1.22.4',
  '1.23.5',
  '1.24.4',
  '1.25.2',
  '1.26.4',
  '2.0.2',
  '2.1.3',
  '2.2.6',
  '2.3.5',
  '2.4.6',
  '2.5.2',
];

export const CORRECTED = 'corrected-1';
/** The release that it corrects. It gains nothing from later ones. */
export const CORRECTED_BASE = 'numpy-2.5.2';

/** Oldest first. */
export const STREAM_IDS: readonly string[] = [
  ...Object.entries(LAST_PATCH)
    .flatMap(([series, last]) => Array.from({ length: last + 1 }, (_, patch) => `numpy-${series}.${patch}`))
    .slice(LAST_PATCH['1.16']),
  CORRECTED,
];

/** After a release, this names it as built by a compiler that fuses multiplications and additions. */
const FMA = '+fma';
/** The first release with wheels for Apple Silicon. */
export const FIRST_FUSED = `numpy-1.21.0${FMA}`;

export function isFused(id: string): boolean {
  return id.endsWith(FMA);
}

function unfused(id: string): string {
  return isFused(id) ? id.slice(0, -FMA.length) : id;
}

/** Oldest first. */
export const FUSED_IDS: readonly string[] = STREAM_IDS.filter(
  (id) => id !== CORRECTED && isAtLeast(id, FIRST_FUSED),
).map((id) => id + FMA);

/** Compares releases, however they were built. */
export function isAtLeast(id: string, other: string): boolean {
  return STREAM_IDS.indexOf(unfused(id)) >= STREAM_IDS.indexOf(unfused(other));
}

export function aliasOf(id: string): string | undefined {
  return ALIASES.includes(unfused(id).replace('numpy-', '')) ? id.replace(/\.\d+(?=\+|$)/, '') : undefined;
}

const SPELLING = /^(?:numpy(?:-|\s*(==)\s*))?(\d+\.\d+)(?:\.(\d+|\*))?$/i;

const LATER_RELEASE =
  '. Later releases of NumPy have not been recorded, so they have no pin; "samestream detect" finds one that matches yours';

export function resolveId(method: string, given: unknown): string {
  if (typeof given !== 'string')
    throw invalid('ERR_INVALID_TYPE', method, 'the stream', "be an id such as 'numpy-1.18'", given);
  if (isFused(given.trim().toLowerCase())) return resolveFused(method, given);
  const [, exactly, series, patch] = SPELLING.exec(given.trim()) ?? [];
  // To pip, numpy==1.18 is 1.18.0.
  const open = patch === '*' || (patch === undefined && !exactly);
  const id = series
    ? `numpy-${open ? ALIASES.find((alias) => alias.startsWith(`${series}.`)) : `${series}.${patch ?? 0}`}`
    : given.trim();
  if (STREAM_IDS.includes(id)) return id;
  const later =
    series && rank(`${series}.${patch ?? 0}`) > rank(STREAM_IDS[STREAM_IDS.indexOf(CORRECTED) - 1])
      ? LATER_RELEASE
      : '';
  throw failure(
    'ERR_UNKNOWN_STREAM',
    method,
    `unknown stream ${show(given)}; the nearest are ${nearest(given).join(', ')}${later}`,
  );
}

function resolveFused(method: string, given: string): string {
  const release = given.trim().slice(0, -FMA.length);
  const id = release.includes('+') ? given : resolveId(method, release) + FMA;
  if (FUSED_IDS.includes(id)) return id;
  throw failure(
    'ERR_UNKNOWN_STREAM',
    method,
    `unknown stream ${show(given)}; the fused streams are ${FIRST_FUSED} to ${FUSED_IDS.at(-1)}`,
  );
}

function rank(text: string): number {
  const [major = NaN, minor = 0, patch = 0] = (text.slice(0, 99).match(/\d+/g) ?? []).map(Number);
  return major * 1e6 + minor * 1e3 + patch;
}

function nearest(given: string): string[] {
  const releases = STREAM_IDS.filter((id) => id !== CORRECTED);
  if (/^\s*c/i.test(given) || Number.isNaN(rank(given))) return [CORRECTED, ...releases.slice(-1)];
  const distance = (id: string): number => Math.abs(rank(id) - rank(given));
  return releases.sort((a, b) => distance(a) - distance(b)).slice(0, 3);
}
