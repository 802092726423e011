import { expect, test } from 'vitest';
import { readDirectives } from '../../src/page/directives.js';
import { parseSrcset } from '../../src/page/embeds.js';
import { similarity } from '../../src/page/fingerprint.js';
import { prose } from '../../src/testing/example-site.js';
import { facts } from './oracle.js';

const latin = (text: string) => Buffer.from(text, 'latin1');
const charset = (label: string) => ({ 'content-type': `text/html; charset=${label}` });
const TITLE = '<title>Café €</title>';
const WINDOWS = '<title>Caf\xe9 \x80</title>';

test.each([
  ['undeclared UTF-8', Buffer.from(TITLE), {}],
  ['undeclared windows-1252', latin(WINDOWS), {}],
  ['windows-1252 by header', latin(WINDOWS), charset('windows-1252')],
  [
    'ISO-8859-1 by meta, which means windows-1252',
    latin(`<meta http-equiv=Content-Type content="text/html;charset=iso-8859-1">${WINDOWS}`),
    {},
  ],
  ['a header over a meta tag', Buffer.from(`<meta charset=koi8-r>${TITLE}`), charset('"UTF-8"')],
  ['a BOM over a header', Buffer.from(`\uFEFF${TITLE}`), charset('iso-8859-1')],
  ['UTF-16 by BOM', Buffer.from(`\uFEFF${TITLE}`, 'utf16le'), {}],
  ['a meta tag that claims UTF-16', Buffer.from(`<meta charset=utf-16>${TITLE}`), {}],
  ['an unknown label', Buffer.from(TITLE), charset('bogus')],
  [
    'a stray byte in declared UTF-8',
    Buffer.concat([Buffer.from(`<meta charset=utf-8>${TITLE}`), latin('\xff')]),
    {},
  ],
])('decodes %s', (_, body, headers) => {
  expect(facts(body, headers).titles).toEqual([{ text: 'Café €', place: 'head' }]);
});

test('decodes EUC-KR', () => {
  expect(facts(latin('<meta charset=euc-kr><title>\xc7\xd1\xb1\xdb</title>')).titles[0]?.text).toBe(
    '한글',
  );
});

test('names the element that ends the head early', () => {
  const page = facts(
    '<head><noscript><img src=x></noscript><iframe></iframe><link rel=canonical href=/a></head><body>',
  );
  expect([page.headEndedBy, page.canonicals[0]?.place]).toEqual(['iframe', 'body']);
});

test.each([
  ['/dir/page/page/2/', true],
  ['/dir/page?p=2', true],
  ['/dir/chapter', undefined],
])('rel=prev to %s marks a page of a list: %s', (href, paginated) => {
  expect(facts(`<link rel=prev href="${href}">`).paginated).toBe(paginated);
});

test('reads srcset and picture, with commas inside URLs', () => {
  expect(parseSrcset(' a.png 1x,/w_1,h_2/b.png 200w , c.png, d.png')).toEqual([
    'a.png',
    '/w_1,h_2/b.png',
    'c.png',
    'd.png',
  ]);
  const [image] = facts(
    '<picture><source srcset="/a.webp 2x"><img src=/a.png srcset="/b.png 2x"></picture>',
  ).images;
  expect(image).toMatchObject({
    target: 'https://example.com/a.png',
    variants: ['https://example.com/b.png', 'https://example.com/a.webp'],
  });
});

test('names a link by its text, its image or its label', () => {
  const { links } = facts(
    '<a href=/a> Two\n words </a><a href=/b><img alt=Logo></a><a href=/c aria-label=Close><svg/></a><a href=/d></a>',
  );
  expect(links.map(({ text }) => text)).toEqual(['Two words', 'Logo', 'Close', '']);
});

test('counts the page’s own words, also in languages without spaces', () => {
  expect(
    facts('<nav>a b c</nav><p>one <b>tw</b>o</p><p>three</p><script>x y</script><footer>d</footer>')
      .content.words,
  ).toBe(3);
  expect(facts(`<p>${'検索'.repeat(50)}`).content.words).toBe(60);
});

test('fingerprints text, not markup', () => {
  const text = prose('a');
  const [plain, marked, edited, other] = [
    text,
    `<em>${text.replaceAll(' ', '\n ')}</em>`,
    `${text} and one more line`,
    prose('b'),
  ].map((each) => facts(`<p>${each}`).content);
  expect(marked.hash).toBe(plain.hash);
  expect(edited.hash).not.toBe(plain.hash);
  expect(similarity(plain.sketch, edited.sketch)).toBeGreaterThan(0.9);
  expect(similarity(plain.sketch, other.sketch)).toBeLessThan(0.3);
});

test.each([
  [['NONE'], true],
  [['index', 'noindex'], true],
  [['googlebot: nofollow, noindex'], true],
  [['bingbot: nofollow, noindex'], false],
  [['bingbot: nofollow', 'noindex'], true],
  [['max-image-preview: none'], false],
  [['unavailable_after: Fri, 25 Jun 2021 15:00:00 GMT, noindex'], true],
])('%j says noindex: %s', (lines, noindex) => {
  expect(readDirectives(lines).noindex).toBe(noindex);
});
