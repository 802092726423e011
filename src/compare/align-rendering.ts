// The facts of a rendered page can differ from the facts of its raw HTML, even if the site has not
// changed. If only one of the two crawls rendered a page, this module adjusts the baseline's facts
// to match the way that the current crawl read the page.

import { isDeepStrictEqual } from 'node:util';
import type { PageFacts } from '../page/facts.js';
import type { Resource, Snapshot } from '../snapshot/types.js';
import type { Ref } from '../url/ref.js';

const LISTS = ['links', 'images', 'assets', 'anchors'] as const;

export function alignRendering(
  baseline: Snapshot,
  current: Snapshot,
): { baseline: Snapshot; notes: string[] } {
  if (!baseline.render && !current.render) return { baseline, notes: [] };
  const currentByPath = new Map(current.resources.map((resource) => [resource.path, resource]));
  const bothAuto = baseline.render === 'auto' && current.render === 'auto';
  // `render: auto` skips pages that need no scripts. If both crawls used it, we assume that a
  // skipped page looks the same in a browser, so its facts need no adjustment.
  const isRawOnly = ({ html, rendering }: Resource): boolean =>
    rendering ? !rendering.raw : !bothAuto && html?.scripted === true;

  let guessed = !baseline.render;
  const resources = baseline.resources.map((old): Resource => {
    const now = currentByPath.get(old.path);
    if (!old.html || !now?.html) return old;
    if (old.rendering?.raw && isRawOnly(now))
      return { ...old, html: old.rendering.raw, rendering: undefined };
    if (now.rendering?.failure && !baseline.render) return { ...old, rendering: now.rendering };
    if (!now.rendering?.raw || !isRawOnly(old)) return old;
    guessed = true;
    const html = withScriptChanges(old.html, now.rendering.raw, now.html);
    return { ...old, html, rendering: { ...old.rendering, ...now.rendering, raw: old.html } };
  });
  const facts = [
    ...baseline.facts.filter((group) => group !== 'rendered'),
    ...(current.render ? ['rendered'] : []),
  ];
  const hidden = guessed ? foundOnlyByScripts(current, baseline) : [];
  return {
    baseline: { ...baseline, facts, resources: [...resources, ...hidden] },
    notes: renderNotes(baseline, current),
  };
}

/**
 * Estimates the rendered facts of a baseline page. It takes the changes that scripts make to the
 * current page (from `raw` to `rendered`), and applies them to the baseline's raw facts.
 */
function withScriptChanges(old: PageFacts, raw: PageFacts, rendered: PageFacts): PageFacts {
  const keys = Object.keys({ ...raw, ...rendered }) as (keyof PageFacts)[];
  const changed = keys.filter((key) => !isDeepStrictEqual(raw[key], rendered[key]));
  const lists = LISTS.map((key) => {
    const textsOf = (facts: PageFacts): Set<string> =>
      new Set(facts[key].map((item) => JSON.stringify(item)));
    const [sent, shown] = [textsOf(raw), textsOf(rendered)];
    const among = (facts: PageFacts, keeps: (text: string) => boolean): unknown[] =>
      facts[key].filter((item) => keeps(JSON.stringify(item)));
    return [
      key,
      [
        ...among(old, (text) => shown.has(text) || !sent.has(text)),
        ...among(rendered, (text) => !sent.has(text)),
      ],
    ];
  });
  return {
    ...old,
    ...Object.fromEntries([...changed.map((key) => [key, rendered[key]]), ...lists]),
  } as PageFacts;
}

/**
 * The current URLs that the crawl found only by running scripts. The baseline could not have found
 * them, so they must not count as new.
 */
function foundOnlyByScripts(current: Snapshot, baseline: Snapshot): Resource[] {
  const currentByPath = new Map(current.resources.map((resource) => [resource.path, resource]));
  const reachable = new Set<Ref | null | undefined>([
    ...baseline.resources.map(({ path }) => path),
    ...current.resources.filter(({ named }) => named).map(({ path }) => path),
    ...current.sitemaps.flatMap(({ entries }) => entries.map(({ target }) => target)),
  ]);
  // The loop also visits the paths that it adds to the set.
  for (const path of reachable) {
    const resource = currentByPath.get(path ?? '');
    const html = resource?.rendering?.raw ?? resource?.html;
    const references = html
      ? [...html.links, ...html.images, ...html.assets, ...html.canonicals, ...html.alternates]
      : [];
    for (const reference of [resource?.location, html?.refresh, html?.ogImage, ...references])
      reachable.add(reference?.target);
    for (const variant of html?.images.flatMap(({ variants = [] }) => variants) ?? [])
      reachable.add(variant);
  }
  return current.resources.filter(({ path }) => !reachable.has(path));
}

function renderNotes(baseline: Snapshot, current: Snapshot): string[] {
  if (baseline.render === current.render) return [];
  if (!baseline.render)
    return [
      'The baseline was not rendered, so only changes to the raw HTML count as new. What scripts add is compared from the next baseline on.',
    ];
  return [
    current.render
      ? `The baseline has \`render: ${baseline.render}\`, so a page that only one side rendered is compared by its raw HTML.`
      : 'The baseline was rendered and this run was not, so pages are compared by their raw HTML.',
  ];
}
