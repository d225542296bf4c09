import type { Param, Scalar } from '@samestream/runtime';
import type { Source } from '@samestream/runtime/internal';
import { drawExponential, drawInPrecision } from '../call/precision.js';
import { drawUniforms } from '../call/uniforms.js';
import type {
  ApiName,
  Args,
  DrawArgs,
  GeneratorOnly,
  LeadingArgs,
  Matched,
  Precision,
  Receiver,
  SharedArgs,
} from '../types/arguments.js';
import type { ExponentialOptions } from '../types/distributions.js';
import type { Draws } from '../types/results.js';
import type { DrawerTable, Methods } from './table.js';

// Members that are not public are left out of the declarations. With them, a Readonly<Generator>, or a Generator from a
// second installed copy, would not be a Generator.

/** The standard variates of `Generator` and `RandomState`, which a `Generator` also has in single precision. */
export abstract class StandardMethods {
  /** Which class this is. */
  abstract readonly api: ApiName;
  /** @internal */
  protected abstract readonly methods: Methods;
  /** @internal */
  protected abstract readonly source: Source;
  /** @internal */
  protected abstract readonly table: DrawerTable;

  /**
   * Draws from the uniform distribution on [0, 1).
   *
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`, or `'float32'` on a
   * `Generator`).
   * @example
   * ```ts
   * defaultRng(42).random(); // 0.7739560485559633
   * new RandomState(42).random(2); // [0.3745401188473625, 0.9507143064099162]
   * ```
   */
  random<const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    ...args: DrawArgs<A, [], Precision<Api>>
  ): Draws<A, 0>;
  random<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  random<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  random<const A extends Args>(...args: SharedArgs<A, []>): Draws<A, 0>;
  random(...rest: unknown[]): unknown {
    return rest.length === 0 ? this.source.double() : drawUniforms('random', this.table, this.source, rest);
  }

  /**
   * Draws from the exponential distribution with mean 1.
   *
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`, or `'float32'` on a
   * `Generator`). A `Generator` also has `method`: `'zig'`, the default, or `'inv'`.
   * @example
   * ```ts
   * defaultRng(42).standardExponential(); // 2.4042086039659947
   * new RandomState(42).standardExponential(2); // [0.4692680899768591, 3.010121430917521]
   * ```
   */
  standardExponential<const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    ...args: DrawArgs<A, [], Precision<Api>, GeneratorOnly<Api, ExponentialOptions>>
  ): Draws<A, 0>;
  standardExponential<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  standardExponential<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  standardExponential<const A extends Args>(...args: SharedArgs<A, []>): Draws<A, 0>;
  standardExponential(...rest: unknown[]): unknown {
    const { standardExponential } = this.methods;
    if (rest.length === 0) return standardExponential.unchecked.draw(this.source);
    return drawExponential(this.methods, this.source, ...rest);
  }

  /**
   * Draws from the gamma distribution with scale 1.
   *
   * @param shape - The shape, k: 0 or more.
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`, or `'float32'` on a
   * `Generator`).
   * @example
   * ```ts
   * defaultRng(42).standardGamma(2); // 2.0918172704999494
   * new RandomState(42).standardGamma(2, 2); // [2.3936793898692366, 1.4944647302155876]
   * ```
   */
  standardGamma<const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    ...args: DrawArgs<A, [shape: Param], Precision<Api>>
  ): Draws<A, 1>;
  standardGamma<const A extends Args>(...args: LeadingArgs<A, [shape: Param]>): Draws<A, 1>;
  standardGamma<const A extends Args>(...args: SharedArgs<A, [shape: Param]>): Draws<A, 1>;
  standardGamma(shape: Param, ...rest: unknown[]): unknown {
    const { standardGamma } = this.methods;
    if (rest.length === 0 && standardGamma.takes(shape)) return standardGamma.unchecked.draw(this.source, shape);
    return drawInPrecision(standardGamma, this.methods.standardGamma32, this.source, shape, ...rest);
  }

  /**
   * Draws from the normal distribution with mean 0 and standard deviation 1.
   *
   * @param size - How many, a shape, or the options `size`, `out` and `dtype` (`'float64'`, or `'float32'` on a
   * `Generator`).
   * @example
   * ```ts
   * defaultRng(42).standardNormal(); // 0.30471707975443135
   * new RandomState(42).standardNormal(2); // [0.4967141530112327, -0.13826430117118466]
   * ```
   */
  standardNormal<const A extends Args, Api extends ApiName = 'Generator'>(
    this: Receiver<Api>,
    ...args: DrawArgs<A, [], Precision<Api>>
  ): Draws<A, 0>;
  standardNormal<const A extends Args>(...args: LeadingArgs<A, []>): Draws<A, 0>;
  standardNormal<const A extends Args>(...args: Matched<A, [size?: Scalar]>): Draws<A, 0>;
  standardNormal<const A extends Args>(...args: SharedArgs<A, []>): Draws<A, 0>;
  standardNormal(...rest: unknown[]): unknown {
    const { standardNormal } = this.methods;
    if (rest.length === 0) return standardNormal.unchecked.draw(this.source);
    return drawInPrecision(standardNormal, this.methods.standardNormal32, this.source, ...rest);
  }
}
