import type { Source } from '@samestream/runtime/internal';
import { drawBytes } from '../integers/bytes.js';
import type { CommonTable } from '../samplers/table.js';
import { multivariateNormal } from '../vectors/multivariate-normal.js';
import { UNIVARIATE_NAMES, type UnivariateName } from './signatures.js';
import { univariate } from './univariate.js';

/**
 * What Generator and RandomState do alike. Here a method takes and gives `unknown`; the overloads that users see
 * are declared apart, in each package's interface.
 */
export abstract class Drawer<Table extends CommonTable> {
  static {
    for (const [index, name] of UNIVARIATE_NAMES.entries()) {
      const { [name]: value } = {
        [name](this: Drawer<CommonTable>, a: unknown, b: unknown, c: unknown, d: unknown, e: unknown): unknown {
          return univariate(this.table.methods[index], this.source, a, b, c, d, e);
        },
      };
      Object.defineProperty(Drawer.prototype, name, { value, writable: true, configurable: true });
    }
  }

  constructor(protected readonly table: Table) {}

  /** The words to draw from. */
  protected abstract get source(): Source;

  bytes(length: unknown): Uint8Array {
    return drawBytes(length, this.table.wordsForBytes, this.source);
  }

  multivariateNormal(...args: unknown[]): unknown {
    return multivariateNormal(args, this.table, this.source);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return String(this);
  }
}

/** The general way to call a distribution, for methods whose shortcut does not apply. */
export function drawNamed(
  name: UnivariateName,
  table: CommonTable,
  source: Source,
  a: unknown,
  b: unknown,
  c?: unknown,
  d?: unknown,
): unknown {
  return univariate(table.methods[UNIVARIATE_NAMES.indexOf(name)], source, a, b, c, d);
}
