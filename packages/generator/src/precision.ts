// Runs the calls that come in single precision too.
import { type Method, UNIVARIATE_OPTIONS } from '@samestream/core/internal';
import { readCall, readWord, type Source } from '@samestream/runtime/internal';

/** A law in double and in single precision. */
export type Precisions = readonly [float64: Method, float32: Method];

/** Given `inverted`, the call has the option `method` too, which chooses between the two pairs. */
export function drawInPrecision(
  usual: Precisions,
  source: Source,
  args: readonly unknown[],
  inverted?: Precisions,
): unknown {
  const [{ name, signature }] = usual;
  if (args.every((arg) => typeof arg !== 'object')) return usual[0].call(source, ...args);
  const call = readCall(
    name,
    args,
    signature.parameters,
    inverted ? [...UNIVARIATE_OPTIONS, 'method'] : UNIVARIATE_OPTIONS,
  );
  const dtype = readWord(name, 'dtype', call.options.dtype, ['float64', 'float32']);
  const pair = (readWord(name, 'method', call.options.method, ['zig', 'inv']) === 'inv' && inverted) || usual;
  return pair[dtype === 'float32' ? 1 : 0].run(call, source, dtype);
}
