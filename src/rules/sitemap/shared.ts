import type { Page } from '../../site/page.js';
import type { Site } from '../../site/site.js';
import type { SitemapFile } from '../../snapshot/types.js';
import { stableName } from '../../url/paths.js';
import { isOnSite } from '../../url/ref.js';

/** The listed URLs that this run covers. One that the baseline audited outside today's scope is not. */
export function listedPages(site: Site): Page[] {
  return [...site.listed].flatMap((path) => {
    const page = site.page(path);
    return page && (page.audited || !page.resource.audited) ? page : [];
  });
}

/** A sitemap as a subject. A local file may have any name. */
export function sitemapName({ location }: SitemapFile): string {
  return isOnSite(location) ? stableName(location) : 'sitemap';
}

/** For examples: a sitemap of the home page and one more entry. */
export function urlset(loc: string, more = ''): string {
  return `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><url><loc>https://example.com/</loc></url><url><loc>${loc}</loc>${more}</url></urlset>`;
}
