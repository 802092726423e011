import type { Dispatcher } from 'undici';
import { defaultOptions } from '../../config/options.js';
import { isHtml, type Fetcher } from '../../crawl/fetch/fetcher.js';
import { HttpFetcher } from '../../crawl/fetch/http.js';
import { followRedirects } from '../../crawl/fetch/redirects.js';
import { ResponseCache } from '../../crawl/fetch/response-cache.js';
import { USUAL_SITEMAPS } from '../../crawl/targets/sitemaps.js';
import { isPreviewUrl } from '../../hosts/preview-urls.js';
import { runAudit, type AuditContext } from '../../pipeline/audit.js';
import { parseRobots } from '../../robots/robots.js';
import type { Snapshot } from '../../snapshot/types.js';
import type { Options } from '../../types/options.js';
import type { Report } from '../../types/report.js';
import { isSuccess, MAX_REDIRECTS } from '../../url/status.js';
import { AuditError } from '../../util/errors.js';

const TIMEOUT = 15;
const RETRIES = 1;
const MAX_SECONDS = { page: 60, site: 900 };

export class PrivateTarget extends AuditError {}

export interface Audited {
  report: Report;
  snapshot: Snapshot;
  /** The final URL, after any redirects. */
  landingUrl: URL;
}

/** Runs audits over the server's own network connections. */
export class Engine {
  readonly #network: Dispatcher;

  constructor(network: Dispatcher) {
    this.#network = network;
  }

  /** With the `page` scope, only that page is audited, and its links are not requested. */
  async audit(
    url: string,
    scope: 'page' | 'site',
    settings: Partial<Options>,
    context: AuditContext,
  ): Promise<Audited> {
    const deadline = new AbortController();
    const stop = (): void => deadline.abort();
    const timer = setTimeout(stop, MAX_SECONDS[scope] * 1000);
    // `AbortSignal.any` is not used, because it leaks memory when one of its signals is long-lived.
    context.signal?.addEventListener('abort', stop);
    if (context.signal?.aborted) stop();
    try {
      const http = this.#createFetcher(deadline.signal);
      const cache = new ResponseCache(http);
      const landingUrl = await follow(new URL(url), cache);
      const fetcher: Fetcher = {
        fetch: (requested, purpose) => cache.fetchOnce(requested, purpose),
        pace: (origin, seconds) => http.pace(origin, seconds),
        get requests() {
          return http.requests;
        },
      };
      const options: Options = {
        ...defaultOptions(),
        url: [landingUrl.href],
        crawl: scope === 'site',
        // A public page whose canonical points to another site is not a preview of that site.
        ...(!isPreviewUrl(landingUrl) && {
          environment: 'production',
          ...(scope === 'page' && { siteUrl: `${landingUrl.origin}/` }),
        }),
        ...settings,
      };
      const { report, snapshot } = await runAudit(options, {
        ...context,
        fetcher,
        singlePage: scope === 'page',
        signal: deadline.signal,
      });
      if (report.stats.partial)
        throw new AuditError(`The audit of ${url} took over ${MAX_SECONDS[scope]} s.`);
      return { report, snapshot, landingUrl };
    } finally {
      clearTimeout(timer);
      context.signal?.removeEventListener('abort', stop);
    }
  }

  /**
   * Returns the URL of a sitemap that responds successfully. The sitemap is not read, because some
   * are gigabytes in size.
   */
  async findSitemap(
    { snapshot, landingUrl }: Audited,
    signal?: AbortSignal,
  ): Promise<string | null> {
    const http = this.#createFetcher(signal);
    const [declared] = parseRobots(snapshot.robots?.text ?? '').sitemaps;
    const named = URL.parse(declared ?? '');
    const { siteUrl, auditedUrl } = snapshot.site;
    const isProductionUrl = siteUrl !== null && named?.href.startsWith(siteUrl);
    const first =
      named && isProductionUrl ? new URL(auditedUrl + named.href.slice(siteUrl.length)) : named;
    // A site may be in a subfolder of its origin, as on GitHub Pages.
    const roots = new Set([
      auditedUrl,
      landingUrl.origin + (/^\/[^/]+\//.exec(landingUrl.pathname)?.[0] ?? '/'),
    ]);
    const usual = [...roots].flatMap((root) => USUAL_SITEMAPS.map((name) => new URL(name, root)));
    for (const start of first ? [first] : usual) {
      if (!/^https?:$/.test(start.protocol)) continue;
      const { response } = await followRedirects(start, (url) => http.fetch(url, 'link'));
      if (isSuccess(response.status) && !isHtml(response)) return (named ?? start).href;
    }
    return null;
  }

  #createFetcher(signal?: AbortSignal): HttpFetcher {
    return new HttpFetcher({
      timeout: TIMEOUT,
      retries: RETRIES,
      signal,
      dispatcher: this.#network,
    });
  }
}

/** Follows redirects, including those to other sites. An audit itself does not follow those. */
async function follow(first: URL, cache: ResponseCache): Promise<URL> {
  const { url, response, target } = await followRedirects(first, (each) =>
    cache.fetchAndKeep(each),
  );
  if (response.isPrivateAddress)
    throw new PrivateTarget(
      `${url.host} is a private address, which this server audits only with --allow-private.`,
    );
  if (!target) return url;
  throw new AuditError(`${first.href} redirects in a loop, or more than ${MAX_REDIRECTS} times.`);
}
