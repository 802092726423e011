import { similarity } from '../../page/fingerprint.js';
import { canonicalTag, metaTag } from '../../page/markup.js';
import type { Markup } from '../../page/markup.js';
import { leakedHost } from '../../site/leaks.js';
import type { HtmlPage, Page } from '../../site/page.js';
import type { Site, RedirectChain } from '../../site/site.js';
import type { Fact } from '../../snapshot/facts.js';
import { pageKey } from '../../url/paths.js';
import { isOnSite } from '../../url/ref.js';
import { code } from '../../util/words.js';

/**
 * Returns a canonical tag. Also returns an `og:url` tag if the page's `og:url` has the same URL as
 * the canonical that is being replaced.
 */
export function canonicalMarkup(
  { html }: HtmlPage<'canonicals' | 'ogUrl'>,
  target: string,
  site: Site,
): Markup[] {
  if (!site.isPublished && isOnSite(target)) return [];
  const { ogUrl, canonicals } = html;
  const ogUrlMatchesCanonical =
    ogUrl && ogUrl.href !== site.url(target) && canonicals.some(({ href }) => href === ogUrl.href);
  return [
    canonicalTag(site.url(target)),
    ...(ogUrlMatchesCanonical ? [metaTag('og:url', site.url(target))] : []),
  ];
}

/**
 * Advice on marking a page as a copy. The page must also leave the sitemap, because a sitemap entry
 * says that it is the original.
 */
export function adviceForCopy({ path }: HtmlPage, original: HtmlPage, site: Site): string {
  const unlist = site.listed.has(path) ? ' and take the page out of the sitemap' : '';
  return `point its canonical at ${code(original.path)}${unlist}`;
}

/**
 * Suggests the baseline's canonical if its target is still indexable, or else the page's own URL.
 */
export function correctCanonical(page: HtmlPage<'canonicals' | 'ogUrl'>, site: Site): Markup[] {
  const { before, path } = page;
  const earlier =
    before?.isCopy && before.canonical && site.page(before.canonical)?.indexable
      ? before.canonical
      : undefined;
  return canonicalMarkup(page, earlier ?? path, site);
}

/**
 * Follows the canonical through any redirects. Undefined if it is missing or points to the page
 * itself.
 */
export function canonicalChain<F extends Fact>(
  page: Page,
  site: Site<F>,
): (RedirectChain<F> & { target: string }) | undefined {
  const target = page.canonical === page.path ? undefined : page.canonical;
  return target ? { ...site.follow(target), target } : undefined;
}

/** The other site that the canonical points to, if it pointed to this site in the baseline. */
export function changedOrigin({ canonical, before }: HtmlPage, site: Site): string | undefined {
  if (!canonical || isOnSite(canonical) || leakedHost(canonical)) return undefined;
  if (!before?.canonical || !isOnSite(before.canonical)) return undefined;
  const { origin, pathname } = new URL(canonical);
  return origin === site.root?.origin ? origin + pathname : origin;
}

/** Whether the canonical points to the home page although the page has different content. */
export function canonicalPointsToHome(page: HtmlPage<'content'>, site: Site<'content'>): boolean {
  const { home } = site;
  if (!home?.html || page === home || canonicalChain(page, site)?.end !== home) return false;
  // Skip the home page itself: another spelling of its URL, a URL with a query, or its pagination.
  const stem = pageKey(page.path.split('?', 1)[0] ?? '').replace(/\/page\/\d+$/, '');
  if (stem === '' || stem === pageKey(home.path)) return false;
  return (
    page.html.content.words > 0 &&
    similarity(page.html.content.sketch, home.html.content.sketch) < 0.8
  );
}

/** The paths in the loop, if following the canonicals from this page leads back to it. */
export function canonicalLoop(page: HtmlPage, site: Site): string[] | undefined {
  const visited = [page.path];
  for (
    let current = site.page(page.path);
    current?.isCopy && current.canonical && visited.length <= 10;
  ) {
    current = site.follow(current.canonical).end;
    if (current === page) return visited.length > 1 ? [...visited, page.path] : undefined;
    visited.push(current?.path ?? '');
  }
  return undefined;
}
