import { escapeUTF8 } from 'entities/escape';
import { oneLine } from '../../report/plain.js';
import type { SitemapUrl } from './entries.js';

const MAX_URLS = 50_000;
/**
 * Stays below the protocol's 50 MB limit, whether that means MB or MiB, and leaves room for the
 * root element.
 */
const MAX_BYTES = 49_000_000;
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

const text = (value: string): string => escapeUTF8(oneLine(value));

function document(root: string, attributes: string, items: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} ${attributes}>\n${items.join('')}</${root}>\n`;
}

function itemOf({ url, lastmod, alternates }: SitemapUrl): string {
  const lines = [
    `<loc>${text(url)}</loc>`,
    ...(lastmod ? [`<lastmod>${text(lastmod)}</lastmod>`] : []),
    ...alternates.map(
      (each) =>
        `<xhtml:link rel="alternate" hreflang="${text(each.lang)}" href="${text(each.url)}"/>`,
    ),
  ];
  return `  <url>\n${lines.map((line) => `    ${line}\n`).join('')}  </url>\n`;
}

/**
 * Returns the XML of each file, by file name. If the URLs do not fit in one file, `sitemap.xml` is
 * an index that lists the other files under `root`.
 */
export function sitemapFiles(urls: SitemapUrl[], root: string): Record<string, string> {
  const parts: string[][] = [[]];
  let bytes = 0;
  for (const item of urls.map(itemOf)) {
    const size = Buffer.byteLength(item);
    if (parts.at(-1)?.length === MAX_URLS || bytes + size > MAX_BYTES) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1)?.push(item);
    bytes += size;
  }
  const xhtml = urls.some(({ alternates }) => alternates.length > 0)
    ? ' xmlns:xhtml="http://www.w3.org/1999/xhtml"'
    : '';
  const sets = parts.map(
    (items, index) =>
      [`sitemap-${index + 1}.xml`, document('urlset', NAMESPACE + xhtml, items)] as const,
  );
  if (sets.length === 1) return { 'sitemap.xml': sets[0]?.[1] ?? '' };
  const index = sets.map(
    ([name]) => `  <sitemap>\n    <loc>${text(root + name)}</loc>\n  </sitemap>\n`,
  );
  return { 'sitemap.xml': document('sitemapindex', NAMESPACE, index), ...Object.fromEntries(sets) };
}
