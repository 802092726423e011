import { describe, expect, test } from 'vitest';
import { isSameDeployment, isPreviewUrl } from '../../src/hosts/preview-urls.js';
import { audit } from '../../src/index.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { diffOf, errors, NO_DIFF, paths, regressions, states } from '../support/findings.js';
import { HOST_NOINDEX, manyPages, NOINDEX, serve, serveSite } from '../support/site.js';

const SITE = { '/about': {}, '/blog/a': { description: null }, '/thanks': NOINDEX };

describe('one site at two addresses', () => {
  test('gives an empty diff when each names itself', async () => {
    const [a, b] = [
      await serveSite(SITE, { published: 'self' }),
      await serveSite(SITE, { published: 'self' }),
    ];
    expect(diffOf(await audit({ url: b.url, baseline: a.url }))).toEqual(NO_DIFF);
  });

  test('gives an empty diff when the preview names itself and the baseline production', async () => {
    const preview = await serveSite(SITE, { published: 'self' });
    expect(
      diffOf(await audit({ url: preview.url, baseline: (await serveSite(SITE)).url })),
    ).toEqual(NO_DIFF);
  });

  test.each([
    ['a preview in a folder of its own', '/', { base: '/pr-preview/pr-7/', published: 'self' }],
    ['a preview at the root of a site that has a base path', '/docs/', { published: 'self' }],
    [
      'a build for a base path, served at the root',
      '/docs/',
      { published: 'https://example.com/docs/' },
    ],
    [
      'a build for a base path, served there',
      '/docs/',
      { base: '/docs/', published: 'https://example.com/docs/' },
    ],
  ])('%s gives an empty diff', async (_, base, hosting) => {
    const site = { ...SITE, '/robots.txt': null };
    const production = await serveSite(site, { base, published: `https://example.com${base}` });
    const preview = await serveSite(site, hosting);
    const report = await audit({ url: preview.url, baseline: production.url });
    expect(report.site.siteUrl).toBe(`https://example.com${base}`);
    expect(paths(report)).toEqual(['/', '/about', '/blog/a', '/thanks']);
    expect(diffOf(report)).toEqual(NO_DIFF);
  });

  test('toolbars and build hashes make no difference', async () => {
    const page = (hash: string, toolbar = '') => ({
      '/': {
        head: `<script defer src="/app.${hash}.js"></script>`,
        body: `<img src="/hero-${hash}.png?v=${hash}">${toolbar}`,
      },
      [`/app.${hash}.js`]: '',
      [`/hero-${hash}.png?v=${hash}`]: '',
    });
    const toolbar =
      '<div data-netlify-deploy-id="1"><a href="/x"></a><img src="/y.png"></div><script async src="/.netlify/scripts/cdp"></script>';
    expect(
      diffOf(await auditExample({ before: page('3f9a1c2e'), site: page('Bq7xK2mZ', toolbar) })),
    ).toEqual(NO_DIFF);
  });
});

describe('the site URL', () => {
  test('comes from the sitemap when there are no canonicals', async () => {
    const site = await serveSite({
      '/': { canonical: null },
      '/a': { canonical: null, linked: false },
    });
    const report = await audit({ url: site.url });
    expect(report.site).toMatchObject({ siteUrl: 'https://example.com/', environment: 'preview' });
    expect(paths(report)).toEqual(['/', '/a']);
  });

  test('is not misled by a home page that is a copy of a language’s', async () => {
    const site = await serveSite({
      '/': { canonical: 'https://example.com/en/' },
      '/en/': {},
      '/en/a': {},
    });
    expect((await audit({ url: site.url })).site.siteUrl).toBe('https://example.com/');
  });

  test('comes from the baseline, so a changed origin is caught', async () => {
    const preview = await serveSite({ '/a': {} }, { published: 'https://staging.example.com/' });
    const report = await audit({ url: preview.url, baseline: (await serveSite({ '/a': {} })).url });
    expect(report.causes[0]).toMatchObject({
      rule: 'canonical-origin-changed',
      state: 'new',
      pageCount: 2,
    });
  });

  test('production is never requested, whether links, sitemaps or redirects name it', async () => {
    const production = await serve((_, response) => response.end());
    const preview = await serveSite(
      {
        '/': { body: `<a href="${production.url}linked">Linked page</a>` },
        '/linked': { linked: false },
        '/listed': { linked: false },
        '/old': { redirect: `${production.url}new` },
        '/new': { linked: false, listed: false },
      },
      { published: production.url },
    );
    const report = await audit({ url: preview.url, siteUrl: production.url });
    expect(paths(report)).toEqual(['/', '/linked', '/listed', '/new', '/old']);
    expect(errors(report)).toEqual([]);
    expect(production.paths()).toEqual([]);
  });
});

