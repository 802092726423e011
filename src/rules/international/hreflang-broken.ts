import { failureOfChain, URL_ERROR_RULES } from '../../site/redirects.js';
import { isOnSite } from '../../url/ref.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, translated, hreflang } from './shared.js';

export default defineRule({
  id: 'hreflang-broken',
  category: 'international',
  severity: 'error',
  title: 'hreflang points to a missing page',
  why: 'Google ignores the link, so visitors who use that language are not sent to the translation.',
  source: SOURCES.hreflang,
  fix: 'Point the link at the translation, or remove it from pages that have no translation.',
  impact: 7,
  effort: 3,
  travels: true,
  consequenceOf: URL_ERROR_RULES,
  reads: ['alternates'],
  sourceHints: { topic: 'hreflang' },
  scope: 'html',
  check(page, { site, report }) {
    if (page.shutOut) return;
    for (const { lang, target } of alternatesOf(page, site)) {
      const fault = target && isOnSite(target) && failureOfChain(site.follow(target));
      if (!fault) continue;
      report({
        message: `hreflang ${code(lang)} points to ${code(target)}, which ${fault}`,
        subject: target,
        target,
        group: lang,
        evidence: { added: [target, 'hreflang'] },
      });
    }
  },
  examples: {
    pass: [{ name: 'two translations', site: translated() }],
    fail: [
      {
        name: 'a page that was never translated',
        site: translated(hreflang('fr', '/fr')),
        message: 'points to `/fr`, which returns 404',
      },
      {
        name: 'a link in the sitemap',
        site: {
          '/sitemap.xml':
            '<urlset><url><loc>https://example.com/</loc><xhtml:link rel="alternate" hreflang="fr" href="https://example.com/fr"/></url></urlset>',
        },
      },
    ],
  },
});
