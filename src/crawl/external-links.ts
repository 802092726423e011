import { byText } from '../config/collections.js';
import type { Options } from '../config/types.js';
import { code, count } from '../config/words.js';
import { isOnSite, type Ref } from '../page/facts.js';
import type { References } from '../page/references.js';
import type { Failure, Resource, SiteFacts } from '../snapshot/types.js';
import { DIRECTORY_ROOT } from './sources/directory.js';
import { OtherSites } from './sources/other-sites.js';
import { locationOf, MAX_REDIRECTS, type Answer, type Source } from './sources/source.js';

export interface ExternalContext {
  /** Stands in for the network. */
  source?: Source;
  signal?: AbortSignal;
  /** By URL. The two sides of one run share it, so that each link is asked for once. */
  externalAnswers?: Map<Ref, Answer>;
}

export interface ExternalCheck {
  resources: Resource[];
  requests: number;
  notes: string[];
}

/** Checks each distinct link from the audited pages to another site, with its redirects. */
export async function checkExternalLinks(
  { resources, site }: { resources: Resource[]; site: SiteFacts },
  references: References,
  options: Options,
  { source: standIn, signal, externalAnswers = new Map<Ref, Answer>() }: ExternalContext,
): Promise<ExternalCheck> {
  const source = standIn ?? new OtherSites(options, site.host === 'loopback', signal);
  const links = externalTargets(resources);
  const asked = new Set<Ref>();
  const checked: Resource[] = [];

  const check = async (path: Ref, hops: number): Promise<void> => {
    if (asked.has(path)) return;
    asked.add(path);
    const url = new URL(path);
    const answer = externalAnswers.get(path) ?? (await source.fetch(url, 'link'));
    // Whether a private address may be asked depends on the side.
    if (answer.failure !== 'elsewhere') externalAnswers.set(path, answer);
    const resource: Resource = { path, status: answer.status };
    const [failure, location] = [failureOf(answer), locationOf(answer)];
    if (failure) resource.failure = failure;
    else if (location !== undefined) resource.location = references.reference(location, url);
    checked.push(resource);
    const next = resource.location?.target;
    if (next && !isOnSite(next) && hops < MAX_REDIRECTS) await check(next, hops + 1);
  };
  try {
    await Promise.all([...links].map((link) => check(link, 0)));
  } finally {
    if (!standIn) await source.close?.();
  }
  checked.sort((a, b) => byText(a.path, b.path));
  return { resources: checked, requests: standIn ? 0 : source.requests, notes: notesOn(checked) };
}

function externalTargets(resources: Resource[]): Set<Ref> {
  const targets = new Set<Ref>();
  for (const { audited, html } of resources) {
    for (const { target, fault } of (audited && html?.links) || []) {
      if (!fault && !isOnSite(target) && !target.startsWith(DIRECTORY_ROOT)) targets.add(target);
    }
  }
  return targets;
}

/** Only 404 and 410 say that a page is gone. Sites turn crawlers away with all the other codes. */
function failureOf({ status, failure }: Answer): Failure | undefined {
  // The audit of the site itself is whole, even if time ran out here.
  if (failure) return failure === 'stopped' ? 'timeout' : failure;
  if (status < 400 || status === 404 || status === 410) return undefined;
  return status >= 500 && status < 600 ? 'network' : 'walled';
}

function notesOn(checked: Resource[]): string[] {
  const note = (left: Resource[], what: string): string[] =>
    left[0]
      ? [`${count(left.length, 'external URL')} ${what}, such as ${code(left[0].path)}.`]
      : [];
  const failed = checked.filter(({ failure }) => failure);
  return [
    ...note(
      failed.filter(({ failure }) => failure !== 'elsewhere'),
      'gave no clear answer and stayed unverified',
    ),
    ...note(
      failed.filter(({ failure }) => failure === 'elsewhere'),
      'on a private network went unchecked',
    ),
  ];
}
