import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, translated, hreflang } from './shared.js';

export default defineRule({
  id: 'hreflang-outside-head',
  category: 'international',
  severity: 'warning',
  title: 'hreflang is outside the head',
  why: 'Google reads hreflang links only in the head, a header or a sitemap.',
  source: SOURCES.head,
  fix: 'Move the links into the head, above any element that ends it.',
  impact: 6,
  effort: 2,
  consequenceOf: ['head-broken'],
  reads: ['alternates', 'streamed'],
  scope: 'content',
  check(page, { site, report }) {
    // The position of tags that a framework streams depends on timing.
    if (page.html.streamed) return;
    const all = alternatesOf(page, site);
    const isRead = (lang: string): boolean =>
      all.some((each) => each.lang === lang && each.place !== 'body');
    if (all.some(({ place, lang }) => place === 'body' && !isRead(lang))) {
      report({ message: 'hreflang links are outside the head', evidence: { added: ['hreflang'] } });
    }
  },
  examples: {
    pass: [
      {
        name: 'a language switcher',
        site: {
          '/': { body: '<a rel="alternate" hreflang="de" href="/de">Deutsch</a>' },
          '/de': {},
        },
      },
    ],
    fail: [
      {
        name: 'links in the body',
        site: { ...translated(), '/en': { body: hreflang('en', '/en') + hreflang('de', '/de') } },
      },
    ],
  },
});
