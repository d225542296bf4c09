import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts'],
    setupFiles: ['tools/build/test-setup.ts'],
    typecheck: {
      enabled: true,
      include: ['packages/*/test/*.test-d.ts'],
      tsconfig: 'packages/compat/test/tsconfig.json',
    },
    testTimeout: 120_000,
    // Built packages load natively, as they do for users.
    server: { deps: { external: [/\/(packages|tools)\/[^/]+\/dist\//] } },
  },
});
