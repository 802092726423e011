import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/rules/catalogue.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { testRule } from '../../src/testing/rule-tester.js';

test.each(CATALOGUE)('$id holds to its examples', (rule) => testRule(rule));

test('a sound site has no finding at all', async () => {
  const report = await auditExample({ site: { '/about': {}, '/blog/first': {} } });
  expect(report.findings).toEqual([]);
  expect(report.score).toBe(100);
});

test('each rule has a file of its name in the folder of its category', () => {
  const files = readdirSync('src/rules', { recursive: true }).map((file) =>
    String(file).replaceAll('\\', '/'),
  );
  expect(
    CATALOGUE.map(({ category, id }) => `${category}/${id}.ts`).filter(
      (file) => !files.includes(file),
    ),
  ).toEqual([]);
  expect(new Set(CATALOGUE.map(({ id }) => id)).size).toBe(CATALOGUE.length);
});
