// Recognises the responses by which a host says "not found" without a 404.

import { isShell } from '../frameworks/shell.js';
import type { Content, PageFacts } from '../page/facts.js';
import { similarity } from '../page/fingerprint.js';
import { isOutageTitle } from '../page/title-patterns.js';
import type { NotFoundResponse, Resource, Snapshot } from '../snapshot/types.js';
import { isErrorPath, isHomePath, pageKey, withoutQuery } from '../url/paths.js';
import type { Ref } from '../url/ref.js';

/** How a host that does not answer 404 says that a URL does not exist. */
export type Missing = 'forbidden' | 'home-page' | 'error-page';

type Shown = NonNullable<NotFoundResponse['page']>;

/** If this many URLs all show one page and no URL shows another, the page is not a "not found". */
const SAME_EVERYWHERE = 3;

export function shownBy({ titles, headings, canonicals, refresh, content }: PageFacts): Shown {
  return {
    title: titles.find(({ text }) => text)?.text,
    h1: headings.find(({ level, text }) => level === 1 && text)?.text,
    // A relative canonical names another URL wherever the page is shown.
    canonical: canonicals.find(({ href }) => /^(?:https?:)?\//i.test(href))?.target ?? undefined,
    refresh: refresh?.href,
    content,
  };
}

function homeOf({ resources }: Snapshot): Shown | undefined {
  const html = resources.find(({ path }) => path === '/')?.html;
  return html && shownBy(html);
}

function isSameText(a: Shown | undefined, b: Shown | undefined): boolean {
  return a !== undefined && a.title === b?.title && a.content.hash === b?.content.hash;
}

/** A baseline that never asked is taken to have the same host as today's site. */
export function withNotFoundOf(baseline: Snapshot, current: Snapshot): Snapshot {
  const [first] = current.notFound ?? [];
  if (baseline.notFound || !first) return baseline;
  const showsHome = isSameText(first.page, homeOf(current));
  const notFound = showsHome ? [{ ...first, page: homeOf(baseline) }] : current.notFound;
  return { ...baseline, notFound };
}

/** The resources that answer as a path that does not exist did. */
export function findMissing(snapshot: Snapshot): Map<Ref, Missing> {
  const { resources, notFound = [] } = snapshot;
  const [first] = notFound;
  if (first?.status === 403) {
    const refused = resources.filter(({ status, failure }) => status === 403 && !failure);
    return new Map(refused.map(({ path }) => [path, 'forbidden']));
  }
  const shown = first?.page;
  if (!shown) return new Map();

  const pages = resources.filter(({ html }) => html);
  const same = pages.filter((page) => showsNotFoundPage(page, notFound));
  if (tellsNothing(same, pages, shown)) return new Map();
  const kind = isSameText(shown, homeOf(snapshot)) ? 'home-page' : 'error-page';
  const isItself = (path: Ref): boolean =>
    isHomePath(path) ||
    isErrorPath(path) ||
    (shown.canonical !== undefined && pageKey(withoutQuery(path)) === pageKey(shown.canonical));
  return new Map(same.filter(({ path }) => !isItself(path)).map(({ path }) => [path, kind]));
}

/**
 * A client-rendered app answers every route with the same page, and so does a site that is down.
 * There, that page does not mean that the URL is missing.
 */
function tellsNothing(same: Resource[], pages: Resource[], { title, h1 }: Shown): boolean {
  const html = same[0]?.html;
  if (isShell(html) || isOutageTitle(title, h1)) return true;
  return same.length === pages.length && (same.length >= SAME_EVERYWHERE || !!html?.scripted);
}

/** Whether it answers with the page that the host showed for a path that does not exist. */
export function showsNotFoundPage({ path, html }: Resource, probes: NotFoundResponse[]): boolean {
  const [first, second] = probes.map(({ page }) => page);
  if (!html || !first) return false;
  const page = shownBy(html);
  // A page that names itself as canonical, where the host's page names another, is a real page.
  if (first.canonical !== undefined && page.canonical !== first.canonical) return false;
  if (page.refresh !== first.refresh) return false;
  if (isSameText(page, first)) return true;
  if (!second || isSameText(first, second)) return false;

  // The host's page varies, for example because it repeats the path that was asked for.
  const isSameHeading = (key: 'title' | 'h1'): boolean =>
    first[key] === second[key] ? page[key] === first[key] : !!page[key]?.includes(pageKey(path));
  const hasFixedHeading = (['title', 'h1'] as const).some(
    (key) => first[key] !== undefined && first[key] === second[key],
  );
  return (
    hasFixedHeading &&
    isSameHeading('title') &&
    isSameHeading('h1') &&
    variesNoMore(page.content, first.content, second.content)
  );
}

/** Whether a text differs from the first about as little as the second does. */
function variesNoMore(text: Content, first: Content, second: Content): boolean {
  const spread = Math.abs(first.words - second.words);
  return (
    Math.abs(text.words - first.words) <= spread + Math.max(5, first.words / 10) &&
    similarity(text.sketch, first.sketch) >= similarity(first.sketch, second.sketch) * 0.6
  );
}
