import { describe, expect, test } from 'vitest';
import type { ExamplePage, ExampleSite } from '../../src/rules/example.js';
import { isLoginUrl } from '../../src/site/replacement.js';
import { prose } from '../../src/testing/example-site.js';
import { sitePair } from '../support/compare.js';
import { manyPages, NOINDEX } from '../support/site.js';

const OTHERS = manyPages(12);
const HOME = { title: 'Acme makes anvils for every trade', h1: 'Acme', text: prose('home') };
const form = (...types: string[]): ExamplePage => ({
  text: `Enter your ${types.join(' and ')}.`,
  body: `<form>${types.map((type) => `<input type="${type}" name="${type}">`).join('')}</form>`,
});
const to = (redirect: string, status = 301) => ({ redirect, status });
const canonical = (path: string) => ({ canonical: `https://example.com${path}` });
const blocking = (path: string) => ({ '/robots.txt': `User-agent: *\nDisallow: ${path}\n` });
const refresh = (url: string) => ({ head: `<meta http-equiv="refresh" content="5; url=${url}">` });

/** The outcome of the first page of `before`, as "state reason to". */
async function outcome(before: ExampleSite, now: ExampleSite) {
  const site = await sitePair(
    { ...OTHERS, '/': HOME, ...before },
    { ...OTHERS, '/': HOME, ...now },
  );
  return Object.values(site.outcomes.get(Object.keys(before)[0])!)
    .filter(Boolean)
    .join(' ');
}

