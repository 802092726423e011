// Rendered facts and raw ones differ without any change to the site, so where only one side of a
// page was rendered, the baseline is brought to today's view of it.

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
  const today = new Map(current.resources.map((resource) => [resource.path, resource]));
  const bothAuto = baseline.render === 'auto' && current.render === 'auto';
  // Left unrendered because it needed no script, a page looks the same in a browser.
  const isRawOnly = ({ html, rendering }: Resource): boolean =>
    rendering ? !rendering.raw : !bothAuto && html?.scripted === true;

  let guessed = !baseline.render;
  const resources = baseline.resources.map((old): Resource => {
    const now = today.get(old.path);
    if (!old.html || !now?.html) return old;
    if (old.rendering?.raw && isRawOnly(now))
      return { ...old, html: old.rendering.raw, rendering: undefined };
    if (now.rendering?.failure && !baseline.render) return { ...old, rendering: now.rendering };
    if (!now.rendering?.raw || !isRawOnly(old)) return old;
    guessed = true;
    const html = withScriptsWork(old.html, now.rendering.raw, now.html);
    return { ...old, html, rendering: { ...old.rendering, ...now.rendering, raw: old.html } };
  });
  const facts = [
    ...baseline.facts.filter((group) => group !== 'rendered'),
    ...(current.render ? ['rendered'] : []),
  ];
  const hidden = guessed ? behindScripts(current, baseline) : [];
  return {
    baseline: { ...baseline, facts, resources: [...resources, ...hidden] },
    notes: notesOn(baseline, current),
  };
}

/** The baseline's raw facts, changed as today's scripts change today's. */
function withScriptsWork(old: PageFacts, raw: PageFacts, rendered: PageFacts): PageFacts {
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

/** Today's URLs that only scripts lead to. The baseline could not have seen them, so they are not new. */
function behindScripts(current: Snapshot, baseline: Snapshot): Resource[] {
  const today = new Map(current.resources.map((resource) => [resource.path, resource]));
  const plain = new Set<Ref | null | undefined>([
    ...baseline.resources.map(({ path }) => path),
    ...current.resources.filter(({ named }) => named).map(({ path }) => path),
    ...current.sitemaps.flatMap(({ entries }) => entries.map(({ target }) => target)),
  ]);
  // A set visits what is added while it is walked.
  for (const path of plain) {
    const resource = today.get(path ?? '');
    const html = resource?.rendering?.raw ?? resource?.html;
    const things = html
      ? [...html.links, ...html.images, ...html.assets, ...html.canonicals, ...html.alternates]
      : [];
    for (const thing of [resource?.location, html?.refresh, html?.ogImage, ...things])
      plain.add(thing?.target);
    for (const variant of html?.images.flatMap(({ variants = [] }) => variants) ?? [])
      plain.add(variant);
  }
  return current.resources.filter(({ path }) => !plain.has(path));
}

function notesOn(baseline: Snapshot, current: Snapshot): string[] {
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
