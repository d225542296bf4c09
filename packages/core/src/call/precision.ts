// Runs the calls that a Generator has in single precision too.
import { type Call, isBag, readCall, readWord, type Source } from '@samestream/runtime/internal';
import { type Method, UNIVARIATE_OPTIONS } from './method.js';

function run(call: Call, double: Method, single: Method, source: Source): unknown {
  const dtype = readWord(call.method, 'dtype', call.options.dtype, ['float64', 'float32']);
  return (dtype === 'float32' ? single : double).run(call, source, dtype);
}

/** `single` is absent from a stream that has no single precision. */
export function drawInPrecision(
  double: Method,
  single: Method | undefined,
  source: Source,
  ...args: unknown[]
): unknown {
  if (!single || !args.some(isBag)) return double.call(source, ...args);
  return run(readCall(double.name, args, double.signature.parameters, UNIVARIATE_OPTIONS), double, single, source);
}

interface Exponentials {
  readonly standardExponential: Method;
  readonly standardExponential32?: Method;
  readonly inverseExponential?: Method;
  readonly inverseExponential32?: Method;
}

/** A stream that has both algorithms takes the option `method`, which chooses between them. */
export function drawExponential(methods: Exponentials, source: Source, ...args: unknown[]): unknown {
  const { standardExponential, standardExponential32, inverseExponential, inverseExponential32 } = methods;
  if (!standardExponential32 || !inverseExponential || !inverseExponential32 || !args.some(isBag)) {
    return standardExponential.call(source, ...args);
  }
  const call = readCall(standardExponential.name, args, [], [...UNIVARIATE_OPTIONS, 'method']);
  return readWord(call.method, 'method', call.options.method, ['zig', 'inv']) === 'inv'
    ? run(call, inverseExponential, inverseExponential32, source)
    : run(call, standardExponential, standardExponential32, source);
}
