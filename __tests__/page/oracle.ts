// Parses a page as a browser does, so that tests can compare the streaming extractor with it.

import { html as spec, parse, type DefaultTreeAdapterMap } from 'parse5';
import { readPage } from '../../src/crawl/read-page.js';
import { toUtf8 } from '../../src/page/decode.js';
import { References } from '../../src/page/references.js';

type Element = DefaultTreeAdapterMap['element'];
type Node = DefaultTreeAdapterMap['node'];

const PAGE = new URL('https://example.com/dir/page');
const HEADERS = { 'content-type': 'text/html' };
const address = (url: URL) => url.origin + url.pathname + url.search;
const fold = (text: string) => text.replace(/[\t\n\f\r ]+/g, ' ').trim();
const sorted = (items: Iterable<string>) => [...new Set(items)].sort();

export function facts(body: Buffer | string, headers = {}) {
  const references = new References({ locate: (url) => ({ target: address(url) }) });
  return readPage(
    { url: PAGE, headers: { ...HEADERS, ...headers }, body: Buffer.from(body) },
    references,
  );
}

export function extracted(body: Buffer) {
  const page = facts(body);
  return {
    titles: page.titles,
    descriptions: page.descriptions,
    robots: page.robots,
    canonicals: page.canonicals.map(({ target, place }) => ({ target, place })),
    headings: page.headings.map(({ level }) => level),
    links: sorted(
      page.links
        .filter(({ fault, target }) => !fault && target !== address(PAGE))
        .map(({ target }) => target),
    ),
    images: page.images.map(({ alt }) => alt),
    jsonLd: page.jsonLd.map((text) => text.replace(/\r\n?/g, '\n')),
    anchors: sorted(page.anchors),
  };
}

export function parsed(body: Buffer): ReturnType<typeof extracted> {
  const all: { element: Element; place: 'head' | 'body' }[] = [];
  const stack: [Node, 'head' | 'body'][] = [[parse(String(toUtf8(body).utf8)), 'body']];
  for (let next; (next = stack.pop());) {
    const [node, around] = next;
    const place = node.nodeName === 'head' ? 'head' : around;
    if ('tagName' in node) all.push({ element: node, place });
    if ('childNodes' in node)
      for (const child of node.childNodes.toReversed()) stack.push([child, place]);
  }
  const attribute = ({ attrs }: Element, name: string) =>
    attrs.find((each) => each.name === name)?.value;
  const text = ({ childNodes }: Element) =>
    childNodes.map((node) => ('value' in node ? node.value : '')).join('');
  const tags = (name: RegExp) =>
    all.filter(
      ({ element }) => element.namespaceURI === spec.NS.HTML && name.test(element.tagName),
    );
  const metas = (name: RegExp) =>
    tags(/^meta$/)
      .filter(({ element }) => name.test(attribute(element, 'name')?.trim() ?? ''))
      .map(({ element, place }) => ({
        text: fold(attribute(element, 'content') ?? '').slice(0, 2000),
        place,
      }));

  const baseHref = tags(/^base$/).flatMap(({ element }) => attribute(element, 'href') ?? [])[0];
  const resolve = (element: Element) => {
    const url = URL.parse(
      attribute(element, 'href')?.trim() ?? '',
      URL.parse(baseHref ?? '', PAGE.href)?.href,
    );
    return url && /^https?:$/.test(url.protocol) ? address(url) : null;
  };
  return {
    titles: tags(/^title$/).map(({ element, place }) => ({
      text: fold(text(element)).slice(0, 2000),
      place,
    })),
    descriptions: metas(/^description$/i),
    robots: metas(/^(?:robots|googlebot)$/i).map((meta) => meta.text),
    canonicals: tags(/^link$/)
      .filter(({ element }) => /(?:^|\s)canonical(?:\s|$)/i.test(attribute(element, 'rel') ?? ''))
      .map(({ element, place }) => ({ target: resolve(element), place })),
    headings: tags(/^h[1-6]$/).map(({ element }) => Number(element.tagName[1])),
    links: sorted(
      tags(/^(?:a|area)$/)
        .filter(({ element }) => attribute(element, 'href') !== undefined)
        .flatMap(({ element }) => resolve(element) ?? [])
        .filter((target) => target !== address(PAGE)),
    ),
    images: tags(/^img$/).map(({ element }) => {
      const alt = attribute(element, 'alt');
      return alt === undefined ? null : fold(alt).slice(0, 200);
    }),
    jsonLd: tags(/^script$/)
      .filter(({ element }) => attribute(element, 'type')?.toLowerCase() === 'application/ld+json')
      .map(({ element }) => text(element).trim()),
    anchors: sorted([
      ...all.flatMap(({ element }) => attribute(element, 'id') || []),
      ...tags(/^a$/).flatMap(({ element }) => attribute(element, 'name') || []),
    ]),
  };
}
