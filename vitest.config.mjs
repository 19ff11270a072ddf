import { defineConfig } from 'vitest/config';

const project = (name, test) => ({
  test: {
    name,
    // With the variable set, a rule's own error fails the test and is not swallowed.
    env: { NEXT_PAGES_ROUTER_DEBUG: '1' },
    testTimeout: 180_000,
    hookTimeout: 600_000,
    ...test,
  },
});

export default defineConfig({
  test: {
    projects: [
      project('main', {
        include: ['tests/**/*.test.ts'],
        exclude: ['tests/{installed,next}/**'],
        maxWorkers: '100%',
      }),
      project('installed', {
        include: ['tests/installed/*.test.ts'],
        globalSetup: 'tests/installed/install.ts',
      }),
      project('next', { include: ['tests/next/*.test.ts'], fileParallelism: false }),
      project('next14', {
        include: ['tests/next/*.test.ts'],
        fileParallelism: false,
        globalSetup: 'tests/next/install-14.ts',
      }),
    ],
  },
});
