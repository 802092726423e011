import { isOnSite, type Ref } from '../../url/ref.js';
import { addTo } from '../../util/collections.js';
import type { Alternate } from '../../page/facts.js';
import type { Page } from '../../site/page.js';
import type { Site } from '../../site/site.js';

import type { ExamplePage } from '../example.js';
import type { Markup } from '../../page/markup.js';

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const SCRIPTS = new Intl.DisplayNames('en', { type: 'script', fallback: 'none' });
const REGIONS = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
/** Unicode has names for these codes, but ISO 3166-1 does not assign them to a country. */
const RESERVED_REGIONS = /^(?:UK|EU|UN|EZ|QO|XA|XB|ZZ)$/;

function inSitemaps({ snapshot }: Site): Map<Ref, Alternate[]> {
  const byPath = new Map<Ref, Alternate[]>();
  for (const { entries } of snapshot.sitemaps) {
    for (const { target, alternates = [] } of entries) {
      if (target) for (const alternate of alternates) addTo(byPath, target, alternate);
    }
  }
  return byPath;
}

/**
 * A page's hreflang links from its HTML, its Link header and the sitemaps. All are equally valid.
 */
export function alternatesOf(page: Page<'alternates'>, site: Site): Alternate[] {
  const own = page.html?.alternates ?? [];
  const listed = site.derive(inSitemaps).get(page.path);
  return listed ? [...own, ...listed] : own;
}

/** The reason why Google cannot use this hreflang value. Undefined if the value is valid. */
export function hreflangCodeError(value: string): string | undefined {
  if (/^x-default$/i.test(value)) return undefined;
  if (value.includes('_')) return 'needs a hyphen, not an underscore';
  const [, language, script, region] =
    /^([a-z]{2})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?$/i.exec(value) ?? [];
  if (!language || !LANGUAGES.of(language)) return 'is not an ISO 639-1 language code';
  if (script && !SCRIPTS.of(script[0]?.toUpperCase() + script.slice(1).toLowerCase()))
    return 'does not have a valid ISO 15924 script code';
  const country = region?.toUpperCase();
  const isCountry =
    !country || (country.length === 2 && !RESERVED_REGIONS.test(country) && REGIONS.of(country));
  return isCountry ? undefined : 'does not have a valid ISO 3166-1 country code';
}

export function hreflangTag(lang: string, target: Ref, site: Site): Markup[] {
  if (isOnSite(target) && !site.isPublished) return [];
  return [
    { element: 'link', attributes: { rel: 'alternate', hreflang: lang, href: site.url(target) } },
  ];
}

/** For examples: one tag. */
export function hreflang(lang: string, path: string): string {
  return `<link rel="alternate" hreflang="${lang}" href="https://example.com${path}">`;
}

/**
 * For examples: two pages that link to themselves and each other. `more` adds tags to the first.
 */
export function translated(more = ''): Record<'/en' | '/de', ExamplePage> {
  const head = hreflang('en', '/en') + hreflang('de', '/de');
  return { '/en': { head: head + more }, '/de': { head, lang: 'de' } };
}
