import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.ts'],
    globalSetup: '__tests__/support/global-setup.ts',
    reporters: ['default', ['json', { outputFile: '.build/test-results.json' }]],
    // Only a guard against hangs: many tests start processes, on machines of any speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
