// What the shared methods need of a stream.
import type { Method } from '../call/method.js';
import type { UniformParts } from '../call/uniforms.js';
import type { PickParts } from '../picks/positions.js';
import type { ShuffleParts } from '../picks/shuffling.js';
import type { DirichletSampler } from '../vectors/dirichlet.js';
import type { MultinomialSampler } from '../vectors/multinomial.js';
import type { multivariateNormal } from '../vectors/multivariate-normal.js';
import type { DiscreteMethods } from './discrete.js';

type OfGenerator =
  `${'standardNormal' | 'standardGamma' | 'standardExponential'}32` | 'inverseExponential' | 'inverseExponential32';

/** A law for each distribution of single numbers, and those that only a Generator has. */
export type Methods = Readonly<
  Record<Exclude<keyof DiscreteMethods, 'api'>, Method> & Partial<Record<OfGenerator, Method>>
>;

export type DrawerTable = UniformParts &
  PickParts &
  ShuffleParts &
  Parameters<typeof multivariateNormal>[1] & {
    readonly dirichlet: DirichletSampler;
    readonly multinomial: MultinomialSampler;
    wordsForBytes(length: number): number;
  };
