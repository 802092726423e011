import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/rules/catalogue.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { testRule } from '../../src/testing/rule-tester.js';

test.concurrent.each(CATALOGUE)('$id behaves as its examples say', (rule) => testRule(rule));

test('a site without problems has no findings', async () => {
  const report = await auditExample({ site: { '/about': {}, '/blog/first': {} } });
  expect(report.findings).toEqual([]);
  expect(report.score).toBe(100);
});

test('each rule is in a file named after its id, in the folder of its category', () => {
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