describe('the host’s noindex header', () => {
  test('is one note, while a new meta noindex still fails', async () => {
    const preview = await serveSite({ ...SITE, '/about': NOINDEX }, { headers: HOST_NOINDEX });
    const report = await audit({
      url: preview.url,
      baseline: (await serveSite(SITE)).url,
      environment: 'preview',
    });
    expect(regressions(report)).toEqual(['noindex /about']);
    expect(report.notes.filter((note) => note.includes('X-Robots-Tag'))).toHaveLength(1);
  });

  test('does not hide a page’s own header, new or old', async () => {
    const own = { headers: { 'x-robots-tag': 'noindex, nofollow' } };
    const before = await serveSite({ '/a': {}, '/b': {}, '/private': { headers: HOST_NOINDEX } });
    const preview = await serveSite(
      { '/a': own, '/b': {}, '/private': { listed: false } },
      { headers: HOST_NOINDEX },
    );
    const report = await audit({ url: preview.url, baseline: before.url, environment: 'preview' });
    expect(states(report, 'noindex')).toEqual(['/a new', '/private existing']);
  });

  test.each([[undefined], ['production' as const]])(
    'counts on loopback with environment %s',
    async (environment) => {
      const site = await serveSite(SITE, { headers: HOST_NOINDEX });
      const report = await audit({ url: site.url, environment });
      expect(errors(report)).toEqual(['site-unindexable site']);
      expect(report.verdict).toBe('fail');
    },
  );

  test('is ignored automatically on a remote preview', async () => {
    const blocked = { '/': { headers: HOST_NOINDEX, canonical: 'https://example.com/' } };
    const report = await auditExample(
      { site: blocked, url: 'https://acme-git-fix-team.vercel.app/' },
      { siteUrl: undefined },
    );
    expect(report).toMatchObject({ verdict: 'pass', site: { environment: 'preview' } });
  });
});

describe.each([
  [
    'a meta noindex',
    { '/': NOINDEX, '/about': { ...NOINDEX, title: null, listed: true }, '/thanks': NOINDEX },
  ],
  [
    'Disallow: /',
    { '/about': { title: null }, '/thanks': NOINDEX, '/robots.txt': 'User-agent: *\nDisallow: /' },
  ],
])('%s across a preview', (_, blocked) => {
  const run = async (previewBlocks: boolean) =>
    audit({
      url: (await serveSite(blocked)).url,
      baseline: (await serveSite({ '/about': {}, '/thanks': NOINDEX })).url,
      previewBlocks,
    });

  test('counts, names the setting, and the rest is still audited', async () => {
    const report = await run(false);
    expect(
      report.causes
        .filter(({ state, severity }) => state === 'new' && severity !== 'notice')
        .map(({ rule }) => rule)
        .sort(),
    ).toEqual(['site-unindexable', 'title-missing']);
    expect(report.findings.find(({ rule }) => rule === 'site-unindexable')?.message).toContain(
      'preview-blocks',
    );
  });

  test('is a note with preview-blocks', async () => {
    const report = await run(true);
    expect(regressions(report)).toEqual(['title-missing /about']);
    expect(report.changes.map(({ path, field }) => `${path} ${field}`)).toEqual(['/about title']);
    expect(report.notes.join()).toContain('preview-blocks');
  });
});

describe('login walls', () => {
  test.each([
    [302, { location: 'https://vercel.com/sso-api?url=x' }, '', 'x-vercel-protection-bypass'],
    [401, { 'set-cookie': '_vercel_sso_nonce=1' }, '', "Vercel's Deployment Protection"],
    [
      302,
      { location: 'https://team.cloudflareaccess.com/cdn-cgi/access/login/x' },
      '',
      'CF-Access-Client-Secret',
    ],
    [
      401,
      { 'content-type': 'text/html' },
      '<title>Login Redirect</title>app.netlify.com/edge-access',
      "Netlify's login",
    ],
    [401, { 'www-authenticate': 'Basic realm="x"' }, '', 'basic-auth'],
    [403, {}, '', 'Authorization'],
    [302, { location: 'https://login.example.org/' }, '', 'redirects to https://login.example.org'],
  ])(
    '%i with %o stops the audit and explains how to get access',
    async (status, headers, body, advice) => {
      const wall = await serve((_, response) => response.writeHead(status, headers).end(body));
      await expect(audit({ url: wall.url, wait: 30 })).rejects.toThrow(advice);
    },
  );

  test('a login page on the same origin is not mistaken for the site', async () => {
    const site = await serveSite({
      '/': { redirect: '/login?next=/', status: 307 },
      '/login?next=/': {},
    });
    await expect(audit({ url: site.url })).rejects.toThrow('is behind a login');
  });

  test('secret headers pass the wall, and reach no other origin and no output', async () => {
    const other = await serveSite({});
    const basic = `Basic ${Buffer.from('ann:pässword').toString('base64')}`;
    const site = await serveSite(
      {
        '/': { body: `<img alt="" src="${other.url}social.png">` },
        '/out': { redirect: other.url },
      },
      {
        intercept: ({ headers }, response) =>
          (headers['x-key'] !== 'sesame' || headers.authorization !== basic) &&
          response.writeHead(401).end(),
      },
    );
    const report = await audit({
      url: site.url,
      baseline: other.url,
      headers: { 'X-Key': 'sesame' },
      basicAuth: 'ann:pässword',
    });
    expect(paths(report)).toContain('/out');
    expect(other.requests.length).toBeGreaterThan(0);
    expect(JSON.stringify([other.requests.map(({ headers }) => headers), report])).not.toMatch(
      /sesame|Basic|pässword/,
    );
  });
});

