import { describe, expect, test } from 'vitest';
import { auditExample } from '../../src/testing/audit-example.js';
import { prose } from '../../src/testing/example-site.js';
import { stableName } from '../../src/url/paths.js';
import { diffOf, NO_DIFF, regressions, states } from '../support/findings.js';
import { manyPages, NOINDEX } from '../support/site.js';

const DEAD_LINK = { body: '<a href="/dead">The old handbook</a>' };

test('only the problems that a change introduces are new', async () => {
  const report = await auditExample({
    before: { '/a': { description: null }, '/b': {} },
    site: { '/a': { description: null }, '/b': { title: null } },
  });
  expect(regressions(report)).toEqual(['title-missing /b']);
  expect(states(report, 'description-missing')).toEqual(['/a existing']);
  expect(report).toMatchObject({ verdict: 'fail', reasons: ['The audit found 1 new error.'] });
});

test('swapping one broken link for another is one new and one fixed', async () => {
  const report = await auditExample({
    before: { '/': DEAD_LINK },
    site: { '/': { body: '<a href="/other">Another one</a>' } },
  });
  expect(report.findings).toMatchObject([{ subject: '/other', state: 'new' }]);
  expect(report.fixed).toMatchObject([{ subject: '/dead' }]);
});

test('a removed tag is an error, and a tag that was always missing is a warning', async () => {
  const report = await auditExample({
    before: { '/a': {} },
    site: { '/a': { description: null }, '/new': { description: null } },
  });
  expect(report.findings.map(({ path, severity }) => `${path} ${severity}`)).toEqual([
    '/a error',
    '/new warning',
  ]);
});

describe('a new page', () => {
  test('inherits what most pages of its folder have', async () => {
    const before = { ...manyPages(3, { h1: null }), ...manyPages(9, {}, '/docs/') };
    const report = await auditExample({
      before,
      site: { ...before, '/blog/new': { h1: null }, '/docs/new': { h1: null } },
    });
    expect(states(report, 'h1-missing').filter((line) => line.includes('/new'))).toEqual([
      '/blog/new inherited',
      '/docs/new new',
    ]);
  });

  test('inherits a link that was already broken', async () => {
    const before = { '/a': DEAD_LINK, ...manyPages(4) };
    const report = await auditExample({ before, site: { ...before, '/new': DEAD_LINK } });
    expect([report.verdict, states(report, 'link-broken')]).toEqual([
      'pass',
      ['/a existing', '/new inherited'],
    ]);
  });
});

test('an existing page does not inherit a finding for a tag that it had', async () => {
  const others = manyPages(5, { description: null });
  const report = await auditExample({
    before: { ...others, '/blog/good': {} },
    site: { ...others, '/blog/good': { description: null } },
  });
  expect(regressions(report)).toEqual(['description-missing /blog/good']);
});

test('a moved page is compared with the page that redirects to it', async () => {
  const report = await auditExample({
    before: { '/old': { h1: null } },
    site: { '/old': { redirect: '/new', linked: false }, '/new': { h1: null, description: null } },
  });
  expect(states(report, 'h1-missing')).toEqual(['/new existing']);
  expect(report.findings[0]).toMatchObject({ rule: 'description-missing', severity: 'error' });
  expect(report.changes).toContainEqual({
    path: '/old',
    field: 'redirect',
    before: null,
    after: '/new',
  });
});

test('for a renamed page, only the missing redirect is new', async () => {
  const page = { text: prose('pricing'), description: null, h1: 'Prices' };
  const report = await auditExample({ before: { '/pricing': page }, site: { '/plans': page } });
  expect(regressions(report)).toEqual(['page-removed /pricing']);
  expect(report.causes[0]?.fix.text).toContain('`/plans`, which has the same content');
});

test('a removed page’s findings are not fixed', async () => {
  const report = await auditExample({ before: { '/a': { description: null } }, site: {} });
  expect([report.fixed, report.unverified]).toEqual([[], []]);
  expect(report.changes).toEqual([{ path: '/a', field: 'page', before: '/a', after: null }]);
});

