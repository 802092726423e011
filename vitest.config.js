import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.ts'],
    // Most tests wait for a process or a socket, so no core is kept spare.
    maxWorkers: '100%',
    // The bundle is run as it is.
    server: { deps: { external: [/\.build\//] } },
    globalSetup: '__tests__/support/global-setup.ts',
    reporters: ['default', ['json', { outputFile: '.build/test-results.json' }]],
    // Only a guard against hangs: many tests start processes, on machines of any speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
