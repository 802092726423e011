import { crc32, deflateSync } from 'node:zlib';
import { escapeAttribute, escapeText } from 'entities/escape';
import { LRUCache } from 'lru-cache';
import { typeOfFile } from '../crawl/fetch/files.js';
import type { Headers } from '../page/headers.js';
import type { ExamplePage, ExampleSite } from '../rules/example.js';

export const EXAMPLE_URL = 'https://example.com/';

export interface Reply {
  status: number;
  headers: Headers;
  body: Buffer;
  ms?: number;
  silent?: true;
}

/**
 * Builds the responses of a site that has only the problems that the example describes. The keys
 * are paths, or URLs of other sites.
 */
export function buildSite(example: ExampleSite, root = EXAMPLE_URL): Map<string, Reply> {
  const url = (path: string): string => root + path.slice(1);
  const pages = Object.entries({ '/': {}, ...example } as ExampleSite).flatMap(([path, page]) =>
    typeof page === 'object' && page && path.startsWith('/') ? [{ ...page, path }] : [],
  );
  const isPage = (page: ExamplePage): boolean =>
    !page.redirect && (page.status ?? 200) === 200 && page.raw === undefined && !page.image;
  const linked = pages.filter(
    (page) => page.path !== '/' && (page.linked ?? (isPage(page) || page.redirect)),
  );
  const listed = pages.filter((page) => {
    const isOriginal = !page.canonical || [page.path, url(page.path)].includes(page.canonical);
    return (
      page.listed ??
      (isPage(page) &&
        isOriginal &&
        !/"noindex/.test(JSON.stringify([page.head, page.headers]).replace(/\\/g, '')))
    );
  });
  const entries = listed.map(({ path }) => `<url><loc>${escapeText(url(path))}</loc></url>`);

  const files: ExampleSite = {
    '/': {},
    '/robots.txt': `User-agent: *\nAllow: /\nSitemap: ${url('/sitemap.xml')}\n`,
    '/sitemap.xml': `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries.join('')}</urlset>`,
    '/favicon.ico': '',
    '/social.png': { raw: png(1200, 630) },
    ...example,
  };
  const replies = new Map<string, Reply>();
  for (const [path, file] of Object.entries(files)) {
    if (file === null) continue;
    const page = typeof file === 'string' ? { raw: file } : file;
    const navigation = path === '/' ? linked.map((each) => each.path) : ['/'];
    const raw = page.image ? png(page.image.width, page.image.height) : page.raw;
    const body = raw ?? (page.redirect ? '' : renderPage(path, page, root, navigation));
    const isFile = raw !== undefined && /\.\w+$/.test(path);
    const headers = {
      'content-type': isFile ? typeOfFile(path) : 'text/html',
      ...(page.redirect && { location: page.redirect }),
      ...page.headers,
    };
    const status = page.status ?? (page.redirect ? 301 : 200);
    replies.set(path, {
      status,
      headers,
      body: Buffer.from(body),
      ms: page.ms,
      silent: page.silent,
    });
  }
  return replies;
}

function renderPage(path: string, page: ExamplePage, root: string, navigation: string[]): string {
  const local = (target: string): string =>
    escapeAttribute(new URL(root).pathname + target.slice(1));
  const {
    title = `All about ${path} on the Example site`.padEnd(32, '!'),
    description = `Everything that a visitor may want to know about ${path}, in a few plain paragraphs.`,
    canonical = root + path.slice(1),
    viewport = 'width=device-width, initial-scale=1',
    lang = 'en',
    h1 = `Page ${path}`,
    text = prose(path),
    without = [],
  } = page;
  const part = (name: (typeof without)[number], markup: string): string =>
    without.includes(name) ? '' : markup;
  const tag = (value: string | null, markup: (value: string) => string): string =>
    value === null ? '' : markup(escapeAttribute(value));
  const social = {
    title: 'Example',
    type: 'website',
    url: canonical ?? root + path.slice(1),
    image: `${root}social.png`,
  };
  const schema = {
    '@context': 'https://schema.org',
    '@type': 'WebSite',
    name: 'Example',
    url: root,
  };
  return [
    part('doctype', '<!doctype html>'),
    `<html${tag(lang, (value) => ` lang="${value}"`)}><head>`,
    part('charset', '<meta charset="utf-8">'),
    page.head,
    tag(title, (value) => `<title>${value.replaceAll('<', '&lt;')}</title>`),
    tag(description, (value) => `<meta name="description" content="${value}">`),
    tag(canonical, (value) => `<link rel="canonical" href="${value}">`),
    tag(viewport, (value) => `<meta name="viewport" content="${value}">`),
    part('icon', `<link rel="icon" href="${local('/favicon.ico')}">`),
    ...Object.entries(social).map(([name, value]) =>
      part(
        'social',
        tag(value, (content) => `<meta property="og:${name}" content="${content}">`),
      ),
    ),
    part('social', '<meta name="twitter:card" content="summary_large_image">'),
    part('schema', `<script type="application/ld+json">${JSON.stringify(schema)}</script>`),
    '</head><body>',
    part(
      'navigation',
      `<nav>${navigation.map((to) => `<a href="${local(to)}">Go to ${escapeText(to)}</a>`).join(' ')}</nav>`,
    ),
    `<main>${tag(h1, (value) => `<h1>${value.replaceAll('<', '&lt;')}</h1>`)}<p>${escapeText(text)}</p>${page.body ?? ''}</main>`,
    page.rendered && '<script>start()</script>',
    '</body></html>',
  ]
    .filter(Boolean)
    .join('\n');
}

const WORDS =
  'river stone garden window market letter bridge winter forest paper island music harbour candle meadow engine'.split(
    ' ',
  );

/**
 * Generates enough words for a page to pass the rules. The same seed always gives the same text,
 * and different seeds give different text.
 */
export function prose(seed: string, words = 320): string {
  return TEXTS.memo(`${words} ${seed}`, { context: { seed, words } });
}

/** Most examples have the same pages, and making their text is a large part of a rule's test. */
const TEXTS = new LRUCache<string, string, { seed: string; words: number }>({
  max: 500,
  memoMethod: (_key, _stale, { context }) => makeProse(context.seed, context.words),
});

function makeProse(seed: string, words: number): string {
  return Array.from(
    { length: words },
    (_, index) =>
      WORDS[
        (Math.imul(crc32(`${index}${seed}`), crc32(`${seed} ${index}`) | 1) >>> 20) % WORDS.length
      ],
  ).join(' ');
}

/** A blank PNG of this size. */
export function png(width: number, height: number): Buffer {
  const number = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (name: string, data: Buffer): Buffer => {
    const named = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([number(data.length), named, number(crc32(named))]);
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([number(width), number(height), Buffer.from([1, 0, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.alloc((Math.ceil(width / 8) + 1) * height))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
