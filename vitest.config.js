import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { unitTests } from './__tests__/support/imports.js';

export default defineConfig(({ mode }) => ({
  test: {
    include:
      mode === 'unit' ? unitTests() : [`__tests__/**/*.${mode === 'hosts' ? 'peer' : 'test'}.ts`],
    // Many tests wait for a process or a socket. One more worker than cores uses that time.
    maxWorkers: availableParallelism() + (mode === 'unit' ? 0 : 1),
    // Test files share their imports, which take longer to load than most tests take to run.
    isolate: false,
    // With the default size, tests spend a tenth of their time on garbage collection.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
    // Tests run the bundle as it is, without Vite's transforms.
    server: { deps: { external: [/\.build\//] } },
    globalSetup: '__tests__/support/global-setup.ts',
    setupFiles: '__tests__/support/file-setup.ts',
    reporters: ['default', ['json', { outputFile: '.build/test-results.json' }]],
    // This only guards against hangs. Many tests start processes, on machines of any speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}));
