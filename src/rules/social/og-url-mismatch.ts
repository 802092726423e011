import { leakedHost } from '../../site/leaks.js';
import { pageKey } from '../../url/paths.js';
import { isOnSite, type Ref } from '../../url/ref.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { urlTag } from './shared.js';

const ogUrl = (url: string): string => `<meta property="og:url" content="${url}">`;

export default defineRule({
  id: 'og-url-mismatch',
  category: 'social',
  severity: 'warning',
  title: 'og:url points to another page',
  why: 'Social platforms identify a page by its `og:url`. Shares of this page show the other page, and are counted for it.',
  source: SOURCES.openGraph,
  fix: 'Set `og:url` to the page’s canonical URL.',
  impact: 4,
  effort: 1,
  reads: ['canonicals', 'ogUrl'],
  scope: 'content',
  check({ html, path, canonical }, { site, report }) {
    const { target, href = '' } = html.ogUrl ?? {};
    if (target === undefined || target === path || leakedHost(target)) return;
    // If the canonical has the same URL, the canonical rules report any problem with it.
    if (html.canonicals.some((each) => each.target === target)) return;
    // If the production URL is unknown, a URL on another host may belong to this site.
    if (target && !isOnSite(target) && !canonical && !site.isPublished) return;
    const keyOf = (ref: Ref): string => pageKey((site.follow(ref).last ?? ref).split('?')[0] ?? '');
    if (target && [path, canonical ?? path].map(keyOf).includes(keyOf(target))) return;
    report({
      message: target
        ? `\`og:url\` points to ${target === '/' ? 'the home page' : 'another page'}`
        : '`og:url` is not an http(s) URL',
      fix: `Set \`og:url\` to the page’s canonical URL, in place of ${code(href)}.`,
      markup: urlTag('og:url', canonical ?? path, site),
      evidence: { added: [href, 'og:url'] },
    });
  },
  examples: {
    pass: [
      {
        name: 'another spelling of the same page',
        site: { '/about/': { head: ogUrl('https://example.com/about/index.html') } },
      },
      {
        name: 'an old URL that redirects here, to keep its shares',
        site: { '/new': { head: ogUrl('https://example.com/old') }, '/old': { redirect: '/new' } },
      },
    ],
    fail: [
      {
        name: 'one URL for the whole site',
        site: { '/about': { head: ogUrl('https://example.com/') } },
        message: 'the home page',
      },
      { name: 'a former domain', site: { '/about': { head: ogUrl('https://example.org/about') } } },
    ],
  },
});
