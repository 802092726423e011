import type { Ref } from '../../page/facts.js';

/** The same for the spellings that hosts answer alike: `/a`, `/a/`, `/a.html` and `/a/index.html`. */
export function pageKey(path: Ref): string {
  const [pathname = '', query] = path.split(/\?(.*)/s);
  const stem = pathname.replace(/\/index\.(?:html?|php)$|\.html?$|\/$/, '');
  return query === undefined ? stem : `${stem}?${query}`;
}

// A run of hex digits, or of letters that are mixed with digits or capitals as no word is.
const HASH =
  /^(?:[0-9a-f]{16,}|(?=.*\d)[0-9a-f]{6,}|(?=.*[a-z])(?=.+(?:[A-Z]|\d\D))[\w-]{8,}|(?=.*\d)(?=.*[A-Z])[A-Z\d_]{8,})$/;
const VITE_HASH = /(?<=[.-])(?=[\w-]{0,7}[A-Z])[\w-]{8}(?=(?:_\w{4,8})?\.\w+$)/;
const CACHE_BUSTER =
  /^(?:v|ver|version|t|ts|time|hash|h|rev|cb|_|dpl|id|digest|build|[0-9a-f.]+)(?:=|$)/i;

/** A file's path without what changes from build to build: hashes and cache-busting queries. */
export function stableName(ref: Ref): string {
  const [address = '', query = ''] = ref.split(/\?(.*)/s);
  const [, origin = '', path = ''] = /^((?:https?:\/\/[^/]*)?)(.*)$/s.exec(address) ?? [];
  const kept = query
    .split('&')
    .filter((pair) => pair && !CACHE_BUSTER.test(pair))
    .map((pair) => withoutHashes(pair.replace(/%2F/gi, '/')));
  return origin + withoutHashes(path) + (kept.length > 0 ? `?${kept.join('&')}` : '');
}

function withoutHashes(path: string): string {
  return path
    .replace(/(?<=\/_next\/static\/)[\w-]{20,}(?=\/)/, '*')
    .replace(VITE_HASH, '*')
    .replace(/_hu_?[0-9a-f]{8,}\w*(?=\.\w+$)/, '_hu*')
    .replace(/[a-z\d]+/gi, (word) => (HASH.test(word) ? '*' : word))
    .replace(/\*_\w{4,8}(?=\.\w+$)/, '*');
}
