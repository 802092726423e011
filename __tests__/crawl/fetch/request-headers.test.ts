import { describe, expect, test } from 'vitest';
import { BrowserSite } from '../../../src/browser/browser-site.js';
import { defaultOptions } from '../../../src/config/options.js';
import { followRedirects } from '../../../src/crawl/fetch/redirects.js';
import { HttpFetcher } from '../../../src/crawl/fetch/http.js';
import {
  headersFor,
  secretHeadersOf,
  withCookies,
} from '../../../src/crawl/fetch/request-headers.js';
import { SiteMapping } from '../../../src/crawl/site-mapping.js';
import { MockAgent } from 'undici';

const TOKEN = { 'x-token': 'secret' };
const secretFor = (url: string, options: object = { headers: TOKEN }) =>
  secretHeadersOf({ ...defaultOptions(), ...options }, new URL(url));

test.each([
  ['https://preview.test/docs/', 'https://preview.test/other', true],
  ['https://preview.test/', 'https://preview.test:443/', true],
  ['http://preview.test/', 'https://preview.test/', true],
  ['https://preview.test/', 'http://preview.test/', false],
  ['https://preview.test:8443/', 'http://preview.test:8443/', false],
  ['https://preview.test/', 'https://preview.test:8443/', false],
  ['http://preview.test:3000/', 'http://preview.test:3001/', false],
  ['https://preview.test/', 'https://www.preview.test/', false],
  ['https://preview.test/', 'https://preview.test.other.test/', false],
  ['https://preview.test/', 'https://preview.test@other.test/', false],
])('in an audit of %s, does %s get the secret headers? %s', (entry, url, gets) => {
  expect(headersFor(new URL(url), secretFor(entry))).toEqual(gets ? TOKEN : {});
});

test('a redirect from https to http drops the secret headers, and one back restores them', async () => {
  const dispatcher = new MockAgent();
  dispatcher.disableNetConnect();
  const tokens: unknown[] = [];
  const chain = ['https://preview.test/a', 'http://preview.test/b', 'https://preview.test/c'];
  chain.forEach((href, index) => {
    const { origin, pathname } = new URL(href);
    const location = chain[index + 1];
    dispatcher
      .get(origin)
      .intercept({ path: pathname })
      .reply(({ headers }) => {
        tokens.push(headers['x-token']);
        return location
          ? { statusCode: 302, responseOptions: { headers: { location } } }
          : { statusCode: 200 };
      });
  });
  const secret = secretFor(chain[0]);
  const fetcher = new HttpFetcher({ secret, timeout: 5, retries: 0, dispatcher });
  await followRedirects(new URL(chain[0]), (url) => fetcher.fetch(url, 'page'));
  expect(tokens).toEqual(['secret', undefined, 'secret']);
});

test('a host’s own headers need no secret, and go only to that host', () => {
  expect(headersFor(new URL('https://a.vercel.app/'), undefined)).toEqual({
    'x-vercel-skip-toolbar': '1',
  });
  expect(headersFor(new URL('https://example.com/'), undefined)).toEqual({});
});

test('basic-auth becomes an Authorization header, unless the user gives one', () => {
  const headersOf = (options: object) => secretFor('https://a.test/', options).headers;
  expect(headersOf({ basicAuth: 'a:b' })).toEqual({ authorization: 'Basic YTpi' });
  expect(headersOf({ basicAuth: 'a:b', headers: { authorization: 'Bearer c' } })).toEqual({
    authorization: 'Bearer c',
  });
  expect(headersOf({})).toEqual({});
});

test.each([
  [undefined, { a: '1' }, 'a=1'],
  ['a=1;b=x=y;  c=3', { b: '2' }, 'a=1; c=3; b=2'],
  ['a=1; b=2', { a: null }, 'b=2'],
  ['a=1', { a: null }, undefined],
])('the cookies %s with %o give %s', (cookie, changes, expected) => {
  const secret = { origin: 'https://a.test', headers: { ...TOKEN, ...(cookie && { cookie }) } };
  expect(withCookies(secret, new Map(Object.entries(changes)))).toStrictEqual({
    origin: 'https://a.test',
    headers: { ...TOKEN, ...(expected && { cookie: expected }) },
  });
});

describe('a request of the browser', () => {
  const entry = new URL('https://preview.test/');
  const mapping = new SiteMapping(entry, new URL('https://example.com/'));
  const options = { ...defaultOptions(), headers: TOKEN };

  test.each([
    ['https://preview.test/a.js?v=1', 'https://preview.test/a.js?v=1', TOKEN],
    ['https://example.com/a.js?v=1', 'https://preview.test/a.js?v=1', TOKEN],
    ['https://cdn.test/a.js', 'https://cdn.test/a.js', {}],
    ['wss://example.com/live', 'wss://example.com/live', {}],
  ])('for %s goes to %s with %o', async (requested, sentTo, expected) => {
    const site = await BrowserSite.open({ options, entry, mapping });
    const { url, headers } = site.route(new URL(requested));
    expect([url.href, headers]).toEqual([sentTo, expected]);
  });
});
