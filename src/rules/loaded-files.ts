// Helpers for the scripts, stylesheets and images that pages load. The crawl checks each file once.

import { isImageService } from '../hosts/services.js';
import type { HtmlPage } from '../site/page.js';
import { failureOfChain, pathOutsideBase } from '../site/redirects.js';
import type { Site } from '../site/site.js';
import type { Fact, HtmlWith, ResourceWith } from '../snapshot/facts.js';
import { stableName } from '../url/paths.js';
import { isOnSite, type Ref } from '../url/ref.js';
import { code } from '../util/words.js';
import type { Problem } from './rule.js';

/** The facts that are needed to decide whether a file works. */
export type FileFact = 'doctype' | 'titles';

export interface LoadedFile {
  /** The word for the file in a message, capitalised, such as "Script". */
  noun: string;
  target: Ref;
  /** A frame is expected to return an HTML page. */
  isFrame?: boolean;
}

function stableNameCache(): Map<Ref, string> {
  return new Map();
}

/** A cached `stableName`, because many pages can load the same file. */
export function stableNameOf(target: Ref, site: Site): string {
  const known = site.derive(stableNameCache);
  let name = known.get(target);
  if (name === undefined) known.set(target, (name = stableName(target)));
  return name;
}

/** The response for a file's URL after any redirects. Undefined unless the request succeeded. */
export function fileAt<F extends Fact>(
  target: Ref | null | undefined,
  site: Site<F>,
): ResourceWith<F> | undefined {
  const end = target ? site.follow(target).end : undefined;
  return end?.ok ? end.resource : undefined;
}

/** Describes the failure, such as "returns 404". Undefined if the file works or is unknown. */
export function fileFailure(target: Ref, site: Site<FileFact>): string | undefined {
  if (!isOnSite(target)) return undefined;
  if (site.snapshot.site.host !== 'remote' && isImageService(target)) return undefined;
  const chain = site.follow(target);
  // A file that only has an HTML content type, but is not a page, has no doctype and no title.
  const html = chain.end?.ok ? chain.end.html : undefined;
  const isPage = html && (html.doctype || html.titles.length > 0);
  return isPage ? 'returns an HTML page' : failureOfChain(chain);
}

export function fileWorks(target: Ref, site: Site<FileFact>): boolean {
  return fileAt(target, site) !== undefined && !fileFailure(target, site);
}

/**
 * Describes a status such as 401 or 403, which means that access is denied, not that the file is
 * gone.
 */
function accessDenied({ target, isFrame }: LoadedFile, site: Site): string | undefined {
  const { end } = site.follow(target);
  return !isFrame && end && !end.unknown && end.status >= 400 ? `returns ${end.status}` : undefined;
}

/** Returns a problem for each file of the page that fails to load or has lost the base path. */
export function brokenFiles<F extends Fact>(
  page: HtmlPage<F>,
  site: Site<FileFact>,
  filesOf: (html: HtmlWith<F>) => LoadedFile[],
): Problem[] {
  const files = filesOf(page.html);
  const failureOf = ({ target, isFrame }: LoadedFile): string | undefined =>
    isFrame ? failureOfChain(site.follow(target)) : fileFailure(target, site);
  const suspects = files.filter(
    (file) => failureOf(file) ?? accessDenied(file, site) ?? pathOutsideBase(file.target, site),
  );
  if (suspects.length === 0) return [];

  const { before } = site;
  const earlier = new Set(
    page.before?.html ? filesOf(page.before.html).map(({ target }) => target) : [],
  );
  const targets = new Set(files.map(({ target }) => target));
  const namesOf = (refs: Iterable<Ref>): Set<string> =>
    new Set([...refs].map((ref) => stableNameOf(ref, site)));
  const [oldNames, currentNames] = [namesOf(earlier), namesOf(targets)];
  const worked = namesOf([...earlier].filter((target) => before && fileWorks(target, before)));
  // For each stable name, count the files that were broken in the baseline and that the page no
  // longer loads. Each of them may be back under another hash, and is then not a new problem.
  const alreadyBroken = new Map<string, number>();
  for (const target of earlier) {
    if (!before || targets.has(target) || fileWorks(target, before)) continue;
    const name = stableNameOf(target, site);
    alreadyBroken.set(name, (alreadyBroken.get(name) ?? 0) + 1);
  }
  const workedInBaseline = (target: Ref, name: string): boolean => {
    if (before?.page(target)) return fileWorks(target, before);
    const left = alreadyBroken.get(name) ?? 0;
    alreadyBroken.set(name, left - 1);
    return left <= 0 && worked.has(name);
  };

  const distinct = new Map(suspects.map((file) => [file.target, file]));
  return [...distinct.values()].flatMap((file): Problem | [] => {
    const { noun, target } = file;
    const inside = pathOutsideBase(target, site);
    const subject = stableNameOf(inside ?? target, site);
    if (!inside) {
      const lost = workedInBaseline(target, subject);
      const fault = failureOf(file);
      // The server may deny access only to the crawler, so report this only if the file loaded in
      // the baseline.
      if (!fault && !lost) return [];
      return {
        message: `${noun} ${code(target)} ${fault ?? accessDenied(file, site)}`,
        subject,
        target,
        lost,
        needsBaseline: !fault,
        evidence: { added: [target] },
      };
    }
    if (
      !oldNames.has(subject) ||
      currentNames.has(subject) ||
      oldNames.has(stableNameOf(target, site))
    )
      return [];
    const base = code(site.hostPath('/'));
    return {
      message: `${noun} has lost the base path ${base}`,
      subject,
      group: base,
      needsBaseline: true,
      lost: worked.has(subject),
      fix: `Build the site with the base path ${base}.`,
    };
  });
}
