import { readDirectives } from '../page/directives.js';
import { parseRobots } from '../robots/robots.js';
import type { Resource, Snapshot } from '../snapshot/types.js';
import { mostCommon } from '../util/collections.js';

/** Where a response can say noindex. */
interface Channel {
  read(resource: Resource | undefined): string[];
  write(resource: Resource, lines: string[]): Resource;
}

const HEADER: Channel = {
  read: (resource) => resource?.robots ?? [],
  write: (resource, robots) => ({ ...resource, robots }),
};
const META: Channel = {
  read: (resource) => resource?.html?.robots ?? [],
  write: (resource, robots) =>
    resource.html ? { ...resource, html: { ...resource.html, robots } } : resource,
};

export interface Unblocked {
  snapshot: Snapshot;
  notes: string[];
}

/**
 * Both sides as production would serve them: without what keeps a whole preview out of the index.
 * Such a block hides what each page says for itself, so the other side's word stands in for it.
 */
export function withoutPreviewBlocks(
  current: Snapshot,
  baseline: Snapshot | undefined,
  declared: boolean,
): { current: Snapshot; baseline: Snapshot | undefined; notes: string[] } {
  const bare = (snapshot: Snapshot | undefined): Snapshot | undefined =>
    snapshot && unblock(snapshot, undefined, declared).snapshot;
  const { snapshot, notes } = unblock(current, bare(baseline), declared);
  return {
    current: snapshot,
    baseline: baseline && unblock(baseline, bare(current), declared).snapshot,
    notes,
  };
}

function unblock(original: Snapshot, other: Snapshot | undefined, declared: boolean): Unblocked {
  const { site, robots } = original;
  const deliberate =
    declared &&
    (site.environment === 'preview' || (site.siteUrlFrom === 'assumed' && site.host !== 'remote'));
  let snapshot = original;
  const notes: string[] = [];
  const waive = (channel: Channel, note: string): void => {
    const resources = withoutBlanketLine(snapshot.resources, channel, other?.resources ?? []);
    if (!resources) return;
    snapshot = { ...snapshot, resources };
    notes.push(note);
  };

  if (site.hostMayBlock || deliberate) {
    waive(
      HEADER,
      'Every page of this preview has the header `X-Robots-Tag: noindex`. It is taken for the host’s, and ignored.',
    );
  }
  if (!deliberate) return { snapshot, notes };
  waive(
    META,
    'Every page of this preview has a noindex meta tag, which `preview-blocks` declares deliberate.',
  );
  const base = URL.parse(site.siteUrl ?? '')?.pathname ?? '/';
  if (robots && !parseRobots(robots.text).allows(base)) {
    const facts = snapshot.facts.filter((group) => group !== 'robots');
    snapshot = { ...snapshot, robots: other?.robots ?? null, facts };
    notes.push(
      'This preview’s robots.txt disallows everything, which `preview-blocks` declares deliberate.',
    );
  }
  return { snapshot, notes };
}

/** Undefined unless every page says noindex there. A line that only some pages have stays. */
function withoutBlanketLine(
  resources: Resource[],
  channel: Channel,
  others: Resource[],
): Resource[] | undefined {
  const saysNoindex = (line: string): boolean => readDirectives([line]).noindex;
  const pages = resources.filter(
    ({ audited, html }) => audited && html && html.refresh?.seconds !== 0,
  );
  const lines = pages.map((page) => [...new Set(channel.read(page))].filter(saysNoindex));
  const blanket = mostCommon(lines.flat(), (line) => line);
  if (blanket === undefined || lines.some(({ length }) => length === 0)) return undefined;

  const elsewhere = new Map(others.map((resource) => [resource.path, resource]));
  return resources.map((resource) => {
    const own = channel.read(resource);
    if (!own.includes(blanket)) return resource;
    const kept = own.toSpliced(own.indexOf(blanket), 1);
    // A line beside the blanket one is the page's own, and shows that nothing is hidden.
    const borrowed = kept.length > 0 ? [] : channel.read(elsewhere.get(resource.path));
    return channel.write(resource, [...kept, ...borrowed]);
  });
}
