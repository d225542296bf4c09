import type { Source } from '@samestream/runtime/internal';
import { drawBytes } from '../integers/bytes.js';
import { multivariateNormal } from '../vectors/multivariate-normal.js';
import type { Method } from './method.js';

const NAMES =
  'standardNormal standardExponential standardCauchy standardGamma beta chisquare exponential f gamma gumbel laplace logistic lognormal noncentralChisquare noncentralF normal pareto power rayleigh standardT triangular uniform vonmises wald weibull binomial geometric hypergeometric logseries negativeBinomial poisson zipf';

type CommonTable = Parameters<typeof multivariateNormal>[1] & {
  readonly methods: Readonly<Record<string, Method>>;
  wordsForBytes(length: number): number;
};

/**
 * What Generator and RandomState do alike. Here a method takes and gives `unknown`; the overloads that users see
 * are declared apart, in each package's interface.
 */
export abstract class Drawer<Table extends CommonTable> {
  static {
    for (const name of NAMES.split(' ')) {
      const { [name]: value } = {
        [name](this: Drawer<CommonTable>, a: unknown, b: unknown, c: unknown, d: unknown, e: unknown): unknown {
          return this.table.methods[name].call(this.source, a, b, c, d, e);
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
