import { defineConfig } from 'vitest/config';
import everyday from './vitest.config.js';

/** Tests that need more than Node: the npm registry, browsers, Redis, or Python with NumPy. */
export default defineConfig({
  test: {
    ...everyday.test,
    include: ['tools/*/system/*.test.ts'],
    typecheck: { enabled: false },
    testTimeout: 900_000,
    hookTimeout: 900_000,
    fileParallelism: false,
  },
});
