import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['mutation.test.js'],
    // The file is plain JavaScript, and Vite would take seconds to transform it.
    server: { deps: { external: [/mutation\.test\.js/] } },
    testTimeout: 60_000,
  },
});
