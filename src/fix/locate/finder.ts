import type { ComparedFinding } from '../../compare/states.js';
import type { Site } from '../../site/site.js';
import { addTo } from '../../util/collections.js';
import { searchAddedText } from './added-text.js';
import type { ChangedFile } from './diff.js';
import type { LineSearch, Match, LineEdit } from './line-search.js';
import { searchRemovedTag } from './removed-tag.js';
import { covers, keyOf, type Route } from './routes.js';
import { normalizedCode, SourceFile } from './source-file.js';

/** Each search reads all the shared files, so a site with endless different faults gets no more. */
const MAX_SHARED_SEARCHES = 500;
const ADDRESS = /^(?:(?:permalink|url|slug) *[:=]|draft *[:=] *true|published: *false)/;

export interface Location {
  file: string;
  line: number;
  repair?: LineEdit;
}

/** The one strongest match. With two, a guess could be wrong, so there is none. */
function best(matches: Match[]): Location | undefined {
  const strength = matches.reduce((most, match) => Math.max(most, match.strength), 0);
  const [match, rival] = matches.filter((each) => each.strength === strength);
  return match && !rival
    ? { file: match.file.path, line: match.line.line, repair: match.repair }
    : undefined;
}

/** Looks for the line behind a finding: first in its page's own file, then in those that it shares. */
export class SourceFinder {
  readonly #site: Site;
  readonly #isDiff: boolean;
  readonly #byPage = new Map<string, SourceFile[]>();
  readonly #shared = new Map<SourceFile, Route>();
  readonly #searched = new Map<string, Match[]>();
  readonly #vacatedPages = new Map<string, ChangedFile[]>();
  readonly #vacatedRoutes: { file: ChangedFile; was: Route; is: Route | undefined }[] = [];
  /** What was added to shared files, to know a tag that moved into one. */
  readonly #arrived = new Set<string>();

  /** Without `isDiff`, the files are a whole checkout, which shows nothing of what changed. */
  constructor(
    site: Site,
    files: ChangedFile[],
    routeOf: (path: string, text: string) => Route,
    isDiff: boolean,
  ) {
    this.#site = site;
    this.#isDiff = isDiff;
    for (const changed of files) {
      const top =
        changed.hunks[0]
          ?.slice(0, 40)
          .map(({ text }) => text)
          .join('\n') ?? '';
      const route = routeOf(changed.path, top);
      const isDeleted = changed.vacated === changed.path;
      if (changed.vacated)
        this.#noteVacated(changed, routeOf(changed.vacated, top), isDeleted ? undefined : route);
      if (isDeleted) continue;
      const file = new SourceFile(changed);
      if (route.kind === 'page') for (const key of route.keys) addTo(this.#byPage, key, file);
      else this.#shared.set(file, route);
      if (isDiff && route.kind !== 'page')
        for (const line of file.added) this.#arrived.add(normalizedCode(line));
    }
  }

  #noteVacated(file: ChangedFile, was: Route, is: Route | undefined): void {
    if (was.kind === 'dynamic') this.#vacatedRoutes.push({ file, was, is });
    if (was.kind !== 'page') return;
    for (const key of was.keys) if (!is || !covers(is, key)) addTo(this.#vacatedPages, key, file);
  }

  locate(finding: ComparedFinding): Location | undefined {
    const { rule, path } = finding;
    const key = keyOf(path ?? '/');
    if (rule.sourceHints?.removed === 'file') return this.#isDiff ? this.#removal(key) : undefined;
    const hadPage = this.#site.page(path)?.before?.html !== undefined;
    const clues = [
      searchAddedText(finding, this.#site),
      this.#isDiff ? searchRemovedTag(finding, hadPage) : undefined,
    ];
    for (const clue of clues) {
      const matches = clue ? this.#matches(clue, key) : [];
      if (matches.length === 0) continue;
      const found = best(matches);
      return found && !this.#isDiff ? { ...found, repair: undefined } : found;
    }
    return undefined;
  }

  #matches(clue: LineSearch, key: string): Match[] {
    const counts = ({ line, fits }: Match): boolean =>
      (fits?.(clue.value ?? '') ?? true) &&
      !(line.kind === 'removed' && this.#arrived.has(normalizedCode(line)));
    const own = (this.#byPage.get(key) ?? [])
      .flatMap((file) => clue.search(file, true))
      .filter(counts);
    if (own.length > 0 || !(this.#isDiff || clue.distinctive)) return own;

    let shared = this.#searched.get(clue.key);
    if (!shared && this.#searched.size < MAX_SHARED_SEARCHES) {
      shared = [...this.#shared.keys()].flatMap((file) => clue.search(file, false));
      this.#searched.set(clue.key, shared);
    }
    return (shared ?? []).filter((match) => {
      const route = this.#shared.get(match.file);
      return route && covers(route, key) && counts(match);
    });
  }

  /** The page's file was deleted or renamed, or its front matter took it away from its address. */
  #removal(key: string): Location | undefined {
    const readdressed = (this.#byPage.get(key) ?? []).flatMap((file) =>
      file.added
        .filter(({ code }) => ADDRESS.test(code))
        .map((line) => ({ file, line, strength: 1 })),
    );
    const [file, rival] =
      this.#vacatedPages.get(key) ??
      this.#vacatedRoutes
        .filter(
          ({ was, is }) => readdressed.length === 0 && covers(was, key) && !(is && covers(is, key)),
        )
        .map((each) => each.file);
    if (!file) return best(readdressed);
    return rival ? undefined : { file: file.path, line: 1 };
  }
}
