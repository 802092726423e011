import { isShell } from '../frameworks/shell.js';
import { readDirectives } from '../page/directives.js';
import type { PageFacts } from '../page/facts.js';
import type { References } from '../page/references.js';
import type { Rendering, Resource } from '../snapshot/types.js';
import type { Options, RenderMode } from '../types/options.js';
import type { Ref } from '../url/ref.js';
import { readPage } from './read-page.js';
import { SiteMapping } from './site-mapping.js';

/** A page as a browser left it. */
export interface Dom {
  html: string;
  /** Where its relative URLs start. */
  url: URL;
  /** Where a script sent the browser. */
  movedTo?: string;
  errors: string[];
  /** The deadline came while it still waited for something. */
  waiting?: boolean;
}

export interface Renderer {
  /** Gives the reason, in a few words, for a page that could not be rendered. */
  render(path: Ref): Promise<Dom | string>;
  close?(): Promise<void>;
}

/** Renders the pages that the mode asks for, and passes the rest through. */
export function createRenderStep(
  renderer: Renderer,
  mode: RenderMode,
  references: References,
  signal?: AbortSignal,
): (resource: Resource) => Promise<Resource> {
  return async (resource) => {
    if (!needsRendering(resource, mode)) return resource;
    const dom = await renderer.render(resource.path);
    if (typeof dom === 'string' && signal?.aborted)
      return { path: resource.path, status: 0, failure: 'stopped' };
    return withDom(resource, dom, references);
  };
}

function needsRendering({ html, rendering }: Resource, mode: RenderMode): boolean {
  if (!html?.scripted || rendering || html.refresh?.seconds === 0) return false;
  return mode === 'always' || (mode === 'auto' && isShell(html));
}

/** The resource with its rendered facts in place of the raw ones, which it keeps beside them. */
function withDom(resource: Resource, dom: Dom | string, references: References): Resource {
  const raw = resource.html;
  if (!raw) return resource;
  if (typeof dom === 'string') return { ...resource, rendering: { failure: dom } };

  const headers = { 'content-type': 'text/html; charset=utf-8' };
  const seen = readPage({ url: dom.url, headers, body: Buffer.from(dom.html) }, references);
  const html = withWhatOnlyRawShows(seen, raw);
  // With a refresh of its own, the page's leaving is no script's doing.
  if (dom.movedTo && !raw.refresh) {
    const to = references.reference(dom.movedTo, dom.url);
    if (to.target !== resource.path) html.refresh = { ...to, seconds: 0 };
  }
  if (dom.waiting && isShell(html))
    return {
      ...resource,
      rendering: { failure: 'it was still empty, and loading, at the deadline' },
    };

  const rendering: Rendering = { raw };
  if (dom.errors.length > 0) rendering.errors = dom.errors;
  // Google may never render a page whose HTML says noindex.
  if (readDirectives(raw.robots).noindex && !readDirectives(html.robots).noindex) {
    html.robots = [...raw.robots, ...html.robots];
    rendering.liftsNoindex = true;
  }
  return { ...resource, html, rendering };
}

/** A DOM has no bytes and no response headers, and what a script added to it blocked no paint. */
function withWhatOnlyRawShows(seen: PageFacts, raw: PageFacts): PageFacts {
  const { doctype, charset, headEndedBy, headClosedLate, streamed, refresh = seen.refresh } = raw;
  const inHeader = ({ place }: { place: string }): boolean => place === 'header';
  const blocked = new Set(raw.assets.filter((each) => each.blocking).map((each) => each.target));
  return {
    ...seen,
    ...{ doctype, charset, headEndedBy, headClosedLate, streamed, refresh, scripted: true },
    canonicals: [...seen.canonicals, ...raw.canonicals.filter(inHeader)],
    alternates: [...seen.alternates, ...raw.alternates.filter(inHeader)],
    assets: seen.assets.map(({ blocking, ...asset }) =>
      blocked.has(asset.target) ? { ...asset, blocking: true } : asset,
    ),
  };
}

/** A site that was crawled, with what it takes to reach it again. */
export interface CrawledSite {
  options: Options;
  entry: URL;
  mapping: SiteMapping;
}