describe('what happened to a page', () => {
  test.each<[ExampleSite, string]>([
    [{ '/a': {}, ...blocking('/a') }, 'lost blocked'],
    [{ '/a': { status: 400 } }, 'lost http-error'],
    [{ '/a': { status: 300 } }, 'lost broken-redirect'],
    [{ '/a': { headers: { 'content-type': 'text/plain' } } }, 'lost not-html'],
    [{ '/a': { ...HOME, ...canonical('/'), without: ['navigation'] } }, 'lost removed'],
    [{ '/a': refresh('/a') }, 'kept'],
    [{ '/a': { raw: '<title>Anvils</title>' } }, 'kept'],
    [{ '/a': { raw: '<script src="/app.js"></script>' } }, 'kept'],
    [{ '/a': { raw: '<img src="/icon.png">Anvils' } }, 'kept'],
    [{ '/a': { raw: '<a href="/">Home</a>' } }, 'kept'],
    [
      { '/a': to('https://id.example.org/login') },
      'lost redirect-to-login https://id.example.org/login',
    ],
    [
      { '/a': to('/b'), '/b': to('https://example.org/', 302) },
      'lost temporary-redirect-off-site https://example.org/',
    ],
    [{ '/a': to('mailto:a@example.com') }, 'lost broken-redirect'],
    [
      { '/a': to('/private'), '/private': {}, ...blocking('/private') },
      'lost redirect-to-blocked /private',
    ],
    [{ '/a': to('/b'), '/b': { silent: true } }, 'unverified'],
    [{ '/a': to('/b'), '/b': { status: 401 } }, 'lost redirect-to-login /b'],
    [
      { '/a': to('/b'), '/b': { h1: 'Page not found', text: 'Sorry.' } },
      'lost redirect-to-error-page /b',
    ],
    [{ '/a': to('/b'), '/b': form('email', 'password') }, 'lost redirect-to-login /b'],
    [{ '/a': to('/b'), '/b': form('email') }, 'moved /b'],
    [{ '/a': to('/b.pdf'), '/b.pdf': '%PDF' }, 'lost redirect-to-file /b.pdf'],
    [{ '/a': to('/b'), '/b': canonical('/c'), '/c': {} }, 'moved /c'],
    [{ '/a': to('/b'), '/b': canonical('/c'), '/c': NOINDEX }, 'lost redirect-to-noindex /b'],
    [
      { '/a': to('/b'), '/b': { ...canonical('/c'), ...NOINDEX }, '/c': {} },
      'lost redirect-to-noindex /b',
    ],
    [
      { '/a': to('/b'), '/b': canonical('/c'), '/c': {}, ...blocking('/c') },
      'lost redirect-to-blocked /b',
    ],
    [{ '/a': to('/b'), '/b': { canonical: 'https://example.org/b' } }, 'lost redirect-to-copy /b'],
    [{ '/a': to('/b'), '/b': canonical('/missing') }, 'moved /b'],
  ])('%j: %s', async (now, expected) => {
    expect(await outcome({ '/a': {} }, now)).toBe(expected);
  });

  const TEXT = { text: prose('anvils'), h1: 'Anvils' };
  test.each<[string, ExampleSite, ExampleSite, string]>([
    [
      'an error page that stays is kept',
      { '/a': { h1: 'Page not found', text: 'Sorry.' } },
      { '/a': { h1: 'Page not found', text: 'Sorry.' } },
      'kept',
    ],
    [
      'a first canonical that drops the query',
      { '/a?sort=new': { canonical: null } },
      { '/a?sort=new': canonical('/a'), '/a': { text: prose('other') } },
      'moved /a',
    ],
    [
      'a first canonical to the same text',
      { '/a': { ...TEXT, canonical: null } },
      { '/a': { ...TEXT, ...canonical('/b') }, '/b': TEXT },
      'moved /b',
    ],
    [
      'a first canonical to another text',
      { '/a': { canonical: null } },
      { '/a': canonical('/b'), '/b': {} },
      'lost canonical /b',
    ],
    [
      'a changed canonical, even to the same text',
      { '/a': TEXT },
      { '/a': { ...TEXT, ...canonical('/b') }, '/b': TEXT },
      'lost canonical /b',
    ],
    [
      'a login that moves',
      { '/login': {} },
      { '/login': to('/b'), '/b': form('password') },
      'moved /b',
    ],
    [
      'a password form that moves',
      { '/a': form('password', 'text') },
      { '/a': to('/sign-in'), '/sign-in': { text: 'Welcome back.' } },
      'moved /sign-in',
    ],
    ['a page that became the home page', { '/a': TEXT }, { '/a': to('/'), '/': TEXT }, 'moved /'],
    [
      'the home page, to a language',
      { '/': HOME },
      { '/': to('/de/'), '/de/': { lang: 'de' } },
      'moved /de/',
    ],
    [
      'a page, to a language’s home page',
      { '/a': {} },
      { '/a': to('/de/'), '/de/': { lang: 'de-AT' } },
      'lost redirect-to-home /de/',
    ],
    [
      'a page, to a short path that is no language',
      { '/a': {} },
      { '/a': to('/go'), '/go': {} },
      'moved /go',
    ],
    [
      'a page, to a short path with no language',
      { '/a': {} },
      { '/a': to('/go'), '/go': { lang: null } },
      'moved /go',
    ],
    [
      'a page, to a path that starts like its language',
      { '/a': {} },
      { '/a': to('/engines'), '/engines': {} },
      'moved /engines',
    ],
    ['/home, to the home page', { '/home': {} }, { '/home': to('/') }, 'moved /'],
    [
      'the English home page, to the root',
      { '/en/': {} },
      { '/en/': to('/'), '/': { ...HOME, lang: 'EN-us' } },
      'moved /',
    ],
    ['the same, in capitals', { '/EN': {} }, { '/EN': to('/') }, 'moved /'],
    [
      'the German home page, to the English root',
      { '/de/': { lang: 'de' } },
      { '/de/': to('/') },
      'lost redirect-to-home /',
    ],
    [
      'a language’s home page, to a root with no language',
      { '/de/': { lang: 'de' } },
      { '/de/': to('/'), '/': { ...HOME, lang: null } },
      'lost redirect-to-home /',
    ],
    [
      'a folder, to the home page inside it',
      { '/shop': {} },
      { '/shop': to('/shop/start'), '/': to('/shop/start'), '/shop/start': {} },
      'moved /shop/start',
    ],
    [
      'a page, to where the root redirects',
      { '/a': {} },
      { '/a': to('/shop/start'), '/': to('/shop/start'), '/shop/start': {} },
      'lost redirect-to-home /shop/start',
    ],
  ])('%s', async (_, before, now, expected) => {
    expect(await outcome(before, now)).toBe(expected);
  });
});

test('login URLs are recognised by their last segment', () => {
  const logins = [
    '/log-on',
    '/login/',
    '/signin',
    '/sign_in',
    '/oauth',
    '/oauth2',
    '/wp-login.php?next=/',
  ];
  const others = ['/login/help', '/authors', '/blog-in', '/auth.config/notes'];
  expect([...logins, ...others].filter(isLoginUrl)).toEqual(logins);
});
