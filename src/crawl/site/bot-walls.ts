// Recognises the page that a firewall shows to a bot in place of the site. Many answer 200 or 202.

import { isSuccess, type Answer } from '../sources/source.js';

/** Cloudflare, Vercel, AWS WAF and SiteGround send these only when they stop a request. */
const HEADERS = ['cf-mitigated', 'x-vercel-mitigated', 'x-amzn-waf-action', 'sg-captcha'];

/** A challenge page is small, so larger pages are not searched. */
const MAX_CHALLENGE_BYTES = 32 * 1024;

/**
 * Challenges that can answer with a success status. `word` is a quick test before the pattern.
 * Each pattern needs a real script tag, so an article about the firewall does not match.
 */
const CHALLENGE_PAGES = [
  { word: '_cf_chl_opt', pattern: /<script[^>]*>[^<]*window\._cf_chl_opt\s*=/ },
  { word: 'anubis_challenge', pattern: /<script[^>]+id="anubis_challenge"/ },
  { word: 'sucuri_cloudproxy_js', pattern: /<script[^>]*>[^<]*sucuri_cloudproxy_js/ },
  // Imperva adds the same script to pages that it lets through, but those have a title.
  {
    word: '_Incapsula_Resource',
    pattern: /^(?![^]*<title)[^]*<(?:script|iframe)[^>]+src="\/_Incapsula_Resource/i,
  },
];

/** On an error page, these show that Cloudflare, DataDome, HUMAN or Akamai refused the bot. */
const BLOCK_PAGE =
  /_cf_chl_opt|data-translate="block_headline"|captcha-delivery\.com|px-captcha|errors(?:\.|&#46;)edgesuite/;
const BLOCK_STATUSES = new Set([401, 403, 405, 429]);

export function hasChallengeHeader({ headers }: Answer): boolean {
  return HEADERS.some((name) => headers[name] !== undefined);
}

export function isBotWall(answer: Answer): boolean {
  const { status, body } = answer;
  if (hasChallengeHeader(answer)) return true;
  if (BLOCK_STATUSES.has(status) && BLOCK_PAGE.test(body.toString('latin1', 0, 256 * 1024)))
    return true;
  if (isSuccess(status) && body.length > MAX_CHALLENGE_BYTES) return false;
  return CHALLENGE_PAGES.some(
    ({ word, pattern }) =>
      body.includes(word) && pattern.test(body.toString('latin1', 0, MAX_CHALLENGE_BYTES)),
  );
}
