// A small site and generated rules, for comparing crawlgate's answers with a host's own code.

import { join } from 'node:path';
import fc from 'fast-check';
import { DirectoryFetcher } from '../../src/crawl/fetch/directory.js';
import type { HostRules } from '../../src/types/options.js';

export const SITE = new URL('https://www.example.com/');

/** Each file contains its own name, so that a response shows which file was served. */
export const FILES = Object.fromEntries(
  [
    'index.html',
    'a.html',
    'b/index.html',
    'b/a.html',
    'both.html',
    'both/index.html',
    'docs/a/index.html',
    'café.html',
    'two words/index.html',
    'data.txt',
  ].map((name) => [`dist/${name}`, name]),
);

const STEMS = [
  '/a',
  '/b',
  '/b/a',
  '/both',
  '/docs',
  '/docs/a',
  '/docs/a/b',
  '/docs-old',
  '/old',
  '/old/a',
  '/OLD',
  '/caf%C3%A9',
  '/two%20words',
];
export const PATHS = [
  ...[
    '/',
    '/index',
    '/index.html',
    '/data.txt',
    '/data.txt/',
    '/old?id=7',
    '/b?x=1',
    '/_redirects',
  ],
  ...STEMS.flatMap((stem) => ['', '/', '.html', '/index', '/index.html'].map((end) => stem + end)),
];

/** A response in one line: its status, then the file or the location, then the SEO headers. */
export function summary(status: number, header: (name: string) => unknown, body = '') {
  const location = header('location') && new URL(String(header('location')), SITE).href;
  const headers = status === 200 ? ['x-robots-tag', 'link'].map(header) : [];
  return [String(status), location || (status === 200 && body), ...headers]
    .filter(Boolean)
    .join(' ');
}

export async function ourAnswers(project: string, hostRules?: HostRules, paths = PATHS) {
  const fetcher = await DirectoryFetcher.open({
    directory: join(project, 'dist'),
    source: project,
    hostRules,
  });
  fetcher.setSite(SITE);
  const answers: Record<string, string> = {};
  for (const path of paths) {
    const { status, headers, body } = await fetcher.fetch(new URL(path, SITE), 'whole');
    answers[path] = summary(status, (name) => headers[name], body.toString());
  }
  return answers;
}

const of = fc.constantFrom;

/** Lines in the syntax of `_redirects`. Some are valid on only one of the hosts. */
export const redirectLine = fc
  .tuple(
    of<[string, string[]]>(
      ...[
        ...STEMS,
        '/old/',
        '/b/',
        '/a.html',
        '/café',
        'old',
        `${SITE}old`,
        'https://example.org/old',
        'http://www.example.com/a',
      ].map((from): [string, string[]] => [from, []]),
      ['/old/*', ['/b/:splat', '/:splat']],
      ['/docs*', ['/b:splat']],
      [`${SITE}docs/*`, ['/b/:splat']],
      ['/docs/:name', ['/:name', '/b/:name/']],
      ['/:one/:two', ['/:two/:one']],
      ['/:one/a/*', ['/:one/:splat']],
      ['/old id=:id', ['/b/:id']],
      ['/old id=8', []],
    ).chain(([from, own]) =>
      fc.tuple(
        of(from),
        of(
          ...own,
          ...own,
          '/a',
          '/b/',
          '/index.html',
          '/new?from=old',
          '/new#top',
          'https://example.org/x',
        ),
      ),
    ),
    of('', '', '301', '302', '308', '301!', '200', '200!', '410', 'soon'),
    of('', '', '  # moved'),
  )
  .map(([[from, to], status, comment]) => `${from}  ${to} ${status}${comment}`);

export const headerBlock = fc
  .tuple(
    of('/*', '/a', '/b', '/b/', '/b/*', '/:name', '/docs/:name/*', '/*.txt', '/A'),
    fc.uniqueArray(
      of(
        'X-Robots-Tag: noindex',
        'X-Robots-Tag: nofollow',
        'Link: </a>; rel="canonical"',
        '! X-Robots-Tag',
      ),
      { minLength: 1, maxLength: 2 },
    ),
  )
  .map(([path, lines]) => [path, ...lines].join('\n  '));

export const fileOf = (line: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(line, { minLength: 1, maxLength, size: 'max' }).map((lines) => `${lines.join('\n')}\n`);
