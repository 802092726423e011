import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildFresh } from '../../scripts/bundle/fresh.js';
import { browserPath } from './browser.js';
import { installNode } from './node-versions.js';

/** Whether any of these tests imports this file of ours, however indirectly. */
function need(tests: string[], name: string) {
  const files = new Set(tests);
  for (const file of files) {
    if (!file.includes('__tests__') || !existsSync(file)) continue;
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.[jt]s'/g)) {
      files.add(join(dirname(file), `${path}.ts`));
    }
  }
  return files.has(join(import.meta.dirname, name));
}

export default async function setup(project: TestProject) {
  const prepare = async (tests: string[]) => {
    // The packaged browser is unpacked once, here, and not by several tests at a time.
    if (need(tests, 'browser.ts')) await browserPath();
    if (!need(tests, 'bundle.ts')) return;
    buildFresh();
    installNode(20);
    installNode(24);
  };
  await prepare(project.vitest.state.getPaths());
  project.onTestsRerun((specs) => prepare(specs.map((spec) => spec.moduleId)));
}
