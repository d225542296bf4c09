import fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 19937 });

// Large results start in memory that is not cleared. Here it is never zero, so an element left unwritten shows.
const { allocUnsafeSlow } = Buffer;
Buffer.allocUnsafeSlow = (bytes) => allocUnsafeSlow(bytes).fill(0x55);

expect.extend({
  /** The function throws a TypeError or a RangeError with this code, and a message that matches. */
  toRefuse(call, code, message = /./) {
    try {
      call();
    } catch (error) {
      const pass =
        (error instanceof TypeError || error instanceof RangeError) &&
        error.code === code &&
        message.test(error.message);
      return { pass, message: () => `expected ${code} matching ${message}, got ${error.code}: ${error}` };
    }
    return { pass: false, message: () => `expected ${code}, but nothing was thrown` };
  },
});
