// Prints the counts of the last test run. A file that could not be loaded counts as one failure.

import { existsSync, readFileSync } from 'node:fs';

const results = new URL('../.build/test-results.json', import.meta.url);

if (existsSync(results)) {
  const { numPassedTests, numFailedTests, testResults } = JSON.parse(readFileSync(results, 'utf8'));
  const brokenFiles = testResults.filter(
    (file) =>
      file.status === 'failed' && file.assertionResults.every((test) => test.status !== 'failed'),
  );
  console.log(`${numPassedTests} passed, ${numFailedTests + brokenFiles.length} failed`);
} else {
  console.log('The tests did not run.\n0 passed, 0 failed');
  process.exitCode = 1;
}
