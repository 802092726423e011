import { expect, test } from 'vitest';
import { siteNames } from '../../src/action/names.js';

test('a plain name is kept as it is', () => {
  expect(siteNames('docs')).toMatchObject({
    baselineArtifact: 'crawlgate-baseline-docs',
    reportArtifact: 'crawlgate-report-docs',
    marker: '<!-- crawlgate-docs -->',
    statusContext: 'crawlgate/docs',
  });
});

test('any name is safe to use, and distinct from the others', () => {
  const names = ['', 'apps/docs', 'apps-docs', 'Apps-Docs', '-->', '日本', '中文', 'x'.repeat(300)];
  const artifacts = names.map((name) => siteNames(name).baselineArtifact);
  expect(new Set(artifacts).size).toBe(names.length);
  for (const artifact of artifacts) expect(artifact).toMatch(/^[a-z0-9-]{1,100}$/);
});
