// Stryker starts the tests again for each mutant. Loading 500 modules would take most of that time,
// so this joins the tests and the source code into one file.

import { writeFileSync } from 'node:fs';
import { build } from 'rolldown';

/** The quickest come first, because the first failure ends a mutant's run. */
const TESTS = [
  'crawl/fetch/request-headers',
  'compare/accept',
  'compare/gate-reasons',
  'compare/score',
  'compare/comparability',
  'compare/inheritance',
  'compare/outcomes',
  'compare/gate',
  'compare/states',
  'compare/ledger',
  'compare/signals',
  'compare/baseline-reach',
];

writeFileSync('suite.js', TESTS.map((name) => `import './__tests__/${name}.test.ts';`).join('\n'));
await build({
  input: 'suite.js',
  platform: 'node',
  external: /^(?:vitest|undici|puppeteer-core|libsql)\b/,
  output: { file: 'mutation.test.js', codeSplitting: false },
});
