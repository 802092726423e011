import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRobots } from '../../src/robots/robots.js';

const ALL = 'User-agent: *\n';

test.each([
  ['the longest pattern wins', `${ALL}Allow: /a\nDisallow: /a/b`, '/a/b/c', false],
  ['Allow wins a tie', `${ALL}Disallow: /a\nAllow: /a`, '/a', true],
  ['wildcards count toward length', `${ALL}Allow: /page\nDisallow: /*.htm`, '/page.htm', false],
  ['an empty value does nothing', `${ALL}Disallow:`, '/a', true],
  ['paths are case-sensitive', `${ALL}Disallow: /A`, '/a', true],
  ['the query is matched', `${ALL}Disallow: /*?sort=`, '/a?sort=1', false],
  ['a final $ anchors', `${ALL}Disallow: /*.pdf$`, '/a.pdf?x', true],
  ['any other $ is a character', `${ALL}Disallow: /a$b`, '/a$b', false],
  ['an anchored tail cannot overlap its head', `${ALL}Disallow: /ab*b$`, '/ab', true],
  [
    'an own group replaces *, even an empty one',
    `${ALL}Disallow: /\nUser-agent: googlebot\nDisallow:`,
    '/a',
    true,
  ],
  [
    'own groups merge',
    'User-agent: Googlebot\nAllow: /b\nUser-agent: x\nDisallow:\nUser-agent: GOOGLEBOT/2.1\nDisallow: /a',
    '/a',
    false,
  ],
  ['an agent is matched whole', 'User-agent: Googlebot-News\nDisallow: /', '/a', true],
  [
    'other lines do not end a run of agents',
    'User-agent: googlebot\nCrawl-delay: 1\n\nUser-agent: x\nDisallow: /',
    '/a',
    false,
  ],
  ['rules before any group are dropped', `Disallow: /\n${ALL}`, '/a', true],
  ['patterns are percent-encoded', `${ALL}Disallow: /café/%e2`, '/caf%C3%A9/%E2', false],
  ['a letter whose bytes end in 0xA0 is kept', `${ALL}Disallow: /à`, '/%C3%A9', true],
  ['escapes are not decoded', `${ALL}Disallow: /%62`, '/b', true],
  [
    'a BOM, CR and comments are read',
    '\uFEFFuser-agent: * # all\rdisallow: /a # this\r',
    '/a',
    false,
  ],
  ['typos and a missing colon are forgiven', 'useragent *\ndissalow /a', '/a', false],
  [
    'allowing an index file allows its folder',
    `${ALL}Disallow: /\nAllow: /d/index.html`,
    '/d/',
    true,
  ],
  ['only the first 500 KiB count', `${ALL}${'#\n'.repeat(256_000)}Disallow: /`, '/a', true],
  [
    'many wildcards take no backtracking',
    `${ALL}Disallow: /${'*a'.repeat(2000)}b`,
    `/${'a'.repeat(8000)}`,
    true,
  ],
])('%s', (_, file, path, allowed) => {
  expect(parseRobots(Buffer.from(file)).allows(`https://example.com${path}`, 'Googlebot')).toBe(
    allowed,
  );
});

test('gives the blocking line, the sitemaps and the delay', () => {
  const robots = parseRobots(
    `Sitemap: https://example.com/s.xml\n${ALL}Crawl-delay: 2.5\nDisallow: /a`,
  );
  expect([robots.blockingLine('/a'), robots.sitemaps, robots.crawlDelay()]).toEqual([
    { number: 4, text: 'Disallow: /a' },
    ['https://example.com/s.xml'],
    2.5,
  ]);
});

test('a crawler is matched by its whole product name, not by its first word', () => {
  const robots = parseRobots('User-agent: Acme Bot\nDisallow: /');
  expect(['acme', 'Acme/2.0', 'Acme Bot'].map((agent) => robots.allows('/', agent))).toEqual([
    false,
    false,
    true,
  ]);
});

test('patterns match like the equivalent regular expression', () => {
  const text = (units: string) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });
  fc.assert(
    fc.property(text('ab*/$'), text('ab/$'), (pattern, path) => {
      const expression = new RegExp(
        `^/${pattern.replace(/\$(?!$)/g, '\\$&').replaceAll('*', '.*')}`,
      );
      return (
        parseRobots(`${ALL}Disallow: /${pattern}`).allows(`/${path}`) ===
        !expression.test(`/${path}`)
      );
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('never throws, whatever the input', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.string({ unit: 'binary' }), (bytes, url) => {
      expect(
        parseRobots(Buffer.concat([Buffer.from(`${ALL}Disallow:`), bytes])).allows(url),
      ).toBeTypeOf('boolean');
    }),
    { seed: 2, numRuns: 500 },
  );
});
