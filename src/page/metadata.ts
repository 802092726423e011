import { cleanText } from '../util/strings.js';
import type { Alternate, Canonical, PageFacts, Place, TextTag } from './facts.js';
import { header, headerLinks, parseRefresh, type Headers } from './headers.js';
import type { PageUrls } from './page-urls.js';
import type { Tag } from './tag.js';

type Metadata = Pick<
  PageFacts,
  | 'titles'
  | 'descriptions'
  | 'viewport'
  | 'robots'
  | 'canonicals'
  | 'alternates'
  | 'refresh'
  | 'social'
  | 'ogImage'
  | 'ogUrl'
  | 'generator'
  | 'paginated'
>;

// Google ignores a canonical link that has one of these attributes.
const VOIDS_CANONICAL = ['hreflang', 'lang', 'media', 'type'];

const PAGE_NUMBER = /(?:\/?[?&]\w+=\d+|\/(?:page[/-]?|p\/)?\d+\/?|\/)$/i;

function withoutPageNumber(target: string): string {
  return target.replace(PAGE_NUMBER, '');
}

export function relations(rel: string | undefined): string[] {
  return rel ? rel.toLowerCase().split(/\s+/) : [];
}

/** Collects the SEO metadata from `<title>`, `<meta>`, `<link>` and the response headers. */
export class MetadataCollector {
  charsetLabel: string | undefined;
  readonly #titles: TextTag[] = [];
  readonly #descriptions: TextTag[] = [];
  readonly #robots: string[] = [];
  readonly #social: Record<string, string> = {};
  readonly #canonicals: { href: string; place: Place }[] = [];
  readonly #alternates: { href: string; lang: string; place: Place }[] = [];
  #viewport: string | null = null;
  #generator: string | undefined;
  #refresh: ReturnType<typeof parseRefresh>;
  #previous: string | undefined;

  title(text: string, place: Place): void {
    this.#titles.push({ text: cleanText(text), place });
  }

  meta(tag: Tag, place: Place): void {
    const name = tag.get('name')?.trim().toLowerCase();
    const content = cleanText(tag.get('content') ?? '');
    if (name === 'description') this.#descriptions.push({ text: content, place });
    else if (name === 'robots' || name === 'googlebot') this.#robots.push(content);
    else if (name === 'viewport') this.#viewport = content;
    else if (name === 'generator') this.#generator ??= content;

    for (const key of [tag.get('property')?.trim().toLowerCase(), name]) {
      if (key && /^(?:og|twitter):/.test(key)) this.#social[key] ??= content;
    }

    const pragma = tag.get('http-equiv')?.trim().toLowerCase();
    if (pragma === 'refresh') this.#refresh ??= parseRefresh(content);
    const label =
      pragma === 'content-type' ? /charset=["']?([^\s;"']+)/i.exec(content)?.[1] : undefined;
    const declared = tag.get('charset') ?? label;
    if (declared !== undefined) this.charsetLabel ??= cleanText(declared, 40);
  }

  link(attribute: (name: string) => string | undefined, place: Place): void {
    const rel = relations(attribute('rel'));
    const href = attribute('href') ?? '';
    const lang = attribute('hreflang');
    if (rel.includes('canonical') && VOIDS_CANONICAL.every((name) => !attribute(name))) {
      this.#canonicals.push({ href, place });
    }
    // A link to a feed can also have `hreflang`, but a feed is not a translation of the page.
    const isDocument = /^$|html/i.test(attribute('type') ?? '');
    if (rel.includes('alternate') && lang !== undefined && isDocument) {
      this.#alternates.push({ href, lang: cleanText(lang, 40), place });
    }
    if (rel.includes('prev')) this.#previous ??= href;
  }

  finish(urls: PageUrls, headers: Headers): Metadata {
    for (const { href, parameters } of headerLinks(headers)) {
      this.link((name) => (name === 'href' ? href : parameters.get(name)), 'header');
    }
    const resolve = (href: string, place: Place): Canonical => ({
      ...(place === 'header' ? urls.headerReference(href) : urls.reference(href)),
      place,
    });
    const metadata: Metadata = {
      titles: this.#titles,
      descriptions: this.#descriptions,
      viewport: this.#viewport,
      robots: this.#robots,
      canonicals: this.#canonicals.map(({ href, place }) => resolve(href, place)),
      alternates: this.#alternates.map(({ href, lang, place }): Alternate => ({
        ...resolve(href, place),
        lang,
      })),
      social: this.#social,
    };
    const refresh = parseRefresh(header(headers, 'refresh') ?? '') ?? this.#refresh;
    if (refresh) metadata.refresh = { ...urls.reference(refresh.href), seconds: refresh.seconds };
    const image = this.#social['og:image'] || this.#social['og:image:url'];
    if (image) metadata.ogImage = urls.reference(image);
    if (this.#social['og:url']) metadata.ogUrl = urls.reference(this.#social['og:url']);
    if (this.#generator) metadata.generator = this.#generator;
    // Documentation sites also use rel="prev" for the previous chapter. So a page counts as
    // paginated only if the two URLs differ in nothing but a page number.
    const previous = urls.locate(this.#previous)?.target;
    if (previous && withoutPageNumber(previous) === withoutPageNumber(urls.self.target))
      metadata.paginated = true;
    return metadata;
  }
}
