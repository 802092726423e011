import type { Ref } from '../url/ref.js';
import { cleanText } from '../util/strings.js';
import type { Asset, Image, PageFacts } from './facts.js';
import { relations } from './metadata.js';
import type { PageUrls } from './page-urls.js';
import type { Tag } from './tag.js';

const RUNNABLE_SCRIPT = /^(?:module|(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/;

/** Collects the files that a page loads: images, scripts, styles, icons, frames and media. */
export class EmbedCollector {
  scripted = false;
  readonly #images: { image: Image; src: string | undefined; candidates: string[] }[] = [];
  readonly #assets: { kind: Asset['kind']; href: string; blocking: boolean }[] = [];
  readonly #modules: string[] = [];
  #pictureCandidates: string[] = [];

  image(tag: Tag, { inChrome, isEarly }: { inChrome: boolean; isEarly: boolean }): void {
    const alt = tag.get('alt');
    const image: Image = { target: null, alt: alt === undefined ? null : cleanText(alt, 200) };
    const decorative =
      /^(?:presentation|none)$/.test(tag.get('role') ?? '') || tag.get('aria-hidden') === 'true';
    if (decorative || tag.get('aria-label') || tag.get('aria-labelledby')) image.described = true;
    for (const name of ['width', 'height', 'loading'] as const) {
      const value = tag.get(name);
      if (value) image[name] = cleanText(value, 12).toLowerCase();
    }
    if (/aspect-ratio|height|position\s*:\s*absolute/i.test(tag.get('style') ?? '')) {
      image.styled = true;
    }
    if (inChrome) image.chrome = true;
    else if (isEarly) image.early = true;
    const candidates = [...parseSrcset(tag.get('srcset') ?? ''), ...this.#pictureCandidates];
    this.#images.push({ image, src: tag.get('src'), candidates });
    this.endPicture();
  }

  source(tag: Tag): void {
    for (const href of parseSrcset(tag.get('srcset') ?? '')) this.#pictureCandidates.push(href);
    this.asset('media', tag.get('src'));
  }

  endPicture(): void {
    this.#pictureCandidates = [];
  }

  script(tag: Tag, type: string, inHead: boolean): void {
    if (!RUNNABLE_SCRIPT.test(type)) return;
    const src = tag.get('src');
    if (src === undefined) this.scripted = true;
    else if (type === 'module') this.#modules.push(src);
    const deferred = ['async', 'defer', 'nomodule'].some((name) => tag.get(name) !== undefined);
    this.asset('script', src, inHead && !deferred && type !== 'module');
  }

  link(tag: Tag, inHead: boolean): void {
    const rel = relations(tag.get('rel'));
    if (rel.includes('stylesheet')) {
      const applies = !rel.includes('alternate') && tag.get('media') !== 'print';
      this.asset('stylesheet', tag.get('href'), inHead && applies);
    } else if (rel.includes('icon') || rel.includes('apple-touch-icon')) {
      this.asset('icon', tag.get('href'));
    }
  }

  asset(kind: Asset['kind'], href: string | undefined, blocking = false): void {
    if (href) this.#assets.push({ kind, href, blocking });
  }

  finish(
    urls: PageUrls,
    isInjectedUrl: (target: Ref) => boolean,
  ): Pick<PageFacts, 'images' | 'assets' | 'scripted' | 'modules'> {
    const images = this.#images.map(({ image, src, candidates }) => {
      const located = [src, ...candidates].flatMap((href) => urls.locate(href) ?? []);
      const [target = null, ...variants] = new Set<Ref>(located.map((each) => each.target));
      image.target = target;
      if (variants.length > 0) image.variants = variants;
      if (located.some((each) => each.insecure)) image.insecure = true;
      return image;
    });
    const assets = new Map<string, Asset>();
    for (const { kind, href, blocking } of this.#assets) {
      // An icon with a `data:` URL also counts as the page's icon.
      const inline = kind === 'icon' && href.startsWith('data:');
      const located = inline ? { target: 'data:' } : urls.locate(href);
      if (!located || isInjectedUrl(located.target)) continue;
      assets.set(kind + located.target, { kind, ...located, ...(blocking && { blocking }) });
    }
    const scripted = this.scripted || [...assets.values()].some(({ kind }) => kind === 'script');
    const modules = this.#modules.flatMap((href) => urls.locate(href)?.target ?? []);
    return {
      images,
      assets: [...assets.values()],
      scripted,
      ...(modules.length > 0 && { modules }),
    };
  }
}

/** Returns the URLs in a `srcset`. A URL ends at the next white space, so it may contain commas. */
export function parseSrcset(srcset: string): string[] {
  const urls: string[] = [];
  const candidate = /[^\s,]\S*/g;
  for (let match = candidate.exec(srcset); match; match = candidate.exec(srcset)) {
    let end = match[0].length;
    while (match[0][end - 1] === ',') end--;
    urls.push(match[0].slice(0, end));
    if (end < match[0].length) continue;
    const comma = srcset.indexOf(',', candidate.lastIndex);
    if (comma < 0) break;
    candidate.lastIndex = comma;
  }
  return urls;
}
