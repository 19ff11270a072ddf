import { defineConfig } from 'vitest/config';

// With the variable set, a rule's own error fails the test and is not swallowed.
const shared = { env: { NEXT_PAGES_ROUTER_DEBUG: '1' }, testTimeout: 120_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'main', include: ['tests/**/*.test.ts'], exclude: ['tests/next/**'] } },
      { test: { ...shared, name: 'next', include: ['tests/next/*.test.ts'], fileParallelism: false } },
    ],
  },
});
