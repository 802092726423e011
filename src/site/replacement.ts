// Decides whether the target of a redirect is a valid replacement for the old page.

import type { Fact } from '../snapshot/facts.js';
import { isHomePath, pageKey, withoutQuery } from '../url/paths.js';
import { hasAlikeText, looksLikeError } from './lookalikes.js';
import type { Page } from './page.js';
import type { Site } from './site.js';

/** Why a page cannot replace another. */
export type InvalidReplacement =
  'home' | 'login' | 'error-page' | 'file' | 'blocked' | 'noindex' | 'copy';

/** Guides about signing in can have login-like paths too, but they are longer than a login page. */
const MAX_LOGIN_WORDS = 150;
const LOGIN_PATH =
  /\/(?:log-?[io]n|sign[-_]?in|sso|auth|authorize|oauth2?|wp-login)(?:\.\w+|\/)?$/i;

export function isLoginUrl(url: string): boolean {
  return LOGIN_PATH.test(withoutQuery(url));
}

function asksForPassword({ html }: Page<'forms'>): boolean {
  return !!html?.forms.some(({ fields }) => fields.some(({ type }) => type === 'password'));
}

function isLogin(page: Page<Fact>, old: Page<Fact>): boolean {
  if ((page.html?.content.words ?? 0) > MAX_LOGIN_WORDS) return false;
  if (isLoginUrl(old.path) || asksForPassword(old)) return false;
  return isLoginUrl(page.path) || asksForPassword(page);
}

/** Whether this is the home page of the site, or of one of its languages. */
export function isHomePage(page: Page<'lang'>, site: Site): boolean {
  const key = pageKey(withoutQuery(page.path)).toLowerCase();
  // If there is no page at the root, assume that the site is in the folder that was audited.
  const home = site.home?.ok ? site.home.path : (site.snapshot.scope.folders[0] ?? '/');
  if (key === '' || key === pageKey(home).toLowerCase()) return true;
  const language = page.html?.lang?.slice(0, 2).toLowerCase();
  return isHomePath(key) && key.slice(1, 3) === language;
}

/** Whether the old page was the same home page at a different URL. */
function wasHomePage(old: Page<Fact>, home: Page<Fact>, site: Site<Fact>): boolean {
  if (old === site.before?.home || `${pageKey(home.path)}/`.startsWith(`${pageKey(old.path)}/`))
    return true;
  // A two-letter path must match the home page's language. Otherwise `/de` may be a different
  // translation, and `/go` may be an ordinary page.
  const prefix = /^\/([a-z]{2})(?![a-z])/i.exec(old.path)?.[1]?.toLowerCase();
  return isHomePath(old.path) && (!prefix || prefix === home.html?.lang?.slice(0, 2).toLowerCase());
}

/** Returns the page itself or, if it is a copy, the page that its canonical leads to. */
export function originalOf<F extends Fact>(page: Page<F>, site: Site<F>): Page<F> | undefined {
  return page.isCopy && page.canonical ? site.follow(page.canonical).end : page;
}

/** Why `end`, which the old page's URL leads to, cannot replace that page. Undefined if it can. */
export function whyNotReplacement(
  old: Page<Fact>,
  end: Page<Fact>,
  site: Site<Fact>,
): InvalidReplacement | undefined {
  const page = originalOf(end, site) ?? end;
  if (!hasAlikeText(old, page)) {
    if (isLogin(page, old)) return 'login';
    if (isHomePage(page, site) && !wasHomePage(old, page, site)) return 'home';
    if (looksLikeError(page)) return 'error-page';
  }
  if (page.blockedBy) return 'blocked';
  if (!page.html) return 'file';
  if (end.directives.noindex || page.directives.noindex) return 'noindex';
  return page.indexable ? undefined : 'copy';
}
