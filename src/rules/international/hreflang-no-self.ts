import { asDraft } from '../../page/markup.js';
import { pageKey } from '../../url/paths.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, hreflangCodeError, hreflangTag, translated, hreflang } from './shared.js';

export default defineRule({
  id: 'hreflang-no-self',
  category: 'international',
  severity: 'notice',
  title: 'hreflang leaves out the page itself',
  why: 'Google requires each translation to list itself as well as the other translations.',
  source: SOURCES.hreflang,
  fix: 'Add an hreflang link to the page’s own URL.',
  impact: 3,
  effort: 2,
  reads: ['alternates', 'lang'],
  scope: 'content',
  check(page, { site, report }) {
    const alternates = alternatesOf(page, site);
    if (!page.indexable || alternates.length === 0) return;
    const key = pageKey(page.path);
    if (
      alternates.some(
        ({ target }) => target && (pageKey(target) === key || site.follow(target).end === page),
      )
    )
      return;
    const { lang } = page.html;
    report({
      message: 'Consider an hreflang link to the page itself',
      markup:
        lang && !hreflangCodeError(lang)
          ? hreflangTag(lang, page.path, site).map(asDraft)
          : undefined,
    });
  },
  examples: {
    pass: [{ name: 'a full set', site: translated() }],
    fail: [
      {
        name: 'links only to the other translations',
        site: { ...translated(), '/en': { head: hreflang('de', '/de') } },
      },
    ],
  },
});
