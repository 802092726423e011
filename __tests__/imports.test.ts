// The linter checks the direction of imports between folders. This finds cycles inside a folder too.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

function importsOf(file: string) {
  const paths = readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']*)\.js'/g);
  return Array.from(paths, ([, path]) => join(dirname(file), `${path}.ts`));
}

test('no file in src/ imports itself, however indirectly', () => {
  const cycles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, above: string[]) => {
    if (above.includes(file)) cycles.push([...above.slice(above.indexOf(file)), file].join(' → '));
    if (done.has(file)) return;
    done.add(file);
    for (const next of importsOf(file)) visit(next, [...above, file]);
  };
  const files = readdirSync('src', { recursive: true }).map((name) => join('src', String(name)));
  for (const file of files.filter((name) => name.endsWith('.ts'))) visit(file, []);
  expect(done.size).toBeGreaterThan(400);
  expect(cycles).toEqual([]);
});
