import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audit } from '../../../src/index.js';
import { diffOf, errors, NO_DIFF, paths, regressions } from '../../support/findings.js';
import { tempFolder } from '../../support/folder.js';
import { serveSite, siteFiles } from '../../support/site.js';

const links = (...hrefs: string[]) => ({
  body: hrefs.map((href) => `<a href="${href}">To ${href}</a>`).join(''),
});
const broken = (report: Awaited<ReturnType<typeof audit>>) =>
  report.findings.filter(({ rule }) => rule === 'link-broken').map(({ subject }) => subject);

test('serves index files and clean URLs, by exact case', async () => {
  const site = {
    '/': links('/docs', '/about.html', '/About', '/caf%C3%A9/'),
    '/docs/': {},
    '/about': {},
    '/caf%C3%A9/': {},
  };
  const report = await audit({ directory: tempFolder(siteFiles(site)) });
  expect(broken(report)).toEqual(['/About']);
  expect(report.pages.find(({ path }) => path === '/docs')?.status).toBe(301);
});

test('finds pages that nothing links to, but no error pages, verification files or fragments', async () => {
  const directory = tempFolder({
    ...siteFiles({
      '/hidden/': { linked: false, listed: false },
      '/lost': { linked: false, listed: false },
    }),
    'items/404.html': '<title>Item 404</title>',
    '404.html': '<html><body>Not found',
    'google0123456789abcdef.html': '<html>google-site-verification',
    'partials/menu.html': '<ul><li>One</li></ul>',
  });
  expect(paths(await audit({ directory }))).toEqual(['/', '/hidden/', '/items/404.html', '/lost']);
});

test('applies _redirects, where a file wins unless the rule is forced', async () => {
  const site = {
    '/': links('/old', '/news/2020/a', '/kept', '/forced', '/app/x', '/retired'),
    '/new': {},
    '/blog/a': {},
    '/kept': {},
    '/forced': { listed: false },
  };
  const rules =
    '# moved\r\n/old /new\r\n/news/:year/*  /blog/:splat  308\r\n/kept /new\r\n/forced /new 301!\r\n/app/* /new.html 200\r\n/retired /new 410\r\n';
  const report = await audit({ directory: tempFolder({ ...siteFiles(site), _redirects: rules }) });
  const statuses = Object.fromEntries(report.pages.map(({ path, status }) => [path, status]));
  expect(statuses).toMatchObject({
    '/old': 301,
    '/news/2020/a': 308,
    '/kept': 200,
    '/forced': 301,
    '/app/x': 200,
    '/retired': 410,
  });
  expect(broken(report)).toEqual(['/retired']);
});

test('applies vercel.json', async () => {
  const vercel = {
    cleanUrls: true,
    redirects: [
      { source: '/news/:slug*', destination: '/blog/:slug*' },
      { source: '/sale', destination: '/blog/a', permanent: false },
      { source: '/blog/a', destination: '/login', has: [{ type: 'cookie', key: 'x' }] },
    ],
  };
  const site = { '/': links('/news/a', '/sale', '/blog/a.html'), '/blog/a': {} };
  const directory = tempFolder({
    ...siteFiles(site),
    'vercel.json': `\uFEFF${JSON.stringify(vercel)}`,
  });
  const statuses = Object.fromEntries(
    (await audit({ directory })).pages.map(({ path, status }) => [path, status]),
  );
  expect(statuses).toEqual({
    '/': 200,
    '/news/a': 308,
    '/sale': 307,
    '/blog/a.html': 308,
    '/blog/a': 200,
  });
});

test('names a vercel.json that cannot be read', async () => {
  const directory = tempFolder({ ...siteFiles({}), 'vercel.json': '{' });
  await expect(audit({ directory })).rejects.toThrow('vercel.json cannot be read');
});

test('a page that moved with a redirect is not a regression', async () => {
  const baseline = tempFolder(siteFiles({ '/old/': {} }));
  const directory = tempFolder({ ...siteFiles({ '/new/': {} }), _redirects: '/old /new/' });
  expect(regressions(await audit({ directory, baseline }))).toEqual([]);
});

test('reads nothing outside the directory', async () => {
  const outer = tempFolder({
    'secret.html': '<title>Secret</title>',
    ...prefixed('site/', siteFiles({ '/': links('/..%2Fsecret.html', '/link.html') })),
  });
  symlinkSync(join(outer, 'secret.html'), join(outer, 'site/link.html'));
  const report = await audit({ directory: join(outer, 'site') });
  expect(broken(report)).toEqual(['/..%2Fsecret.html', '/link.html']);
  expect(JSON.stringify(report)).not.toContain('Secret');
});

test('a site built for a base path is audited below it', async () => {
  const directory = tempFolder(siteFiles({ '/guide/': {} }, 'https://acme.example/docs/'));
  const report = await audit({ directory });
  expect(report.site.siteUrl).toBe('https://acme.example/docs/');
  expect(paths(report)).toEqual(['/', '/guide/']);
  expect(errors(report)).toEqual([]);
});

test('links that lose the base path fail the gate', async () => {
  const published = 'https://acme.example/docs/';
  const baseline = tempFolder(siteFiles({ '/guide/': {} }, published));
  const files = Object.entries(siteFiles({ '/guide/': {} }, published));
  const directory = tempFolder(
    Object.fromEntries(
      files.map(([name, body]) => [
        name,
        name.endsWith('.html') ? String(body).replaceAll('<a href="/docs/', '<a href="/') : body,
      ]),
    ),
  );
  const report = await audit({ directory, baseline });
  expect(report.causes[0]).toMatchObject({
    title: 'Link has lost the base path `/docs/`',
    state: 'new',
    pageCount: 2,
  });
});

test('gives the same result as the site on a server', async () => {
  const site = { '/a/': { description: null }, '/b': links('/gone') };
  const report = await audit({
    directory: tempFolder(siteFiles(site)),
    baseline: (await serveSite(site)).url,
  });
  expect(diffOf(report)).toEqual(NO_DIFF);
});

test('needs no page at the root, and at least one somewhere', async () => {
  const directory = tempFolder({ 'en/index.html': '<!doctype html><title>Hello</title>' });
  expect(paths(await audit({ directory }))).toEqual(['/en/']);
  await expect(audit({ directory: tempFolder({ 'a.txt': '' }) })).rejects.toThrow(
    'contains no HTML page',
  );
});

function prefixed(prefix: string, files: object) {
  return Object.fromEntries(Object.entries(files).map(([name, body]) => [prefix + name, body]));
}
