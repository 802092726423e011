import { responseOf } from '../../site/redirects.js';
import { successorOf } from '../../site/successor.js';
import { pageKey } from '../../url/paths.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'page-removed',
  category: 'status',
  severity: 'error',
  title: 'Page was removed without a redirect',
  why: 'Google removes the page from its index, and the value of the links to it is lost.',
  source: SOURCES.siteMove,
  fix: 'Restore the page, or redirect it with 301 to its replacement. If it has none, return 410 or accept this finding.',
  impact: 10,
  effort: 2,
  deindexes: true,
  consequenceOf: ['redirect-map-broken'],
  explains: ['removed'],
  sourceHints: { topic: 'page', removed: 'file' },
  reads: ['content'],
  scope: 'url',
  check(page, { site, report }) {
    const { path, before } = page;
    if (!before || site.lossOf(page) !== 'removed') return;
    const showsHome = page.html !== undefined || page.missing === 'home-page';
    const successor = successorOf(before, site);
    report({
      message: `${code(path)} now ${showsHome ? 'shows the home page instead' : responseOf(page)}`,
      group: pageKey(path),
      fix:
        successor &&
        `Redirect it to ${code(successor.page.path)}, which has ${successor.similarity}.`,
      redirect: successor && { from: path, to: successor.page.path },
    });
  },
  examples: {
    pass: [
      {
        name: 'a page that moved, with a redirect',
        before: { '/pricing': {} },
        site: { '/pricing': { redirect: '/plans', linked: false }, '/plans': {} },
      },
      {
        name: 'a removed page that was never in the index',
        before: { '/draft': { head: '<meta name="robots" content="noindex">' } },
        site: {},
      },
    ],
    fail: [
      {
        name: 'a streamed page that calls notFound()',
        before: { '/about': {} },
        site: {
          '/about': {
            body: '<script>self.__next_f.push([1]);$RX("B:0","NEXT_HTTP_ERROR_FALLBACK;404")</script>',
            listed: false,
            linked: false,
          },
        },
        message: 'streams a “not found” page',
      },
      {
        name: 'a page that is gone',
        before: { '/pricing': {} },
        site: {},
        message: '`/pricing` now returns 404',
      },
      {
        name: 'a host that serves the home page for a missing page',
        before: { '/': { text: 'Welcome. '.repeat(30) }, '/pricing': {} },
        site: {
          '/': { title: 'Home', text: 'Welcome. '.repeat(30) },
          '/pricing': {
            title: 'Home',
            h1: 'Page /',
            text: 'Welcome. '.repeat(30),
            canonical: 'https://example.com/',
            listed: false,
            linked: false,
          },
        },
        message: 'now shows the home page instead',
      },
    ],
  },
});
