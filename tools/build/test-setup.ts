import fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 19937 });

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
