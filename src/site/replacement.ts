// Whether the page at the end of a redirect can take the place of the page that was there.

import type { Fact } from '../snapshot/facts.js';
import { isHomePath, pageKey, withoutQuery } from '../url/paths.js';
import { hasAlikeText, looksLikeError } from './lookalikes.js';
import type { Page } from './page.js';
import type { Site } from './site.js';

/** Why a page cannot replace another. */
export type Unfit = 'home' | 'login' | 'error-page' | 'file' | 'blocked' | 'noindex' | 'copy';

/** Guides about signing in have such paths too, but they are longer than a login page. */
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

/** The site's home page, or that of one of its languages. */
export function isHomePage(page: Page<'lang'>, site: Site): boolean {
  const key = pageKey(withoutQuery(page.path)).toLowerCase();
  // With no page at the host's root, the site lives in the folder that was audited.
  const home = site.home?.ok ? site.home.path : (site.snapshot.scope.folders[0] ?? '/');
  if (key === '' || key === pageKey(home).toLowerCase()) return true;
  const language = page.html?.lang?.slice(0, 2).toLowerCase();
  return isHomePath(key) && key.slice(1, 3) === language;
}

/** Whether the old page was the same home page under another name. */
function wasHomePage(old: Page<Fact>, home: Page<Fact>, site: Site<Fact>): boolean {
  if (old === site.before?.home || `${pageKey(home.path)}/`.startsWith(`${pageKey(old.path)}/`))
    return true;
  // `/de` may be a translation, and `/go` an ordinary page.
  const prefix = /^\/([a-z]{2})(?![a-z])/i.exec(old.path)?.[1]?.toLowerCase();
  return isHomePath(old.path) && (!prefix || prefix === home.html?.lang?.slice(0, 2).toLowerCase());
}

/** The search page that a URL stands for: itself, or the original if it is a copy. */
export function originalOf<F extends Fact>(page: Page<F>, site: Site<F>): Page<F> | undefined {
  return page.isCopy && page.canonical ? site.follow(page.canonical).end : page;
}

/** Undefined if `end`, where the old page's URL now leads, can replace the old page. */
export function whyUnfit(old: Page<Fact>, end: Page<Fact>, site: Site<Fact>): Unfit | undefined {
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
