import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildFresh } from '../../scripts/bundle/fresh.js';
import { installNode } from './node-versions.js';

/** Whether any of these tests imports ./bundle.ts, however indirectly. */
function needBundle(tests: string[]) {
  const files = new Set(tests);
  for (const file of files) {
    if (!file.includes('__tests__') || !existsSync(file)) continue;
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.[jt]s'/g)) {
      files.add(join(dirname(file), `${path}.ts`));
    }
  }
  return files.has(join(import.meta.dirname, 'bundle.ts'));
}

export default function setup(project: TestProject) {
  const prepare = (tests: string[]) => {
    if (!needBundle(tests)) return;
    buildFresh();
    installNode(20);
    installNode(24);
  };
  prepare(project.vitest.state.getPaths());
  project.onTestsRerun((specs) => prepare(specs.map((spec) => spec.moduleId)));
}