describe('wait', () => {
  test('polls until the deployment responds', async () => {
    const answers = [404, 404];
    const site = await serveSite(
      {},
      {
        intercept: (_, response) =>
          answers.length > 0 && response.writeHead(answers.pop() ?? 0).end(),
      },
    );
    expect(paths(await audit({ url: site.url, wait: 30 }))).toEqual(['/']);
  });

  test('gives up with the last response', async () => {
    const host = await serve((_, response) => response.writeHead(404).end());
    await expect(audit({ url: host.url, wait: 0.3 })).rejects.toThrow(
      /After waiting 0.3 s, .* returned 404/,
    );
  });
});

describe('confirm-on-production', () => {
  const alsoOnProduction = {
    ...manyPages(30, { title: null }),
    '/a': { description: null },
    '/b': {},
  };
  const run = async (confirmOnProduction: boolean, down = false) => {
    const production = await serveSite(alsoOnProduction, { published: 'self' });
    const hosting = { published: production.url };
    const baseline = await serveSite(
      { ...manyPages(30), '/a': {}, '/b': {}, '/gone': {} },
      hosting,
    );
    const preview = await serveSite(
      { ...alsoOnProduction, '/b': { title: null }, '/new': { status: 404, listed: true } },
      hosting,
    );
    if (down) production.close();
    const options = {
      siteUrl: production.url,
      confirmOnProduction,
      headers: { 'x-key': 'sesame' },
      retries: 0,
    };
    return {
      report: await audit({ url: preview.url, baseline: baseline.url, ...options }),
      production,
    };
  };

  test('blames the change only for what production does not have', async () => {
    const { report, production } = await run(true);
    expect(
      [...new Set(regressions(report).map((line) => line.split(' ')[1]))].filter(
        (path) => !path?.startsWith('/blog/'),
      ),
    ).toEqual(['/b', '/new']);
    expect(states(report, 'page-removed')).toEqual(['/gone existing']);
    expect(production.requests.some(({ headers }) => headers['x-key'])).toBe(false);
  });

  test('is off by default', async () => {
    const { report, production } = await run(false);
    expect(regressions(report)).toContain('description-missing /a');
    expect(production.paths()).toEqual([]);
  });

  test('leaves errors new when production does not respond', async () => {
    const { report } = await run(true, true);
    expect(regressions(report)).toContain('description-missing /a');
    expect(report.notes.join()).toContain('could not be checked on production');
  });
});

describe('host names', () => {
  const url = (host: string) => new URL(`https://${host}/`);

  test.each([
    ['shop-k3j2h1g9f-acme.vercel.app', 'shop-git-fix-acme.vercel.app', true],
    [
      'shop-k3j2h1g9f-my-wonderful-team.vercel.app',
      'shop-git-fix-my-wonderful-team.vercel.app',
      true,
    ],
    [
      'our-marketing-site-abcdefghi-a-b2bstudio-x.vercel.app',
      'our-marketing-site-git-fix-a-b2bstudio-x.vercel.app',
      true,
    ],
    ['shop-abcdefghi-acme.vercel.app', 'shop-git-fix-acme.vercel.app', true],
    ['shop-k3j2h1g9f-acme.vercel.app', 'shop-0a1b2c3d4-acme.vercel.app', false],
    ['shop-k3j2h1g9f-acme.vercel.app', 'blog-git-fix-acme.vercel.app', false],
    ['deploy-preview-7--shop.netlify.app', `${'a1'.repeat(12)}--shop.netlify.app`, true],
    ['deploy-preview-7--shop.netlify.app', 'deploy-preview-6--shop.netlify.app', false],
    ['0a1b2c3d.shop.pages.dev', 'fix.shop.pages.dev', true],
    ['127.0.0.1:4000', 'localhost:4000', true],
    ['127.0.0.1:4000', 'localhost:3000', false],
  ])('from %s, %s is itself: %s', (audited, named, same) => {
    expect(isSameDeployment(url(named), url(audited))).toBe(same);
  });

  test.each([
    'shop.vercel.app',
    'my-wonderful-shop.vercel.app',
    'shop.netlify.app',
    'shop.pages.dev',
    'shop.onrender.com',
  ])('%s may be production', (host) => expect(isPreviewUrl(url(host))).toBe(false));
});
