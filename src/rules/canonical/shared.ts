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

/** A canonical, and `og:url` with it where that repeats the canonical being replaced. */
export function canonicalMarkup(
  { html }: HtmlPage<'canonicals' | 'ogUrl'>,
  target: string,
  site: Site,
): Markup[] {
  if (!site.isPublished && isOnSite(target)) return [];
  const { ogUrl, canonicals } = html;
  const repeats =
    ogUrl && ogUrl.href !== site.url(target) && canonicals.some(({ href }) => href === ogUrl.href);
  return [
    canonicalTag(site.url(target)),
    ...(repeats ? [metaTag('og:url', site.url(target))] : []),
  ];
}

/** How to declare a page a copy. A sitemap that still listed it would say the opposite. */
export function adviceForCopy({ path }: HtmlPage, original: HtmlPage, site: Site): string {
  const unlist = site.listed.has(path) ? ' and take the page out of the sitemap' : '';
  return `name ${code(original.path)} in its canonical${unlist}`;
}

/** The canonical that the baseline had if it still leads to a page, else the page's own URL. */
export function correctCanonical(page: HtmlPage<'canonicals' | 'ogUrl'>, site: Site): Markup[] {
  const { before, path } = page;
  const earlier =
    before?.isCopy && before.canonical && site.page(before.canonical)?.indexable
      ? before.canonical
      : undefined;
  return canonicalMarkup(page, earlier ?? path, site);
}

/** Where a canonical that names another page of the site leads. */
export function canonicalChain<F extends Fact>(
  page: Page,
  site: Site<F>,
): (RedirectChain<F> & { target: string }) | undefined {
  const target = page.canonical === page.path ? undefined : page.canonical;
  return target ? { ...site.follow(target), target } : undefined;
}

/** The other site that a canonical names, if the baseline's named a page of this one. */
export function changedOrigin({ canonical, before }: HtmlPage, site: Site): string | undefined {
  if (!canonical || isOnSite(canonical) || leakedHost(canonical)) return undefined;
  if (!before?.canonical || !isOnSite(before.canonical)) return undefined;
  const { origin, pathname } = new URL(canonical);
  return origin === site.root?.origin ? origin + pathname : origin;
}

/** Whether a page with content of its own names the home page. */
export function namesHome(page: HtmlPage<'content'>, site: Site<'content'>): boolean {
  const { home } = site;
  if (!home?.html || page === home || canonicalChain(page, site)?.end !== home) return false;
  // The home page under another spelling, with a query, or on a later page of its list.
  const stem = pageKey(page.path.split('?', 1)[0] ?? '').replace(/\/page\/\d+$/, '');
  if (stem === '' || stem === pageKey(home.path)) return false;
  return (
    page.html.content.words > 0 &&
    similarity(page.html.content.sketch, home.html.content.sketch) < 0.8
  );
}

/** The canonicals that lead from a page back to it, if they do. */
export function canonicalLoop(page: HtmlPage, site: Site): string[] | undefined {
  const passed = [page.path];
  for (let at = site.page(page.path); at?.isCopy && at.canonical && passed.length <= 10;) {
    at = site.follow(at.canonical).end;
    if (at === page) return passed.length > 1 ? [...passed, page.path] : undefined;
    passed.push(at?.path ?? '');
  }
  return undefined;
}
