import type { Page } from '../../site/page.js';
import type { Site } from '../../site/site.js';
import { pageKey } from '../../url/paths.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, hreflangTag, translated } from './shared.js';

function hreflangTargetCache(): Map<Page, Set<string>> {
  return new Map();
}

/**
 * The pages that this page's hreflang links lead to, also through a redirect or a canonical.
 * `hreflang-noncanonical` reports those indirect links.
 */
function hreflangTargets(page: Page<'alternates'>, site: Site<'alternates'>): Set<string> {
  const known = site.derive(hreflangTargetCache);
  let targets = known.get(page);
  if (targets) return targets;
  known.set(page, (targets = new Set()));
  for (const { target } of alternatesOf(page, site)) {
    const end = target ? site.follow(target).end : undefined;
    for (const path of [target, end?.path, end?.canonical]) if (path) targets.add(pageKey(path));
  }
  return targets;
}

export default defineRule({
  id: 'hreflang-no-return',
  category: 'international',
  severity: 'warning',
  title: 'hreflang has no return link',
  why: 'Google ignores an hreflang link unless both pages link to each other.',
  source: SOURCES.hreflang,
  fix: 'Give every translation the same full set of hreflang links.',
  impact: 6,
  effort: 3,
  // The return link may be in any sitemap.
  needs: ['all-sitemaps'],
  consequenceOf: ['hreflang-lost', 'hreflang-broken'],
  reads: ['alternates'],
  sourceHints: { topic: 'hreflang' },
  scope: 'content',
  check(page, { site, report }) {
    if (!page.indexable) return;
    const alternates = alternatesOf(page, site);
    const own = alternates.find(({ target, lang }) => target === page.path && lang !== 'x-default');
    for (const { lang, target } of alternates) {
      const other = site.page(target);
      if (!other?.indexable || other === page) continue;
      if (hreflangTargets(other, site).has(pageKey(page.path))) continue;
      report({
        message: `The ${code(lang)} alternate has no hreflang link back`,
        subject: other.path,
        target: other.path,
        group: lang,
        fix: `Add an hreflang link to ${code(page.path)} on ${code(other.path)}.`,
        markup: own && hreflangTag(own.lang, page.path, site),
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a link back in a header',
        site: {
          ...translated(),
          '/de': { headers: { link: '<https://example.com/en>; rel="alternate"; hreflang="en"' } },
        },
      },
      {
        name: 'a link back in the sitemap',
        site: {
          ...translated(),
          '/de': {},
          '/sitemap.xml':
            '<urlset><url><loc>https://example.com/de</loc><xhtml:link rel="alternate" hreflang="en" href="https://example.com/en"/></url></urlset>',
        },
      },
    ],
    fail: [{ name: 'a translation with no links', site: { ...translated(), '/de': {} } }],
  },
});
