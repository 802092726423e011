import { addTo } from '../config/collections.js';
import { folderOf, parentOf } from '../crawl/site/paths.js';
import { looksAt, type Judgement } from '../rules/judge.js';
import type { Page } from '../rules/model/page.js';
import type { Site } from '../rules/model/site.js';

/** A folder with fewer baseline pages than this shows no habit, so the one above it is asked. */
const ENOUGH_PAGES = 3;

/** Knows which findings a change only passes on. A new blog post does not answer for the footer. */
export class Inheritance {
  readonly #before: Site;
  /** By rule and subject: the paths that had it. */
  readonly #carriers = new Map<string, (string | null)[]>();
  readonly #counts = new Map<string, Map<string, number>>();

  constructor(before: Site, earlier: Judgement[]) {
    this.#before = before;
    for (const judgement of earlier) addTo(this.#carriers, keyOf(judgement), judgement.path);
  }

  covers(judgement: Judgement, page: Page | undefined): boolean {
    const { rule } = judgement;
    const carriers = this.#carriers.get(keyOf(judgement));
    if (!carriers || !page) return false;
    if (rule.travels) return true;

    const scope = rule.scope === 'content' ? 'content' : 'html';
    if (page.before && looksAt({ scope }, page.before, this.#before)) return false;
    const all = this.#byFolder(scope, () =>
      this.#before.pages
        .filter((old) => looksAt({ scope }, old, this.#before))
        .map(({ path }) => path),
    );
    const having = this.#byFolder(keyOf(judgement), () => carriers);
    const folder = foldersOf(page.path).find((each) => (all.get(each) ?? 0) >= ENOUGH_PAGES) ?? '/';
    return (having.get(folder) ?? 0) > (all.get(folder) ?? 0) / 2;
  }

  /** How many of the paths lie under each folder. */
  #byFolder(key: string, paths: () => (string | null)[]): Map<string, number> {
    let counts = this.#counts.get(key);
    if (counts) return counts;
    this.#counts.set(key, (counts = new Map<string, number>()));
    for (const path of new Set(paths())) {
      for (const folder of path === null ? [] : foldersOf(path))
        counts.set(folder, (counts.get(folder) ?? 0) + 1);
    }
    return counts;
  }
}

function keyOf({ rule, subject }: Judgement): string {
  return `${rule.id}\n${subject}`;
}

/** The folders above a page, nearest first. `/blog/` itself lies in `/`, being no post. */
function foldersOf(path: string): string[] {
  const folders = [folderOf(path.replace(/\/(?:index\.html?)?(?:\?.*)?$/, '')) || '/'];
  for (let folder = folders[0]; folder && folder !== '/';)
    folders.push((folder = parentOf(folder)));
  return folders;
}
