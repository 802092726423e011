import type { Alternate } from '../../page/facts.js';
import { isUsableDate } from '../../rules/sitemap/dates.js';
import { localeOf } from '../../site/duplicates.js';
import { readBlock } from '../../site/json-ld.js';
import { looksLikeError } from '../../site/lookalikes.js';
import type { HtmlPage } from '../../site/page.js';
import type { Site } from '../../site/site.js';
import type { Fact } from '../../snapshot/facts.js';
import { pageKey } from '../../url/paths.js';
import { isOnSite } from '../../url/ref.js';
import { compareText } from '../../util/collections.js';

export interface SitemapUrl {
  url: string;
  lastmod?: string;
  alternates: { lang: string; url: string }[];
}

/** Returns the indexable, canonical pages, sorted by path. */
export function sitemapUrls(site: Site<Fact>): SitemapUrl[] {
  const existingEntries = new Map(
    site.snapshot.sitemaps.flatMap(({ entries }) =>
      entries.map((entry) => [entry.target, entry] as const),
    ),
  );
  const pages = withoutDuplicateUrls(
    site.htmlPages.filter((page) => page.indexable && !page.html.refresh && !looksLikeError(page)),
    site,
  );
  const kept = new Set(pages.map(({ path }) => path));
  const isListable = ({ target }: Alternate): boolean =>
    target !== null && (!isOnSite(target) || kept.has(target));
  return pages.map(({ path, html }) => {
    const modifiedDates = html.jsonLd.flatMap((text) =>
      readBlock(text).roots.map(({ dateModified }) => dateModified),
    );
    const lastmod = [existingEntries.get(path)?.lastmod, ...modifiedDates].find(
      (date) => typeof date === 'string' && isUsableDate(date, site.now),
    );
    const named = [...(existingEntries.get(path)?.alternates ?? []), ...html.alternates].filter(
      isListable,
    );
    const alternates = new Map(
      named.map(({ lang, target }) => [lang.toLowerCase(), { lang, url: site.url(target ?? '') }]),
    );
    return {
      url: site.url(path),
      ...(typeof lastmod === 'string' && { lastmod }),
      alternates: alternates.size > 1 ? [...alternates.values()] : [],
    };
  });
}

/**
 * Keeps one URL for each page. Without canonicals, `/a/` and `/a/index.html` are both indexable.
 * The URL in the site's existing sitemap is preferred, and otherwise the shorter one.
 */
function withoutDuplicateUrls(pages: HtmlPage<Fact>[], site: Site<Fact>): HtmlPage<Fact>[] {
  const rank = ({ path }: HtmlPage<Fact>): number => (site.listed.has(path) ? 0 : path.length);
  const chosen = new Map<string, HtmlPage<Fact>>();
  for (const page of pages.sort((a, b) => rank(b) - rank(a) || compareText(b.path, a.path)))
    chosen.set(
      `${pageKey(page.path.replace(/\?.*/, ''))} ${localeOf(page, site)} ${page.title} ${page.html.content.hash}`,
      page,
    );
  return [...chosen.values()].sort((a, b) => compareText(a.path, b.path));
}
