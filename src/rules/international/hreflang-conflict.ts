import { groupBy } from '../../util/collections.js';
import { code, listOf } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, translated, hreflang } from './shared.js';

export default defineRule({
  id: 'hreflang-conflict',
  category: 'international',
  severity: 'warning',
  title: 'One hreflang code points to several pages',
  why: 'Google cannot know which of the pages is meant for that language.',
  source: SOURCES.hreflang,
  fix: 'Use one URL for each code, and use the same URL in the head, the header and the sitemap.',
  impact: 5,
  effort: 3,
  reads: ['alternates'],
  scope: 'content',
  check(page, { site, report }) {
    const alternates = alternatesOf(page, site);
    if (alternates.length < 2) return;
    for (const [lang, links] of groupBy(alternates, (each) => each.lang.toLowerCase())) {
      const targets = [...new Set(links.flatMap(({ target }) => target ?? []))];
      if (targets.length < 2) continue;
      report({
        message: `hreflang ${code(lang)} points to more than one URL`,
        subject: lang,
        fix: `Keep one of ${listOf(targets.map((each) => code(each)))}.`,
        evidence: { added: ['hreflang'] },
      });
    }
  },
  examples: {
    pass: [{ name: 'one page for two codes', site: translated(hreflang('de-AT', '/de')) }],
    fail: [{ name: 'two pages for one code', site: translated(hreflang('DE', '/en')) }],
  },
});
