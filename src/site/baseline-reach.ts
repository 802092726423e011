// What the baseline's crawl could see. A fault that it could not have seen is not new.

import type { Fact } from '../snapshot/facts.js';
import { scopeTest } from '../snapshot/scope.js';
import type { Ref } from '../url/ref.js';
import { hasAlikeText, looksLikeOutage, wasDown } from './lookalikes.js';
import type { Page } from './page.js';
import type { Site } from './site.js';

/** Whether the baseline judged this URL's real response, or shows that the URL is new. */
export function baselineSaw(page: Page<Fact>, site: Site<Fact>): boolean {
  const { before: old } = page;
  if (!site.before || site.derive(wasDown)) return false;
  if (!old) return site.before.snapshot.complete && site.derive(reachedByBaseline).has(page.path);
  return !wasHidden(old, page);
}

/** The baseline knows the URL, but not what the page there holds. */
function wasHidden(old: Page<Fact>, page: Page<Fact>): boolean {
  if (old.unknown || (old.status >= 500 && page.status < 400)) return true;
  // It was only checked, because something pointed at it.
  if (!old.audited && old.html) return true;
  return looksLikeOutage(old) && page.html !== undefined && !hasAlikeText(old, page);
}

/**
 * The URLs that the baseline's crawl would have audited, if they had existed then. A page that only
 * an excluded or failing page links to is not among them: it may be years old.
 */
function reachedByBaseline(site: Site<Fact>): Set<Ref> {
  const { snapshot } = site.before ?? site;
  const inScope = scopeTest(snapshot.scope);
  const { mode } = snapshot.scope;
  if (mode === 'crawl' && snapshot.site.host === 'directory')
    return new Set(site.pages.map(({ path }) => path).filter(inScope));

  const found = new Set([...snapshot.resources.map(({ path }) => path), ...listedForBoth(site)]);
  const reached = new Set<Ref>();
  // A set visits what is added while it is walked.
  for (const path of found) {
    const page = site.page(path);
    if (!page || (page.before ? wasHidden(page.before, page) : !inScope(path))) continue;
    reached.add(path);
    if (page.redirect?.to) found.add(page.redirect.to);
    const { links = [], canonicals = [], alternates = [] } = page.html ?? {};
    for (const references of [links, canonicals, alternates])
      for (const { target } of references) if (target) found.add(target);
  }
  return reached;
}

/** The pages in those of today's sitemaps that the baseline read too, or would have. */
function listedForBoth({ snapshot, before, listed }: Site): Iterable<Ref> {
  if (!before?.listed.size) return [];
  const { scope, sitemaps } = before.snapshot;
  const hasFailed = sitemaps.some(({ failure, status }) => failure ?? status >= 500);
  if (scope.mode === 'crawl' && !hasFailed) return listed;
  const read = new Set(sitemaps.filter(({ kind }) => kind).map(({ location }) => location));
  const known = new Set(sitemaps.map(({ location }) => location));
  return snapshot.sitemaps
    .filter(({ location, parent = '' }) => read.has(known.has(location) ? location : parent))
    .flatMap(({ entries }) => entries.flatMap(({ target }) => target ?? []));
}
