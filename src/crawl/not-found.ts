// Detects responses that mean "not found" although their status is not 404.

import { isShell } from '../frameworks/shell.js';
import type { Content, PageFacts } from '../page/facts.js';
import { similarity } from '../page/fingerprint.js';
import { isOutageTitle } from '../page/title-patterns.js';
import { holdsFact } from '../snapshot/facts.js';
import type { NotFoundResponse, Resource, Snapshot } from '../snapshot/types.js';
import { isErrorPath, isHomePath, pageKey, withoutQuery } from '../url/paths.js';
import type { Ref } from '../url/ref.js';

/** What a host returns for a missing URL instead of a 404. */
export type Missing = 'forbidden' | 'home-page' | 'error-page' | 'streamed';

type PageSummary = NonNullable<NotFoundResponse['page']>;

/** If every URL returns the same page, and there are this many, it is not a "not found" page. */
const SAME_EVERYWHERE = 3;

export function summarisePage({
  titles,
  headings,
  canonicals,
  refresh,
  content,
}: PageFacts): PageSummary {
  return {
    title: titles.find(({ text }) => text)?.text,
    h1: headings.find(({ level, text }) => level === 1 && text)?.text,
    // A relative canonical is skipped, because it resolves differently at each path.
    canonical: canonicals.find(({ href }) => /^(?:https?:)?\//i.test(href))?.target ?? undefined,
    refresh: refresh?.href,
    content,
  };
}

function homeOf({ resources }: Snapshot): PageSummary | undefined {
  const html = resources.find(({ path }) => path === '/')?.html;
  return html && summarisePage(html);
}

function isSameText(a: PageSummary | undefined, b: PageSummary | undefined): boolean {
  return a !== undefined && a.title === b?.title && a.content.hash === b?.content.hash;
}

/** If the baseline has no "not found" probe, assumes that its host behaved like the current one. */
export function withNotFoundOf(baseline: Snapshot, current: Snapshot): Snapshot {
  const [first] = current.notFound ?? [];
  if (baseline.notFound || !first) return baseline;
  const showsHome = isSameText(first.page, homeOf(current));
  const notFound = showsHome ? [{ ...first, page: homeOf(baseline) }] : current.notFound;
  return { ...baseline, notFound };
}

/**
 * An older baseline does not record streamed errors. If its page was streamed with noindex, and
 * that page streams "not found" today, it is assumed to have done so then.
 */
export function withStreamErrorsOf(baseline: Snapshot, current: Snapshot): Snapshot {
  const paths = new Set(
    current.resources
      .filter(({ html }) => html?.streamError === 'not-found')
      .map(({ path }) => path),
  );
  if (paths.size === 0 || holdsFact(baseline, 'streamError')) return baseline;
  const resources = baseline.resources.map(({ html, ...rest }): Resource =>
    html?.streamed && paths.has(rest.path) && html.robots.includes('noindex')
      ? { ...rest, html: { ...html, streamError: 'not-found' } }
      : { ...rest, html },
  );
  return { ...baseline, resources };
}

/** Finds the resources that are missing, although their status is not 404. */
export function findMissing(snapshot: Snapshot): Map<Ref, Missing> {
  const missing = findCatchAll(snapshot);
  for (const { path, html } of snapshot.resources)
    if (html?.streamError === 'not-found') missing.set(path, 'streamed');
  return missing;
}

/** Finds the resources whose response matches the host's response for a missing path. */
function findCatchAll(snapshot: Snapshot): Map<Ref, Missing> {
  const { resources, notFound = [] } = snapshot;
  const [first] = notFound;
  if (first?.status === 403) {
    const refused = resources.filter(({ status, failure }) => status === 403 && !failure);
    return new Map(refused.map(({ path }) => [path, 'forbidden']));
  }
  const catchAll = first?.page;
  if (!catchAll) return new Map();

  const pages = resources.filter(({ html }) => html);
  const same = pages.filter((page) => showsNotFoundPage(page, notFound));
  if (isInconclusive(same, pages, catchAll)) return new Map();
  const kind = isSameText(catchAll, homeOf(snapshot)) ? 'home-page' : 'error-page';
  const isItself = (path: Ref): boolean =>
    isHomePath(path) ||
    isErrorPath(path) ||
    (catchAll.canonical !== undefined &&
      pageKey(withoutQuery(path)) === pageKey(catchAll.canonical));
  return new Map(same.filter(({ path }) => !isItself(path)).map(({ path }) => [path, kind]));
}

/**
 * A client-rendered app returns the same page for every route, and so does a site that is down. In
 * those cases, that page does not mean that the URL is missing.
 */
function isInconclusive(same: Resource[], pages: Resource[], { title, h1 }: PageSummary): boolean {
  const html = same[0]?.html;
  if (isShell(html) || isOutageTitle(title, h1)) return true;
  return same.length === pages.length && (same.length >= SAME_EVERYWHERE || !!html?.scripted);
}

/** Whether the resource is the same page that the host returned for a missing path. */
export function showsNotFoundPage({ path, html }: Resource, probes: NotFoundResponse[]): boolean {
  const [first, second] = probes.map(({ page }) => page);
  if (!html || !first) return false;
  const page = summarisePage(html);
  // A page whose canonical differs from that of the catch-all page is a real page.
  if (first.canonical !== undefined && page.canonical !== first.canonical) return false;
  if (page.refresh !== first.refresh) return false;
  if (isSameText(page, first)) return true;
  if (!second || isSameText(first, second)) return false;

  // The catch-all page varies, for example because it shows the requested path.
  const isSameHeading = (key: 'title' | 'h1'): boolean =>
    first[key] === second[key] ? page[key] === first[key] : !!page[key]?.includes(pageKey(path));
  const hasFixedHeading = (['title', 'h1'] as const).some(
    (key) => first[key] !== undefined && first[key] === second[key],
  );
  return (
    hasFixedHeading &&
    isSameHeading('title') &&
    isSameHeading('h1') &&
    isWithinVariation(page.content, first.content, second.content)
  );
}

/** Whether `text` is about as similar to `first` as `second` is. */
function isWithinVariation(text: Content, first: Content, second: Content): boolean {
  const spread = Math.abs(first.words - second.words);
  return (
    Math.abs(text.words - first.words) <= spread + Math.max(5, first.words / 10) &&
    similarity(text.sketch, first.sketch) >= similarity(first.sketch, second.sketch) * 0.6
  );
}
