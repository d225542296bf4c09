import type { DiscreteMethods } from '../methods/discrete.js';
import type { Drawer } from '../methods/drawer.js';

/** The distributions that `Generator` and `RandomState` both have, with different algorithms. */
export interface Distributions extends Pick<Drawer, Exclude<keyof DiscreteMethods, 'api'> | 'bytes' | 'dirichlet'> {}

/** The options of `multivariateNormal` that both classes have. */
export interface CovarianceOptions {
  /** What to do when `cov` is not symmetric positive-semidefinite. The default is `'warn'`. */
  checkValid?: 'warn' | 'raise' | 'ignore' | undefined;
  /** The tolerance of that check. The default is 1e-8. */
  tol?: number | undefined;
}

/** The option of a `Generator`'s `multivariateNormal`. */
export interface FactorOptions {
  /** How `cov` is factorised. The default is `'svd'`. */
  method?: 'svd' | 'eigh' | 'cholesky' | undefined;
}

/** The option of a `Generator`'s `standardExponential`. */
export interface ExponentialOptions {
  /** The ziggurat, `'zig'`, which is the default, or inversion, `'inv'`. */
  method?: 'zig' | 'inv' | undefined;
}
