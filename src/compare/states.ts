import { addTo } from '../config/collections.js';
import { isOnSite } from '../page/facts.js';
import type { FindingState, Fix } from '../report/types.js';
import { canRun, looksAt, type Judgement } from '../rules/judge.js';
import type { Markup } from '../rules/markup.js';
import { followExternal } from '../rules/model/external.js';
import type { Page } from '../rules/model/page.js';
import type { Site } from '../rules/model/site.js';
import { successorOf } from '../rules/model/successor.js';
import type { Rule } from '../rules/rule.js';
import { scopeTest } from '../snapshot/scope.js';
import { Inheritance } from './inheritance.js';

export interface Stated extends Judgement {
  state: FindingState;
  /** Why it is accepted. */
  reason?: string;
  /** It is accepted, and would not be new otherwise. */
  preexisting?: true;
  /** The line behind it. */
  source?: Fix['source'];
  /** Tags that a model wrote for it, in place of the rule's draft. */
  written?: { markup: Markup[]; model: string };
  /** Production has it too, although the baseline does not. */
  drifted?: true;
}

export interface Comparison {
  findings: Stated[];
  fixed: Judgement[];
  unverified: Judgement[];
  /** Rules with findings that the two sides cannot be compared on. */
  uncompared: Set<Rule>;
  /** Pages with findings, of which the baseline knows nothing. */
  unmatched: Set<string>;
}

export function identity(rule: Rule, path: string | null, subject: string): string {
  return `${rule.id}\n${path ?? ''}\n${subject}`;
}

/** Gives each finding its state, and says what became of the baseline's. */
export function compare(site: Site, now: Judgement[], earlier: Judgement[]): Comparison {
  const result: Comparison = {
    findings: [],
    fixed: [],
    unverified: [],
    uncompared: new Set(),
    unmatched: new Set(),
  };
  const { before } = site;
  if (!before) {
    result.findings = now.map((judgement) =>
      stated(judgement, judgement.rule.alwaysNew ? 'new' : 'existing'),
    );
    return result;
  }

  // Lists, since two files whose names differ only in a hash have one subject.
  const waiting = new Map<string, Judgement[]>();
  for (const old of earlier) addTo(waiting, identity(old.rule, old.path, old.subject), old);
  const inheritance = new Inheritance(before, earlier);
  const predecessors = new Map<Page | undefined, Page>();
  for (const { html, redirect, before: old } of site.pages) {
    const next = old?.indexable && !html && !redirect ? successorOf(old, site) : undefined;
    if (old && next) predecessors.set(next.page, old);
  }
  const couldKnow = knowledgeOf(before);

  const stateOf = (judgement: Judgement): FindingState => {
    const { rule, path, subject, problem } = judgement;
    if (rule.alwaysNew) return 'new';
    const page = site.page(path);
    const paths = new Set([page?.before?.path ?? path, path]);
    // A file that worked is not excused by a broken one whose name differs only in a hash.
    const broke = rule.travels && problem.lost;
    if (!broke && [...paths].some((each) => waiting.get(identity(rule, each, subject))?.pop()))
      return 'existing';
    if (problem.unchanged) return 'existing';
    if (!isComparable(rule, site, before)) {
      result.uncompared.add(rule);
      return 'existing';
    }
    if (page && !couldKnow(page, rule)) {
      result.unmatched.add(page.path);
      return 'existing';
    }
    if (
      problem.target &&
      isUnsure(before, problem.target, rule) &&
      pointedAt(page?.before, problem.target)
    ) {
      return 'existing';
    }
    if (broke) return 'new';
    // A page that was renamed without a redirect answers for that, and not for what it always had.
    const predecessor = predecessors.get(page);
    if (predecessor && waiting.has(identity(rule, predecessor.path, subject))) return 'inherited';
    return inheritance.covers(judgement, page) ? 'inherited' : 'new';
  };
  result.findings = now.map((judgement) => stated(judgement, stateOf(judgement)));

  const movedTo = new Map(site.htmlPages.map((page) => [page.before, page]));
  const wrecked = new Set(
    now
      .filter(({ problem, rule }) => problem.wrecksPage || rule.id === 'content-lost')
      .map(({ path }) => path),
  );
  for (const old of [...waiting.values()].flat()) {
    const page = movedTo.get(before.page(old.path)) ?? site.page(old.path);
    // A page that lost its content or its place in the index has mended nothing by that.
    if (page?.html && (wrecked.has(page.path) || (page.before?.indexable && !page.indexable)))
      continue;
    const fate = isComparable(old.rule, site, before)
      ? fateOf(old, page, site, before)
      : 'unverified';
    if (fate && !old.problem.unstable && !(old.rule.hostBound && fate === 'unverified'))
      result[fate].push(old);
  }
  return result;
}

/** Written out, since a spread makes an object several times the size. */
function stated(judgement: Judgement, state: FindingState): Stated {
  const { rule, path, subject, problem, severity, plainSeverity } = judgement;
  return { rule, path, subject, problem, severity, plainSeverity, state };
}

function isComparable(rule: Rule, site: Site, before: Site): boolean {
  const [a, b] = [site.snapshot.site, before.snapshot.site];
  const likeHosts = a.host === b.host && a.environment === b.environment;
  return canRun(rule, site) && canRun(rule, before) && (likeHosts || !rule.hostBound);
}

/** Whether the baseline would have shown a finding on this page, had there been one. */
function knowledgeOf(before: Site): (page: Page, rule: Rule) => boolean {
  const { scope, complete } = before.snapshot;
  const inScope = scopeTest(scope);
  return (page, rule) => {
    const old = page.before;
    if (!old) return !page.audited || (complete && inScope(page.path));
    // What robots.txt blocked was never read, but that it was blocked is known.
    if (old.resource.failure === 'robots') return true;
    if (old.unknown) return false;
    // A page that was only checked has an answer, and no judged content.
    return (
      !page.audited ||
      old.audited ||
      !old.html ||
      (rule.scope === 'url' && !old.redirect && page.html === undefined)
    );
  };
}

function isUnsure(site: Site, target: string, rule: Rule): boolean {
  if (rule.needs?.includes('external')) return followExternal(target, site)?.failure !== undefined;
  const { end, last } = site.follow(target);
  return end ? end.unknown : last !== null && last !== target && isOnSite(last);
}

function pointedAt(page: Page | undefined, target: string): boolean {
  const html = page?.html;
  if (!html) return page?.redirect !== undefined;
  const things = [
    ...html.links,
    ...html.images,
    ...html.assets,
    ...html.canonicals,
    ...html.alternates,
    html.ogImage,
  ];
  return (
    things.some((thing) => thing?.target === target) ||
    html.images.some(({ variants }) => variants?.includes(target))
  );
}

/** Undefined when the page that carried it is gone: that mends nothing, and leaves nothing to check. */
function fateOf(
  old: Judgement,
  page: Page | undefined,
  site: Site,
  before: Site,
): 'fixed' | 'unverified' | undefined {
  const { rule, path, problem } = old;
  if (page?.unknown || (problem.target && isUnsure(site, problem.target, rule)))
    return 'unverified';
  const wasPage = before.page(path)?.html !== undefined;
  if (!wasPage) return page || site.snapshot.complete ? 'fixed' : 'unverified';
  if (!page) return undefined;
  if (page.status >= 500 || (page.status >= 400 && !page.broken)) return 'unverified';
  const scope = rule.scope === 'content' ? 'content' : 'html';
  return looksAt({ scope }, page, site) ? 'fixed' : undefined;
}
