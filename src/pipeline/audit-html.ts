import { defaultOptions } from '../config/options.js';
import { readUrl } from '../config/targets.js';
import { resourceOf } from '../crawl/reader.js';
import { SiteMapping } from '../crawl/site-mapping.js';
import { isPreviewUrl } from '../hosts/preview-urls.js';
import { References } from '../page/references.js';
import { CATALOGUE } from '../rules/catalogue.js';
import { RuleSet } from '../rules/rule-set.js';
import type { Snapshot } from '../snapshot/types.js';
import type { Finding, PageSummary } from '../types/report.js';
import { AuditError } from '../util/errors.js';
import { VERSION } from '../util/version.js';
import { auditSnapshot } from './audit-snapshot.js';

export interface PageAudit extends PageSummary {
  url: string;
  findings: Finding[];
}

export interface PageOptions {
  /** Where the page is served. */
  url: string;
  /** The response's headers, for its charset, X-Robots-Tag and Link. */
  headers?: Record<string, string | string[] | undefined>;
}

/** Audits one page without any I/O. It checks only the rules that need no other URL. */
export function auditHtml(html: string | Uint8Array, page: PageOptions): PageAudit {
  if (typeof html !== 'string' && !(html instanceof Uint8Array)) {
    throw new AuditError('auditHtml takes the HTML as a string or as bytes.');
  }
  const url = typeof page?.url === 'string' ? readUrl(page.url) : 'must be given.';
  if (typeof url === 'string') throw new AuditError(`The option url ${url}`);

  const headers = Object.fromEntries(
    Object.entries(page.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  // A string is already decoded, so the charset in its meta tag must be ignored.
  if (typeof html === 'string') headers['content-type'] = 'text/html; charset=utf-8';
  headers['content-type'] ??= 'text/html';
  const body = Buffer.from(html);
  const read = (site: URL): ReturnType<typeof resourceOf> => {
    const mapping = new SiteMapping(new URL('/', url), new URL('/', site));
    const response = { status: 200, headers, body, bytes: body.length, ms: 0 };
    return resourceOf(mapping.locate(url).target, response, url, url, new References(mapping));
  };
  let resource = read(url);
  // On a development server or a preview, it is correct for the canonical to point to production.
  const production = isPreviewUrl(url)
    ? URL.parse(resource.html?.canonicals[0]?.target ?? '')
    : null;
  const site = production && !isPreviewUrl(production) ? production : url;
  if (site !== url) resource = read(site);

  const snapshot: Snapshot = {
    toolVersion: VERSION,
    time: new Date().toISOString(),
    commit: null,
    site: {
      auditedUrl: url.href,
      siteUrl: `${site.origin}/`,
      siteUrlFrom: 'option',
      environment: 'production',
      host: 'directory',
      hostMayBlock: false,
    },
    scope: { mode: 'list', folders: ['/'], include: [], exclude: [] },
    facts: [],
    complete: true,
    robots: null,
    sitemaps: [],
    resources: [{ ...resource, audited: true, named: true }],
  };
  const options = defaultOptions();
  const ruleSet = new RuleSet(CATALOGUE, options);
  const { pages, findings } = auditSnapshot(snapshot, undefined, ruleSet, options);
  return { url: url.href, ...(pages[0] as PageSummary), findings };
}
