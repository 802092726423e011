// `npm run mutate`. CONTRIBUTING.md says what it is for.

export default {
  mutate: [
    'src/compare/{states,inheritance,accept,ledger,score,gate}.ts',
    'src/site/{page-outcome,replacement}.ts',
    'src/crawl/fetch/request-headers.ts',
  ],
  buildCommand: 'node scripts/mutation-suite.js',
  testRunner: 'vitest',
  vitest: { configFile: 'scripts/mutation-vitest.config.js', related: false },
  ignorePatterns: ['.build', 'dist', 'docs'],
  tempDirName: '.build/stryker',
  concurrency: 2,
  timeoutMS: 30_000,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  htmlReporter: { fileName: '.build/mutation.html' },
  jsonReporter: { fileName: '.build/mutation.json' },
  thresholds: { high: 90, low: 85, break: 85 },
};
