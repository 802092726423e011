import { crawl, type Crawl, type CrawlContext } from '../crawl/crawl.js';
import type { Targets } from '../crawl/targets/targets.js';
import type { Options } from '../types/options.js';

/**
 * Crawls a site, with a browser if the `render` option requires one. The browser code is imported
 * only when it is needed.
 */
export function crawlSite(
  targets: Targets,
  options: Options,
  context: CrawlContext = {},
): Promise<Crawl> {
  return crawl(targets, options, {
    ...context,
    async openRenderer(site, signal) {
      const { BrowserRenderer } = await import('../browser/index.js');
      return BrowserRenderer.open(site, signal);
    },
  });
}
