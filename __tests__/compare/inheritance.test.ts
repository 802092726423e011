import { expect, test } from 'vitest';
import { Inheritance } from '../../src/compare/inheritance.js';
import type { ExampleSite } from '../../src/rules/example.js';
import type { Rule } from '../../src/rules/rule.js';
import { fakeFinding, fakeRule, sitePair } from '../support/compare.js';
import { NOINDEX } from '../support/site.js';

const pages = (paths: string, page = {}) =>
  Object.fromEntries(paths.split(' ').map((path) => [path, page]));
const DOCS = pages('/docs/a /docs/b /docs/c /docs/d /docs/e /docs/f');
const BLOG = pages('/blog/a /blog/b /blog/c /blog/d');

interface Case {
  before?: ExampleSite;
  now?: ExampleSite;
  scope?: Rule['scope'];
  /** The baseline's findings, each as `path` or `path>subject`. */
  had: string;
  finding: string;
}

test.each<[string, Case, boolean]>([
  ['most of the folder had it', { had: '/blog/a /blog/b /blog/c', finding: '/blog/new' }, true],
  ['half of the folder had it', { had: '/blog/a /blog/b', finding: '/blog/new' }, false],
  [
    'a new subfolder takes after its parent',
    { had: '/blog/a /blog/b /blog/c', finding: '/blog/2026/05/new' },
    true,
  ],
  [
    'a small folder is not enough',
    { before: pages('/news/a /news/b'), had: '/news/a /news/b', finding: '/news/new' },
    false,
  ],
  [
    'a folder of three is enough',
    { before: pages('/news/a /news/b /news/c'), had: '/news/a /news/b', finding: '/news/new' },
    true,
  ],
  ...['/blog/', '/blog/index.html', '/blog/index.htm', '/blog/?page=12'].map(
    (finding): [string, Case, boolean] => [
      `${finding} is not one of the posts`,
      { had: '/blog/a /blog/b /blog/c', finding },
      false,
    ],
  ),
  [
    'a post with a slash is one of the posts',
    { had: '/blog/a /blog/b /blog/c', finding: '/blog/new/' },
    true,
  ],
  [
    'noindex pages do not count for a content rule',
    {
      before: pages('/blog/x /blog/y /blog/z', NOINDEX),
      scope: 'content',
      had: '/blog/a /blog/b /blog/c',
      finding: '/blog/new',
    },
    true,
  ],
  [
    'noindex pages count for any other rule',
    {
      before: pages('/blog/x /blog/y /blog/z', NOINDEX),
      had: '/blog/a /blog/b /blog/c',
      finding: '/blog/new',
    },
    false,
  ],
  [
    'a page that was noindex is new to a content rule',
    {
      before: { '/blog/x': NOINDEX },
      scope: 'content',
      had: '/blog/a /blog/b /blog/c',
      finding: '/blog/x',
    },
    true,
  ],
  [
    'a page that was noindex is not new to any other rule',
    { before: { '/blog/x': NOINDEX }, had: '/blog/a /blog/b /blog/c', finding: '/blog/x' },
    false,
  ],
  [
    'a link that the template builds from the path',
    { before: pages('/news/a'), had: '/news/a>/de/news/a', finding: '/news/b>/de/news/b' },
    true,
  ],
  [
    'a link that only has the page’s name',
    { before: pages('/news/a'), had: '/news/a>/a', finding: '/news/b>/b' },
    true,
  ],
  [
    'an unrelated link',
    { before: pages('/news/a'), had: '/news/a>/x', finding: '/news/b>/y' },
    false,
  ],
  [
    'a moved page keeps its own template link',
    {
      now: { '/blog/a': { redirect: '/blog/z' } },
      had: '/blog/a>/de/blog/a',
      finding: '/blog/z>/de/blog/z',
    },
    true,
  ],
  [
    'a moved page does not take another page’s',
    {
      now: { '/blog/a': { redirect: '/blog/z' } },
      had: '/blog/b>/de/blog/b',
      finding: '/blog/z>/de/blog/z',
    },
    false,
  ],
  [
    'a moved page with a template link that no page had',
    { now: { '/blog/a': { redirect: '/blog/z' } }, had: '/blog/a', finding: '/blog/z>/de/blog/z' },
    false,
  ],
  [
    'a page that did not move',
    { had: '/blog/a>/de/blog/a.html', finding: '/blog/a>/de/blog/a' },
    false,
  ],
])('%s', async (_, { before, now, scope = 'html', had, finding }, isInherited) => {
  const rule = fakeRule({ scope });
  const toFinding = (text: string) => {
    const [path, subject = ''] = text.split('>');
    return fakeFinding(path, { rule, subject });
  };
  const current = toFinding(finding);
  const old = { ...DOCS, ...BLOG, ...before };
  const site = await sitePair(old, { ...old, ...now, [current.path!]: {} });
  const inheritance = new Inheritance(site.before!, had.split(' ').map(toFinding));
  expect(inheritance.covers(current, site.page(current.path))).toBe(isInherited);
});
