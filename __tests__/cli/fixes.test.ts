import { expect, test } from 'vitest';
import type { Report } from '../../src/index.js';
import { node20, runCli } from '../support/bundle.js';
import { tempFolder } from '../support/folder.js';
import { serveModel } from '../support/model.js';
import { tempRepository } from '../support/repository.js';
import { siteFiles } from '../support/site.js';

test('on Node 20, the bundle reads git and asks a model', async () => {
  const link = '<a href="/pricng">Prices</a>';
  const repository = tempRepository({ 'Old.astro': link });
  repository.edit({ 'Nav.astro': link });
  const model = await serveModel(() => 'Anvils at Acme, priced by their weight');
  const { stdout } = await runCli(
    [
      ...['audit', tempFolder(siteFiles({ '/new': { title: null, body: link } }))],
      ...['--baseline', tempFolder(siteFiles({})), '--source', repository.folder],
      ...['--model', 'small', '--model-url', model.url, '--format', 'json'],
    ],
    { node: node20, env: { PATH: process.env.PATH!, CRAWLGATE_MODEL_KEY: 'sk-test-0123' } },
  );
  const { causes }: Report = JSON.parse(stdout);
  const fixes = Object.fromEntries(causes.map(({ rule, fix }) => [rule, fix]));
  expect(fixes['link-broken'].source).toEqual({ file: 'Nav.astro', line: 1 });
  expect(fixes['title-missing'].snippet).toBe(
    '<title>Anvils at Acme, priced by their weight</title>',
  );
  expect(model.requests[0].headers.authorization).toBe('Bearer sk-test-0123');
});
