import type { Alternate } from '../../page/facts.js';
import type { Ref } from '../../url/ref.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, hreflangCodeError, hreflangTag, translated, hreflang } from './shared.js';

function codeErrorCache(): Map<string, string | undefined> {
  return new Map();
}

function isUsable({ lang, href }: Alternate): boolean {
  return !hreflangCodeError(lang) && /^https?:\/\//i.test(href);
}

export default defineRule({
  id: 'hreflang-invalid',
  category: 'international',
  severity: 'warning',
  title: 'hreflang cannot be used',
  why: 'Google requires a language code, with an optional script and country, and an absolute URL.',
  source: SOURCES.hreflang,
  fix: 'Use a code such as de, en-GB or zh-Hans, and a URL with its scheme and host.',
  impact: 6,
  effort: 2,
  escalates: true,
  reads: ['alternates'],
  sourceHints: { topic: 'hreflang' },
  scope: 'content',
  check(page, { site, report }) {
    const faults = site.derive(codeErrorCache);
    const all = alternatesOf(page, site);
    const hasUsableLink = (links: Alternate[], target: Ref | null): boolean =>
      links.some((link) => link.target === target && link.lang !== 'x-default' && isUsable(link));
    // A link that worked in the baseline counts as lost, unless another usable link points to the
    // same page.
    const isLost = (target: Ref | null): boolean =>
      !!page.before &&
      !!site.before &&
      hasUsableLink(alternatesOf(page.before, site.before), target) &&
      !hasUsableLink(all, target);
    for (const { lang, href, target } of all) {
      if (!faults.has(lang)) faults.set(lang, hreflangCodeError(lang));
      const fault = faults.get(lang);
      if (fault) {
        const suggestion = lang.replaceAll('_', '-').replace(/-uk$/i, '-GB');
        const isSuggestionValid = !hreflangCodeError(suggestion);
        report({
          message: `hreflang ${code(lang)} ${fault}`,
          subject: lang,
          lost: isLost(target),
          fix: isSuggestionValid ? `Write ${code(suggestion)}.` : undefined,
          evidence: {
            added: [lang],
            ...(isSuggestionValid && { replace: { from: lang, to: suggestion } }),
          },
        });
      }
      if (target && /^https?:\/\//i.test(href)) continue;
      report({
        message: 'hreflang needs an absolute URL',
        subject: `${lang} href`,
        group: 'href',
        lost: isLost(target),
        fix: 'Write each alternate’s URL with its scheme and host.',
        markup: target && href && !fault ? hreflangTag(lang, target, site) : undefined,
        evidence: { added: ['hreflang'] },
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'scripts, countries and a default',
        site: translated(
          hreflang('zh-hans-US', '/en') + hreflang('en-gb', '/en') + hreflang('x-default', '/en'),
        ),
      },
    ],
    fail: [
      {
        name: 'UK instead of GB',
        site: translated(hreflang('en-UK', '/en')),
        message: 'does not have a valid ISO 3166-1 country code',
      },
      { name: 'a region of the world', site: translated(hreflang('es-419', '/en')) },
      {
        name: 'a country code instead of a language code',
        site: translated(hreflang('jp', '/en')),
        message: 'is not an ISO 639-1 language',
      },
      {
        name: 'a relative URL',
        site: translated('<link rel="alternate" hreflang="x-default" href="/en">'),
        message: 'absolute URL',
      },
      {
        name: 'a code that no longer works',
        before: translated(),
        site: {
          ...translated(),
          '/en': { head: hreflang('en', '/en') + hreflang('de_DE', '/de') },
        },
        severity: 'error',
      },
    ],
  },
});
