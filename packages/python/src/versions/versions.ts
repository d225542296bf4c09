import { invalid, once } from '@samestream/runtime/internal';
import { CHANGES, type PythonChange } from './changes.js';
import { NEWEST, type Rules } from './rules.js';

const VERSIONS = ['2.7', '3.6', '3.7', '3.8', '3.9', '3.10', '3.11', '3.12', '3.13', '3.14'];

/** It stays 3.14 when newer versions are added, so that no number changes. */
export const DEFAULT_VERSION = '3.14';

/** A version of Python that `Random` can follow. */
export interface PythonVersion {
  /** Such as `'3.12'`. */
  readonly version: string;
  /** The id of its stream, such as `'python-3.12'`. */
  readonly id: string;
  /** How it differs from the version before. With no changes, it gives the same numbers. */
  readonly changes: readonly PythonChange[];
}

/** A version, ready to draw with. */
export interface Stream {
  readonly version: string;
  readonly id: string;
  readonly rules: Rules;
}

const streams = /* @__PURE__ */ once((): Stream[] =>
  VERSIONS.map((version, at) => {
    const later = CHANGES.filter(({ since }) => VERSIONS.indexOf(since) > at);
    const rules: Rules = Object.assign({}, NEWEST, ...later.reverse().map(({ before }) => before));
    return { version, id: `python-${version}`, rules };
  }),
);

/**
 * Lists the versions of Python that `Random` can follow, oldest first.
 *
 * @example
 * ```ts
 * versions()[0].id; // 'python-2.7'
 * ```
 */
export function versions(): PythonVersion[] {
  return streams().map(({ version, id }) => {
    const own = CHANGES.filter(({ since }) => since === version);
    return {
      version,
      id,
      changes: own.map(({ before: _, ...change }) => ({ ...change, methods: [...change.methods] })),
    };
  });
}

export function readStream(method: string, name: string, value: unknown): Stream {
  if (typeof value !== 'string') throw invalid('ERR_INVALID_TYPE', method, name, "be text, such as '3.10'", value);
  const stream = streams().find(({ version, id }) => value === version || value === id);
  if (!stream) throw invalid('ERR_UNKNOWN_STREAM', method, name, `be one of ${VERSIONS.join(', ')}`, value);
  return stream;
}