test('what could not be read is neither broken, fixed nor new', async () => {
  const site = { ...manyPages(20), '/a': { description: null }, '/b': DEAD_LINK };
  const silent = {
    ...site,
    '/a': { silent: true as const },
    '/dead': { silent: true as const, listed: false, linked: false },
  };
  const now = await auditExample({ before: site, site: silent });
  expect(now.unverified.map(({ rule }) => rule).sort()).toEqual([
    'description-missing',
    'link-broken',
  ]);
  expect([now.verdict, now.fixed, now.changes]).toEqual(['pass', [], []]);
  expect(regressions(await auditExample({ before: silent, site }))).toEqual([]);
});

test('a config edit applies to both sides', async () => {
  const site = { '/a': {} };
  const report = await auditExample(
    { before: site, site },
    { rules: { 'title-length': { severity: 'error', options: { max: 10, min: 1 } } } },
  );
  expect(states(report, 'title-length')).toEqual(['/ existing', '/a existing']);
  expect(diffOf(report)).toEqual(NO_DIFF);
});

test('changes are listed whether or not a rule reports them', async () => {
  const title = 'A better title for the page about us';
  const report = await auditExample({ before: { '/a': {} }, site: { '/a': { title }, '/b': {} } });
  expect(report.changes).toMatchObject([
    { path: '/a', field: 'title', after: title },
    { path: '/b', field: 'page', before: null },
  ]);
});

test('a noindex page gets no content findings, and those it had are not fixed by a new noindex', async () => {
  const report = await auditExample({
    before: { '/a': { description: null }, '/b': { ...NOINDEX, title: null } },
    site: { '/a': { description: null, ...NOINDEX }, '/b': { ...NOINDEX, title: null } },
  });
  expect([regressions(report), report.fixed, states(report, 'title-missing')]).toEqual([
    ['noindex /a'],
    [],
    [],
  ]);
});

test.each([
  ['/assets/app.3f9a1c2e.js', '/assets/app.77b0e4d1.js'],
  ['/assets/index-BxK_d9-q.css', '/assets/index-CgTrwEfa.css'],
  ['/_astro/hero.Bq7xK2mZ_Z1fJk2a.webp', '/_astro/hero.DKaLmnoP_2aB3c.webp'],
  [
    '/_next/static/chunks/main-0123456789abcdef.js?dpl=dpl_1',
    '/_next/static/chunks/main-fedcba9876543210.js?dpl=dpl_2',
  ],
  [
    '/_next/image?url=%2F_next%2Fstatic%2Fmedia%2Fa.1a2b3c4d.png&w=640',
    '/_next/image?url=%2F_next%2Fstatic%2Fmedia%2Fa.9f8e7d6c.png&w=640',
  ],
  ['/img/a_hu0123456789abcdef_5000_660x0_resize_q75_box.jpg', '/img/a_hu1234567890123456789.jpg'],
  ['/site.css?v=3', '/site.css?1700000000'],
])('%s and %s are the same file', (a, b) => {
  expect(stableName(a)).toBe(stableName(b));
});

test.each([
  ['/img/photo1.png', '/img/photo2.png'],
  ['/img/homepage.png', '/img/overview.png'],
  ['/img/2023/team.png', '/img/2024/team.png'],
  ['/thumb?file=a.png', '/thumb?file=b.png'],
])('%s and %s are different files', (a, b) => {
  expect(stableName(a)).not.toBe(stableName(b));
});

test('a page that became an error page is one cause, and its old findings are not fixed', async () => {
  const gone = {
    title: 'Not found',
    h1: 'Not found',
    text: 'Sorry.',
    description: null,
    canonical: null,
    without: [],
  };
  const { causes, fixed } = await auditExample({
    before: { '/a': { without: ['schema'] } },
    site: { '/a': gone },
  });
  expect(causes.filter(({ state }) => state === 'new')).toMatchObject([
    { rule: 'soft-404', severity: 'error' },
  ]);
  expect(fixed).toEqual([]);
});
