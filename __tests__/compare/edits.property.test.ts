import fc from 'fast-check';
import { expect, test } from 'vitest';
import { audit } from '../../src/index.js';
import type { ExamplePage, ExampleSite } from '../../src/rules/example.js';
import { buildSite } from '../../src/testing/example-site.js';
import { tempFolder } from '../support/folder.js';
import { HOST_NOINDEX, NOINDEX, serveSite } from '../support/site.js';

// Every site has one valid page, /target, that an edit can break. Other pages have old problems.
const OLD_FAULTS: ExamplePage[] = [
  {},
  {},
  { description: null },
  { title: null },
  { h1: null, viewport: null },
  { canonical: null },
  NOINDEX,
  { body: '<a href="/dead">The old handbook</a>' },
  { body: '<img src="/hero.HASH.png"><script defer src="/missing.HASH.js"></script>' },
  { redirect: '/target' },
];

const sites = fc
  .uniqueArray(
    fc.tuple(
      fc.constantFrom('/', '/blog/', '/docs/api/'),
      fc.nat(9),
      fc.constantFrom(...OLD_FAULTS),
    ),
    {
      maxLength: 10,
      selector: ([folder, number]) => folder + number,
    },
  )
  .map((pages): ExampleSite => ({
    ...Object.fromEntries(pages.map(([folder, number, page]) => [`${folder}page-${number}`, page])),
    '/target': { head: '<script defer src="/app.HASH.js"></script>' },
    '/app.HASH.js': '',
    '/hero.HASH.png': '',
  }));

const hashes = fc.stringMatching(/^[0-9][a-f][0-9a-f]{6}$/);
const built = (site: ExampleSite, hash: string): ExampleSite =>
  JSON.parse(JSON.stringify(site).replaceAll('HASH', hash));

const REWRITES: Record<string, (html: string) => string> = {
  'link order': (html) =>
    html.replace(/(?<=<nav>).*(?=<\/nav>)/, (links) =>
      links
        .split(/(?<=<\/a>)/)
        .reverse()
        .join(''),
    ),
  whitespace: (html) =>
    html.replace(/>\s*</g, '>\r\n\t  <').replace(/(?<=<title>[^<]*) /g, '\n   '),
  'attribute order': (html) =>
    html.replace(/<(meta|link) (\w+="[^"]*") (\w+="[^"]*")>/g, '<$1 $3 $2>'),
  'upper case and quotes': (html) =>
    html.replace(
      /<(meta|link) (\w+)="(\w+)"/g,
      (_, tag, name, value) => `<${tag.toUpperCase()} ${name.toUpperCase()}=${value}`,
    ),
};

const harmless = fc.record({
  hash: hashes,
  rewrites: fc.subarray(Object.keys(REWRITES)),
  namesItself: fc.boolean(),
  hostNoindex: fc.boolean(),
  newPage: fc.boolean(),
});
type Harmless = typeof harmless extends fc.Arbitrary<infer Edits> ? Edits : never;

const onTarget = (change: ExamplePage) => (site: ExampleSite) => ({
  ...site,
  '/target': { ...(site['/target'] as object), ...change },
});

const HARMFUL: Record<string, (site: ExampleSite) => ExampleSite> = {
  'title-missing': onTarget({ title: null }),
  'description-missing': onTarget({ description: null }),
  'canonical-missing': onTarget({ canonical: null }),
  'h1-missing': onTarget({ h1: null }),
  'viewport-missing': onTarget({ viewport: null }),
  noindex: onTarget(NOINDEX),
  nofollow: onTarget({ head: '<meta name="robots" content="nofollow">' }),
  'canonical-to-home': onTarget({ canonical: '/' }),
  'canonical-origin-changed': onTarget({ canonical: 'https://example.org/target' }),
  'staging-url-leak': onTarget({ canonical: 'http://localhost:1/target' }),
  'link-broken': onTarget({ body: '<a href="/typo">The new guide</a>' }),
  'http-error': onTarget({ status: 500 }),
  'page-removed': onTarget({ status: 404 }),
  'redirect-loop': onTarget({ redirect: '/target' }),
  'robots-blocked': (site) => ({ ...site, '/robots.txt': 'User-agent: *\nDisallow: /target' }),
  'site-unindexable': (site) => ({ ...site, '/': NOINDEX }),
};

/** Audits the edited site on its own port, with the original site's audit as the baseline. */
async function compare(
  site: ExampleSite,
  edits: Harmless,
  harm = (same: ExampleSite) => same,
  failOn: 'error' | 'warning' = 'error',
) {
  const baseline = tempFolder();
  const before = await serveSite(built(site, '0a000000'));
  await audit({ url: before.url, out: baseline });

  const edited = built(harm({ ...site, ...(edits.newPage && { '/blog/fresh': {} }) }), edits.hash);
  const after = await serveSite(edited, {
    intercept({ url = '' }, response) {
      const { status = 404, headers = {}, body = '' } = replies.get(url) ?? {};
      const isPage = headers['content-type'] === 'text/html';
      const text = isPage
        ? edits.rewrites.reduce((html, name) => REWRITES[name](html), String(body))
        : body;
      return response
        .writeHead(status, { ...headers, ...(edits.hostNoindex && HOST_NOINDEX) })
        .end(text);
    },
  });
  const url = edits.namesItself
    ? after.url.replace('127.0.0.1', 'localhost')
    : 'https://example.com/';
  const replies = buildSite(edited, url);
  const report = await audit({
    url: after.url,
    baseline,
    environment: 'preview',
    retries: 0,
    failOn,
  });
  before.close();
  after.close();
  return report;
}

test('harmless edits never fail the gate, even on warnings', async () => {
  await fc.assert(
    fc.asyncProperty(sites, harmless, async (site, edits) => {
      const report = await compare(site, edits, undefined, 'warning');
      expect(
        report.findings.filter(({ state, severity }) => state === 'new' && severity !== 'notice'),
      ).toEqual([]);
      expect([report.verdict, report.fixed]).toEqual(['pass', []]);
      expect(report.changes.map(({ path }) => path)).toEqual(edits.newPage ? ['/blog/fresh'] : []);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.each(Object.keys(HARMFUL))(
  'the edit for %s always fails the gate, even among harmless edits',
  async (rule) => {
    await fc.assert(
      fc.asyncProperty(sites, harmless, async (site, edits) => {
        const report = await compare(site, edits, HARMFUL[rule]);
        expect(report.verdict).toBe('fail');
        expect(report.findings).toContainEqual(
          expect.objectContaining({ rule, state: 'new', severity: 'error' }),
        );
      }),
      { seed: Object.keys(HARMFUL).indexOf(rule), numRuns: 4 },
    );
  },
);
