// What the crawl's one check of each script, stylesheet and image tells.

import { code } from '../../config/words.js';
import { isOnSite, type PageFacts, type Ref } from '../../page/facts.js';
import type { Resource } from '../../snapshot/types.js';
import type { Problem } from '../rule.js';
import type { HtmlPage } from './page.js';
import { stableName } from './paths.js';
import { faultOf, strayedFrom } from './redirects.js';
import type { Site } from './site.js';

/** Only the host itself answers these, so a build folder or a local server cannot. */
const IMAGE_SERVICE = /^\/(?:\.netlify\/images|_vercel\/image|cdn-cgi\/image)\b/;

export interface LoadedFile {
  /** What a message calls it, with a capital. */
  noun: string;
  target: Ref;
}

function names(): Map<Ref, string> {
  return new Map();
}

/** `stableName`, worked out once for a file that stands on many pages. */
export function nameOf(target: Ref, site: Site): string {
  const known = site.derive(names);
  let name = known.get(target);
  if (name === undefined) known.set(target, (name = stableName(target)));
  return name;
}

/** What a file's URL answers with in the end, if it works. */
export function fileAt(target: Ref | null | undefined, site: Site): Resource | undefined {
  const end = target ? site.follow(target).end : undefined;
  return end?.ok ? end.resource : undefined;
}

/** How a file fails, as in "returns 404". Undefined for one that works, or that nothing is known of. */
export function fileFault(target: Ref, site: Site): string | undefined {
  if (!isOnSite(target)) return undefined;
  if (site.snapshot.site.host !== 'remote' && IMAGE_SERVICE.test(target)) return undefined;
  const trail = site.follow(target);
  // A file that is merely labelled as HTML has neither a doctype nor a title.
  const html = trail.end?.ok ? trail.end.html : undefined;
  const isPage = html && (html.doctype || html.titles.length > 0);
  return isPage ? 'is answered with an HTML page' : faultOf(trail);
}

function works(target: Ref, site: Site): boolean {
  return fileAt(target, site) !== undefined && !fileFault(target, site);
}

/** The problems of those of a page's files that fail, or that have left the base path. */
export function brokenFiles(
  page: HtmlPage,
  site: Site,
  filesOf: (html: PageFacts) => LoadedFile[],
): Problem[] {
  const files = filesOf(page.html);
  const suspects = files.filter(
    ({ target }) => fileFault(target, site) ?? strayedFrom(target, site),
  );
  if (suspects.length === 0) return [];

  const { before } = site;
  const earlier = new Set(
    page.before?.html ? filesOf(page.before.html).map(({ target }) => target) : [],
  );
  const targets = new Set(files.map(({ target }) => target));
  const namesOf = (refs: Iterable<Ref>): Set<string> =>
    new Set([...refs].map((ref) => nameOf(ref, site)));
  const [had, has] = [namesOf(earlier), namesOf(targets)];
  const worked = namesOf([...earlier].filter((target) => before && works(target, before)));
  // By name: how many of the page's broken files are gone, and may be back under another hash.
  const excuses = new Map<string, number>();
  for (const target of earlier) {
    if (!before || targets.has(target) || works(target, before)) continue;
    const name = nameOf(target, site);
    excuses.set(name, (excuses.get(name) ?? 0) + 1);
  }
  const usedToWork = (target: Ref, name: string): boolean => {
    if (before?.page(target)) return works(target, before);
    const left = excuses.get(name) ?? 0;
    excuses.set(name, left - 1);
    return left <= 0 && worked.has(name);
  };

  const distinct = new Map(suspects.map((file) => [file.target, file]));
  return [...distinct.values()].flatMap(({ noun, target }): Problem | [] => {
    const inside = strayedFrom(target, site);
    const subject = nameOf(inside ?? target, site);
    if (!inside) {
      const message = `${noun} ${code(target)} ${fileFault(target, site)}`;
      return {
        message,
        subject,
        target,
        lost: usedToWork(target, subject),
        evidence: { added: [target] },
      };
    }
    if (!had.has(subject) || has.has(subject) || had.has(nameOf(target, site))) return [];
    const base = code(site.hostPath('/'));
    return {
      message: `${noun} has lost the base path ${base}`,
      subject,
      group: base,
      lost: worked.has(subject),
      fix: `Build the site with the base path ${base}.`,
    };
  });
}
