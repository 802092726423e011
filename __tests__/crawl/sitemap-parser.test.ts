import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSitemap } from '../../src/crawl/targets/sitemap-parser.js';

const NS = 'http://www.sitemaps.org/schemas/sitemap/0.9';
const A = 'https://example.com/café?a=1&b=2';
const B = 'https://example.com/b';
const escaped = A.replace('&', '&amp;');
const urlset = (inside: string) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="${NS}">${inside}</urlset>`;
const CLEAN = urlset(`<url><loc>${escaped}</loc></url><url><loc>${B}</loc></url>`);
const read = (file: string | Buffer) => parseSitemap(Buffer.from(file));

test.each([
  ['plain XML', CLEAN],
  ['gzip', gzipSync(CLEAN)],
  ['a BOM and blank lines', `\uFEFF\r\n\r\n${CLEAN}`],
  ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['declared Latin-1', Buffer.from(CLEAN.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  [
    'CDATA and padding',
    urlset(`<url><loc><![CDATA[${A}]]></loc></url><!-- x --><url><loc>\n ${B}\n</loc></url>`),
  ],
  ['numeric references', CLEAN.replace('é', '&#xE9;')],
  ['a style sheet', CLEAN.replace('\n', '<?xml-stylesheet href="s.xsl"?>')],
  ['a prefix', CLEAN.replace(/<(\/?)(?=\w)/g, '<$1s:').replace('xmlns', 'xmlns:s')],
  [
    'extensions',
    CLEAN.replace(
      '<url>',
      '<url><image:loc>x</image:loc><image:image><image:loc>y</image:loc></image:image>',
    ),
  ],
  ['text', `${A}\r\n\r\n ${B}\r\n`],
  [
    'RSS',
    `<rss><channel><link>z</link><item><atom:link href="z"/><link>${escaped}</link></item><item><guid>${B}</guid></item><item><guid>7</guid></item></channel></rss>`,
  ],
  [
    'Atom',
    `<feed><link href="z"/><entry><link rel="edit" href="z"/><link href="${escaped}"/></entry><entry><link rel="alternate" href="${B}"/></entry></feed>`,
  ],
])('%s gives the same URLs', (_, file) => {
  const { entries, fault } = read(file);
  expect([entries.map(({ href }) => href), fault]).toEqual([[A, B], undefined]);
});

test('reads lastmod, alternates and indexes', () => {
  const entry = `<url><loc>${B}</loc><lastmod>2030</lastmod><xhtml:link rel="alternate" hreflang="de" href="${B}/de"/></url>`;
  expect(read(urlset(entry)).entries).toEqual([
    { href: B, lastmod: '2030', alternates: [{ lang: 'de', href: `${B}/de` }] },
  ]);
  expect(read(`<sitemapindex><sitemap><loc>${B}</loc></sitemap></sitemapindex>`)).toMatchObject({
    kind: 'index',
    entries: [{ href: B }],
  });
});

test.each([
  ['<!DOCTYPE html><html><body>Not found', 'is an HTML page'],
  ['<!-- built --><html lang="en"><head></head></html>', 'is an HTML page'],
  ['', 'is empty'],
  ['Not found', 'is neither XML nor a list'],
  ['<Error><Code>AccessDenied</Code></Error>', 'starts with <Error>'],
  [CLEAN.replace('&amp;', '&'), 'is not well-formed XML at line 2'],
  [CLEAN.slice(0, -9), 'is not well-formed'],
  [CLEAN.replace(NS, 'https://example.com/ns'), 'has a namespace other than'],
  [gzipSync(CLEAN).subarray(0, 40), 'gzip data is corrupt or cut short'],
  [gzipSync(Buffer.alloc(51 << 20)), 'is larger than 50 MB'],
  [urlset('<url>'.repeat(100_000)), 'nest over 100 deep'],
])('reports fault %#', (file, fault) => {
  expect(read(file).fault).toContain(fault);
});

test('never expands a file’s own entities', () => {
  const file = `<!DOCTYPE urlset [<!ENTITY a "grown">]><urlset><url><loc>${B}/&a;</loc></url></urlset>`;
  expect(read(file).entries).toEqual([{ href: `${B}/&a;` }]);
});

test('reads 50,000 URLs', () => {
  const entries = Array.from(
    { length: 50_000 },
    (_, index) => `<url><loc>${B}/${index}</loc></url>`,
  );
  expect(read(urlset(entries.join(''))).entries).toHaveLength(50_000);
});

test('any file is parsed or reported with a fault', () => {
  const pieces = [
    '<urlset>',
    '</urlset>',
    '<url>',
    '</url>',
    '<loc>',
    '</loc>',
    '<![CDATA[',
    ']]>',
    '<!--',
    '<!DOCTYPE x [',
    '<?',
    '&',
    '"',
    '<__proto__>',
    '<feed>',
    '<entry><link',
    B,
  ];
  const soup = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string()))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.oneof(soup, fc.uint8Array().map(Buffer.from)), (file) => {
      const { kind, fault } = read(file);
      expect(kind ?? fault).toBeDefined();
    }),
    { seed: 3, numRuns: 1500 },
  );
});
