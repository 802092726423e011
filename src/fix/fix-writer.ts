import type { CauseGroup } from '../compare/causes.js';
import type { ComparedFinding } from '../compare/states.js';
import type { Markup } from '../page/markup.js';
import type { Site } from '../site/site.js';
import type { Fix } from '../types/report.js';
import type { Move } from '../url/redirect-syntax.js';
import { isOnSite } from '../url/ref.js';
import { code, count } from '../util/words.js';
import { folderMove, writeRedirects } from './snippets/redirects.js';
import { writeTemplate, type Syntax } from './snippets/syntax.js';

type Fixable = Pick<ComparedFinding, 'rule' | 'problem' | 'source' | 'modelDraft'>;

const DRAFT = ' The snippet is a draft, made from the page’s own content.';

/** Writes the advice and the code snippet for a finding or a cause, in the project's syntax. */
export class FixWriter {
  readonly #site: Site;
  readonly #syntax: Syntax;
  /** Caches the last snippet, because consecutive findings often have the same tags. */
  #lastSnippet: { markup: Markup[]; snippet: string } | undefined;

  constructor(site: Site, syntax: Syntax) {
    this.#site = site;
    this.#syntax = syntax;
  }

  forFinding(finding: Fixable): Fix {
    const fix = this.#withSnippet(finding.problem.fix ?? finding.rule.fix, finding);
    return finding.source ? { ...fix, source: finding.source } : fix;
  }

  forCause({ lead, findings, paths }: CauseGroup): Fix {
    const { rule, problem, source } = lead;
    const allSame = (valueOf: (finding: ComparedFinding) => unknown): boolean => {
      const value = JSON.stringify(valueOf(lead));
      return findings.every((each) => each === lead || JSON.stringify(valueOf(each)) === value);
    };
    const text = allSame((each) => each.problem.fix) ? (problem.fix ?? rule.fix) : rule.fix;
    const moves = findings.length > 1 ? findings.flatMap((each) => this.#moveOf(each) ?? []) : [];
    // If the tag differs between pages, prefer a template. One page's title, pasted into a layout,
    // would become the title of every page.
    const varies = problem.markup?.length && !allSame((each) => each.problem.markup);
    const template =
      varies && !lead.modelDraft
        ? writeTemplate(problem.markup ?? [], this.#syntax.tags)
        : undefined;

    let fix: Fix;
    if (moves.length > 0) {
      fix = this.#withRedirects(
        text === rule.fix ? this.#describe(moves, findings.length) : text,
        moves,
      );
    } else if (template) {
      fix = { text, snippet: template };
    } else {
      fix = this.#withSnippet(text, lead);
      if (varies && paths.length > 1)
        fix.text += ` The snippet is for ${code(lead.path ?? '')}; each page needs its own.`;
    }
    return source && allSame((each) => each.source) ? { ...fix, source } : fix;
  }

  #describe(moves: Move[], all: number): string {
    const folder = folderMove(moves);
    const rest = all - moves.length;
    const advice = folder
      ? `Redirect ${code(`${folder.from}**`)} to ${code(`${folder.to}**`)}, where the pages have moved.`
      : 'Redirect each page to the new location of its content.';
    return rest > 0 ? `${advice} For ${count(rest, 'page')}, no replacement was found.` : advice;
  }

  #withSnippet(text: string, finding: Fixable): Fix {
    const { problem, modelDraft } = finding;
    if (modelDraft) {
      const snippet = this.#syntax.tags.write(modelDraft.markup);
      return {
        text: `${text} The snippet is model-written; review it before you use it.`,
        snippet,
        draft: true,
        model: modelDraft.model,
      };
    }
    const move = this.#moveOf(finding);
    if (move) return this.#withRedirects(text, [move]);
    if (problem.snippet) return { text, snippet: problem.snippet };
    if (!problem.markup?.length) return { text };
    const snippet = this.#snippetOf(problem.markup);
    return problem.markup.some(({ draft }) => draft)
      ? { text: text + DRAFT, snippet, draft: true }
      : { text, snippet };
  }

  #snippetOf(markup: Markup[]): string {
    if (this.#lastSnippet?.markup !== markup)
      this.#lastSnippet = { markup, snippet: this.#syntax.tags.write(markup) };
    return this.#lastSnippet.snippet;
  }

  #withRedirects(text: string, moves: Move[]): Fix {
    const written = writeRedirects(moves, this.#syntax.redirects);
    return written
      ? { text: `${text} The snippet goes in ${written.place}.`, snippet: written.snippet }
      : { text };
  }

  #moveOf({ problem: { redirect } }: Fixable): Move | undefined {
    if (!redirect) return undefined;
    const addsBase = this.#syntax.redirects.addsBasePath;
    const toPath = (ref: string): string =>
      isOnSite(ref) && !addsBase ? this.#site.hostPath(ref) : ref;
    return { from: toPath(redirect.from), to: toPath(redirect.to) };
  }
}
