import type { Markup } from '../page/markup.js';
import type { HtmlPage, Page } from '../site/page.js';
import type { LossReason, Site } from '../site/site.js';
import type { Fact, FirstFact } from '../snapshot/facts.js';
import type { FactGroup } from '../snapshot/types.js';
import type { Budgets, RuleOptions, Severity } from '../types/options.js';
import type { Ref } from '../url/ref.js';
import type { Example } from './example.js';

/** One thing that a rule objects to. */
export interface Problem {
  /** With no final period. Backticks mark code. */
  message: string;
  /**
   * The thing on the page that it is about. Rule, path and subject identify a finding from run to
   * run, so no host, build hash or measured number may enter it.
   */
  subject?: string;
  /** Only for a rule of the whole site: the page it concerns. */
  path?: Ref;
  /** The baseline had the signal that is now gone. It makes a rule that `escalates` an error. */
  lost?: boolean;
  /** The other URL whose answer it rests on. While that is unknown, so is the finding. */
  target?: Ref;
  /** Problems of one group are mended by one edit. By default, those with one subject. */
  group?: string;
  /** It may differ between two reads of the same site, so it neither gates nor scores. */
  unstable?: boolean;
  /** The page is not itself any more, so its other findings follow from this one, and none of its old ones is mended. */
  wrecksPage?: boolean;
  /** The whole site is not itself any more, so its other new findings follow from this one. */
  wrecksSite?: boolean;
  /** Only a comparison with the baseline shows it, so it costs no points. */
  needsBaseline?: boolean;
  /** The facts that it rests on, if they are fewer than those that its rule reads. */
  reads?: readonly Fact[];
  /** Used in place of the rule's `consequenceOf`. */
  consequenceOf?: string[];
  /** The rule that reports this fault for the whole site. Accepting that finding covers this one. */
  partOf?: string;
  /** The baseline may well have had it too, so it is never new. */
  unchanged?: boolean;
  /** It passes the budget that the user set for its rule, and so fails the gate. */
  overBudget?: boolean;
  /** A more exact fix than the rule's own. */
  fix?: string;
  /** The tags that mend it. */
  markup?: Markup[];
  /** The redirect that mends it, to be written for the host in use. */
  redirect?: { from: Ref; to: Ref };
  /** Any other text to paste. */
  snippet?: string;
  /** What the source line behind it would hold. For a lost tag, `markup` tells already. */
  evidence?: {
    /** Any of these, on a line that the change added. */
    added?: string[];
    /** An edit within that line that mends it. */
    replace?: { from: string; to: string };
  };
}

export interface Context<Options, F extends Fact = FirstFact> {
  site: Site<F>;
  options: Options;
  /** The user's limit, for a rule that names a `budget`. */
  budget?: number;
  report: (problem: Problem) => void;
}

export interface SourceHints {
  /** The line is in the file that makes robots.txt or the sitemap. */
  file?: 'robots' | 'sitemap';
  /** The line is inside a `<head>`, is a setting and not prose, or is a robots directive. */
  line?: 'head' | 'setting' | 'directive';
  /** The cause is a page's file that was deleted, or a tag that was removed. */
  removed?: 'file' | 'tag';
}

interface RuleInfo<Options, F extends Fact> {
  id: string;
  category: string;
  severity: Severity;
  /** What is wrong, in a few words. */
  title: string;
  why: string;
  /** The URL of the documentation that backs `why`. */
  source: string;
  /** In the imperative. */
  fix: string;
  /** From 1 to 10: the harm, and the work to mend it. */
  impact: number;
  effort: number;
  /** The defaults. The config may change them, to values of the same types. */
  options?: Options;
  examples: { pass: Example[]; fail: Example[] };

  /**
   * The stored facts that `check` reads. The types show it no others. If the baseline lacks one,
   * the rule's findings are `existing`. By default, the facts that every snapshot has.
   */
  reads?: readonly F[];
  /** A problem that is `lost` is an error. */
  escalates?: true;
  /** It is run only after a crawl that collected these, which depends on the options. */
  needs?: FactGroup[];
  /** It keeps the page out of the index, so a page that should be there scores 0. */
  deindexes?: true;
  /** The losses of a search page that it reports, as an error on that page. */
  explains?: LossReason[];
  /** It reports every lost page. Its finding is dropped where another rule explains the loss. */
  fallback?: true;
  /** All its findings come from a comparison with the baseline, so they cost no points. */
  needsBaseline?: true;
  /** It is about the host, not the site: compared only between like hosts, and never scored. */
  hostBound?: true;
  /** It is about the subject, so one that the baseline had on any page is not this change's doing, unless it is `lost`. */
  travels?: true;
  /** False for what is outside the team's hands: it neither fails the gate nor lowers the score. */
  gates?: false;
  /** It checks what the user demands of this run, so its findings are new whatever the baseline. */
  alwaysNew?: true;
  /** Its findings fail the gate until they are fixed or accepted, even if the baseline has them. */
  alwaysFails?: true;
  /** It reports that a page's content is gone, so the page's old findings do not count as fixed. */
  emptiesPage?: true;
  /** How a row mentions its findings when another finding explains them, as in "linked from 3 pages". */
  asConsequence?: (pageCount: number) => string;
  /** The text that a language model may draft for it. `subject` means that the finding's subject names it. */
  drafts?: 'title' | 'description' | 'alt' | 'subject';
  /** Its options `min` and `max` also limit the length of drafted text. */
  limitsDrafts?: true;
  /** Where to look in the source for the line behind a finding. */
  sourceHints?: SourceHints;
  /** The entry of `budgets` through which alone it can fail the gate. */
  budget?: keyof Budgets;
  /** The rules whose finding on the target, the same page or the whole site explains this one. */
  consequenceOf?: string[];
}

/**
 * Rules are pure functions of facts. The scope says what `check` is called for:
 * `content`, each page that is in the index or should be; `html`, each page that answers with HTML;
 * `url`, each audited URL, whatever it answers; `site`, the site, once.
 */
export type Rule<Options extends RuleOptions = RuleOptions, F extends Fact = FirstFact> = RuleInfo<
  Options,
  F
> &
  (
    | { scope: 'content' | 'html'; check(page: HtmlPage<F>, context: Context<Options, F>): void }
    | { scope: 'url'; check(page: Page<F>, context: Context<Options, F>): void }
    | { scope: 'site'; check(site: Site<F>, context: Context<Options, F>): void }
  );

/** Gives `check` the types of its arguments, with only the facts under `reads` visible. */
export function defineRule<Options extends RuleOptions, const F extends Fact = FirstFact>(
  rule: Rule<Options, F>,
): Rule {
  return rule as unknown as Rule;
}
