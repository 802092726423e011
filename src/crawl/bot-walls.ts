// Detects the page that a firewall shows to bots instead of the site. Many of these pages have
// status 200 or 202.

import type { Firewall } from '../hosts/host.js';
import { allHosts } from '../hosts/index.js';
import { isSuccess } from '../url/status.js';
import type { FetchResult } from './fetch/fetcher.js';

/** Each challenge pattern needs a real script tag, so an article about a firewall does not match. */
const FIREWALLS: Firewall[] = [
  ...allHosts('firewall'),
  // AWS WAF
  { header: 'x-amzn-waf-action' },
  // SiteGround
  { header: 'sg-captcha' },
  { challenge: { word: 'anubis_challenge', pattern: /<script[^>]+id="anubis_challenge"/ } },
  {
    challenge: { word: 'sucuri_cloudproxy_js', pattern: /<script[^>]*>[^<]*sucuri_cloudproxy_js/ },
  },
  // Imperva adds the same script to pages that it lets through, but those have a title.
  {
    challenge: {
      word: '_Incapsula_Resource',
      pattern: /^(?![^]*<title)[^]*<(?:script|iframe)[^>]+src="\/_Incapsula_Resource/i,
    },
  },
  // DataDome, HUMAN and Akamai
  { blockPage: /captcha-delivery\.com|px-captcha|errors(?:\.|&#46;)edgesuite/ },
];
const HEADERS = FIREWALLS.flatMap(({ header }) => header ?? []);
const CHALLENGE_PAGES = FIREWALLS.flatMap(({ challenge }) => challenge ?? []);
const BLOCK_PAGE = new RegExp(
  FIREWALLS.flatMap(({ blockPage }) => blockPage?.source ?? []).join('|'),
);

/** A challenge page is small, so larger pages are not searched. */
const MAX_CHALLENGE_BYTES = 32 * 1024;
const BLOCK_STATUSES = new Set([401, 403, 405, 429]);

export function hasChallengeHeader({ headers }: FetchResult): boolean {
  return HEADERS.some((name) => headers[name] !== undefined);
}

export function isBotWall(response: FetchResult): boolean {
  const { status, body } = response;
  if (hasChallengeHeader(response)) return true;
  if (BLOCK_STATUSES.has(status) && BLOCK_PAGE.test(body.toString('latin1', 0, 256 * 1024)))
    return true;
  if (isSuccess(status) && body.length > MAX_CHALLENGE_BYTES) return false;
  return CHALLENGE_PAGES.some(
    ({ word, pattern }) =>
      body.includes(word) && pattern.test(body.toString('latin1', 0, MAX_CHALLENGE_BYTES)),
  );
}
