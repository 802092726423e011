import type { Alternate } from '../../page/facts.js';
import type { Ref } from '../../url/ref.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { alternatesOf, hreflangCodeError, hreflangTag, translated, hreflang } from './shared.js';

function faultsByCode(): Map<string, string | undefined> {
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
  why: 'Google takes a language code, with an optional script and country, and an absolute URL.',
  source: SOURCES.hreflang,
  fix: 'Use a code such as de, en-GB or zh-Hans, and a URL with its scheme and host.',
  impact: 6,
  effort: 2,
  escalates: true,
  reads: ['alternates'],
  scope: 'content',
  check(page, { site, report }) {
    const faults = site.derive(faultsByCode);
    const all = alternatesOf(page, site);
    const namesUsably = (links: Alternate[], target: Ref | null): boolean =>
      links.some((link) => link.target === target && link.lang !== 'x-default' && isUsable(link));
    // A link that worked in the baseline is lost, unless another usable one names the same page.
    const isLost = (target: Ref | null): boolean =>
      !!page.before &&
      !!site.before &&
      namesUsably(alternatesOf(page.before, site.before), target) &&
      !namesUsably(all, target);
    for (const { lang, href, target } of all) {
      if (!faults.has(lang)) faults.set(lang, hreflangCodeError(lang));
      const fault = faults.get(lang);
      if (fault) {
        const meant = lang.replaceAll('_', '-').replace(/-uk$/i, '-GB');
        const mends = !hreflangCodeError(meant);
        report({
          message: `hreflang ${code(lang)} ${fault}`,
          subject: lang,
          lost: isLost(target),
          fix: mends ? `Write ${code(meant)}.` : undefined,
          evidence: { added: [lang], ...(mends && { replace: { from: lang, to: meant } }) },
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
        name: 'UK for GB',
        site: translated(hreflang('en-UK', '/en')),
        message: 'no ISO 3166-1 country',
      },
      { name: 'a region of the world', site: translated(hreflang('es-419', '/en')) },
      {
        name: 'a country for a language',
        site: translated(hreflang('jp', '/en')),
        message: 'no ISO 639-1 language',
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
