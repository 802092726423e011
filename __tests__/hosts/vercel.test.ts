// Vercel's library turns a whole vercel.json into routes. These tests run those routes with a few
// lines of their own, because Vercel does not publish the server that runs them.

import { getTransformedRoutes } from '@vercel/routing-utils';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { tempFolder } from '../support/folder.js';
import { FILES, ourAnswers, PATHS, SITE, summary } from './cases.js';

interface Config {
  cleanUrls?: boolean;
  [key: string]: unknown;
}

function vercelAnswers(config: Config) {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { routes, error } = getTransformedRoutes(structuredClone(config));
  quiet.mockRestore();
  expect(error).toBeNull();
  const fileAt = (path: string) => {
    const stem = decodeURI(path.replace(/\?.*/, '')).replace(/\/$/, '');
    const names = config.cleanUrls ? [stem.replace(/\.html$/, '.no'), `${stem}.html`] : [stem];
    return [...names, `${stem}/index.html`].map((name) => FILES[`dist${name}`]).find(Boolean);
  };
  const holds = ({ type, value }: { type: string; value?: unknown }) =>
    type === 'host' && value === SITE.host;
  const answer = (url: URL) => {
    const headers = new Headers();
    const send = (status: number, file?: string) =>
      summary(status, (name) => headers.get(name), file);
    for (const route of routes ?? []) {
      if ('handle' in route) {
        if (fileAt(url.pathname)) break;
        continue;
      }
      const pattern = new RegExp(route.src);
      if (
        !pattern.test(url.pathname) ||
        route.missing?.some(holds) ||
        route.has?.some((each) => !holds(each))
      )
        continue;
      for (const [name, value] of Object.entries(route.headers ?? {}))
        headers.set(name, url.pathname.replace(pattern, value));
      if (route.status) {
        const location = new URL(headers.get('location')!.replace(/^\/\/$/, '/'), SITE);
        location.search ||= url.search;
        headers.set('location', location.href);
        return send(route.status);
      }
      const rewritten = route.dest && fileAt(url.pathname.replace(pattern, route.dest));
      if (rewritten) return send(200, rewritten);
    }
    return send(fileAt(url.pathname) ? 200 : 404, fileAt(url.pathname));
  };
  return Object.fromEntries(PATHS.map((path) => [path, answer(new URL(path, SITE))]));
}

async function answersFor(
  config: Config,
  project = tempFolder({ ...FILES, 'vercel.json': JSON.stringify(config) }),
) {
  const ours = await ourAnswers(project);
  expect(ours).toEqual(vercelAnswers(config));
  return ours;
}

const moved = (source: string, destination: string, more = {}) => ({
  source,
  destination,
  ...more,
});
const host = (value: string) => [{ type: 'host', value }];

test.each<[string, Config, Record<string, string>]>([
  ['no settings', {}, { '/a': '404', '/b': '200 b/index.html', '/b/': '200 b/index.html' }],
  ['cleanUrls', { cleanUrls: true }, { '/a': '200 a.html', '/a.html': `308 ${SITE}a` }],
  [
    'trailingSlash',
    { trailingSlash: true },
    { '/b?x=1': `308 ${SITE}b/?x=1`, '/data.txt': '200 data.txt' },
  ],
  [
    'a pattern is strict about the slash',
    { redirects: [moved('/old/:path*', '/b/:path*')] },
    { '/old/a': `308 ${SITE}b/a`, '/old/a/': '404' },
  ],
  [
    'adding a slash is no loop',
    { redirects: [moved('/b', '/b/')] },
    { '/b': `308 ${SITE}b/`, '/b/': '200 b/index.html' },
  ],
  [
    'a redirect for other domains',
    { redirects: [moved('/(.*)', `${SITE}$1`, { missing: host(SITE.host) })] },
    { '/': '200 index.html' },
  ],
  [
    'a header on all pages',
    { headers: [{ source: '/(.*)', headers: [{ key: 'X-Robots-Tag', value: 'noindex' }] }] },
    { '/': '200 index.html noindex' },
  ],
  [
    'a file wins over a rewrite',
    { rewrites: [moved('/(.*)', '/index.html')] },
    { '/old': '200 index.html', '/a.html': '200 a.html' },
  ],
])('%s', async (_, config, expected) => {
  expect(await answersFor(config)).toMatchObject(expected);
});

test('generated configs give the answers of Vercel’s routes', async () => {
  const of = fc.constantFrom;
  const pair = of(
    ...['/old', '/old/', '/a', '/b', '/a.html', '/caf%C3%A9'].flatMap((source) =>
      ['/b/', '/a', '/index.html'].map((to) => [source, to]),
    ),
    ['/old/:path*', '/b/:path*'],
    ['/old/:path(.*)', '/b/:path'],
    ['/docs/:path+', '/:path+'],
    ['/docs/:name?', '/b/:name?'],
    ['/:one/:two', '/:two/:one'],
    ['/docs/(.*)', '/b/$1'],
    ['/((?!b/).*)', '/b/'],
    ['/:name(a|old).html', '/:name'],
  );
  const condition = of(
    {},
    {},
    { has: host(SITE.host) },
    { has: host('example.com') },
    { missing: host(SITE.host) },
    { has: [{ type: 'cookie', key: 'beta' }] },
    { missing: [{ type: 'cookie', key: 'beta' }] },
  );
  const rules = (more: fc.Arbitrary<object>) =>
    fc.array(
      fc
        .tuple(pair, condition, more)
        .map(([[source, to], when, rest]) => moved(source, to, { ...when, ...rest })),
      { maxLength: 3 },
    );
  const header = of(
    ['X-Robots-Tag', 'noindex'],
    ['x-robots-tag', 'all'],
    ['Link', '</a>; rel=canonical'],
  ).map(([key, value]) => ({
    destination: undefined,
    headers: [{ key, value }],
  }));
  const config = fc.record(
    {
      cleanUrls: fc.boolean(),
      trailingSlash: fc.boolean(),
      redirects: rules(of({}, { permanent: false }, { statusCode: 301 })),
      rewrites: rules(of({})),
      headers: rules(header),
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(config, async (each) => void (await answersFor(each))),
    { seed: 14, numRuns: 60 },
  );
});
