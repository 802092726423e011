// What the crawl's one check of each script, stylesheet and image tells.

import { isImageService } from '../hosts/services.js';
import type { HtmlPage } from '../site/page.js';
import { failureOfChain, pathOutsideBase } from '../site/redirects.js';
import type { Site } from '../site/site.js';
import type { Fact, HtmlWith, ResourceWith } from '../snapshot/facts.js';
import { stableName } from '../url/paths.js';
import { isOnSite, type Ref } from '../url/ref.js';
import { code } from '../util/words.js';
import type { Problem } from './rule.js';

/** What is read to tell whether a file works. */
export type FileFact = 'doctype' | 'titles';

export interface LoadedFile {
  /** What a message calls it, with a capital. */
  noun: string;
  target: Ref;
  /** A frame rightly answers with an HTML page. */
  isFrame?: boolean;
}

function names(): Map<Ref, string> {
  return new Map();
}

/** `stableName`, worked out once for a file that stands on many pages. */
export function stableNameOf(target: Ref, site: Site): string {
  const known = site.derive(names);
  let name = known.get(target);
  if (name === undefined) known.set(target, (name = stableName(target)));
  return name;
}

/** What a file's URL answers with in the end, if it works. */
export function fileAt<F extends Fact>(
  target: Ref | null | undefined,
  site: Site<F>,
): ResourceWith<F> | undefined {
  const end = target ? site.follow(target).end : undefined;
  return end?.ok ? end.resource : undefined;
}

/** How a file fails, as in "returns 404". Undefined for one that works, or that nothing is known of. */
export function fileFailure(target: Ref, site: Site<FileFact>): string | undefined {
  if (!isOnSite(target)) return undefined;
  if (site.snapshot.site.host !== 'remote' && isImageService(target)) return undefined;
  const chain = site.follow(target);
  // A file that is merely labelled as HTML has neither a doctype nor a title.
  const html = chain.end?.ok ? chain.end.html : undefined;
  const isPage = html && (html.doctype || html.titles.length > 0);
  return isPage ? 'is answered with an HTML page' : failureOfChain(chain);
}

export function fileWorks(target: Ref, site: Site<FileFact>): boolean {
  return fileAt(target, site) !== undefined && !fileFailure(target, site);
}

/** A status such as 401 or 403, which says who may have the file and not that it is gone. */
function refusalOf({ target, isFrame }: LoadedFile, site: Site): string | undefined {
  const { end } = site.follow(target);
  return !isFrame && end && !end.unknown && end.status >= 400 ? `returns ${end.status}` : undefined;
}

/** The problems of those of a page's files that fail, or that have left the base path. */
export function brokenFiles<F extends Fact>(
  page: HtmlPage<F>,
  site: Site<FileFact>,
  filesOf: (html: HtmlWith<F>) => LoadedFile[],
): Problem[] {
  const files = filesOf(page.html);
  const faultOfFile = ({ target, isFrame }: LoadedFile): string | undefined =>
    isFrame ? failureOfChain(site.follow(target)) : fileFailure(target, site);
  const suspects = files.filter(
    (file) => faultOfFile(file) ?? refusalOf(file, site) ?? pathOutsideBase(file.target, site),
  );
  if (suspects.length === 0) return [];

  const { before } = site;
  const earlier = new Set(
    page.before?.html ? filesOf(page.before.html).map(({ target }) => target) : [],
  );
  const targets = new Set(files.map(({ target }) => target));
  const namesOf = (refs: Iterable<Ref>): Set<string> =>
    new Set([...refs].map((ref) => stableNameOf(ref, site)));
  const [had, has] = [namesOf(earlier), namesOf(targets)];
  const worked = namesOf([...earlier].filter((target) => before && fileWorks(target, before)));
  // By name: how many of the page's broken files are gone, and may be back under another hash.
  const excuses = new Map<string, number>();
  for (const target of earlier) {
    if (!before || targets.has(target) || fileWorks(target, before)) continue;
    const name = stableNameOf(target, site);
    excuses.set(name, (excuses.get(name) ?? 0) + 1);
  }
  const usedToWork = (target: Ref, name: string): boolean => {
    if (before?.page(target)) return fileWorks(target, before);
    const left = excuses.get(name) ?? 0;
    excuses.set(name, left - 1);
    return left <= 0 && worked.has(name);
  };

  const distinct = new Map(suspects.map((file) => [file.target, file]));
  return [...distinct.values()].flatMap((file): Problem | [] => {
    const { noun, target } = file;
    const inside = pathOutsideBase(target, site);
    const subject = stableNameOf(inside ?? target, site);
    if (!inside) {
      const lost = usedToWork(target, subject);
      const fault = faultOfFile(file);
      // A refusal may be meant for the crawler alone, unless the same file used to load.
      if (!fault && !lost) return [];
      return {
        message: `${noun} ${code(target)} ${fault ?? refusalOf(file, site)}`,
        subject,
        target,
        lost,
        needsBaseline: !fault,
        evidence: { added: [target] },
      };
    }
    if (!had.has(subject) || has.has(subject) || had.has(stableNameOf(target, site))) return [];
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
