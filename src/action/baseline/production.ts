import { readTargets } from '../../crawl/targets/targets.js';
import { loadBaseline } from '../../pipeline/baseline.js';
import type { Options } from '../../types/options.js';
import { AuditError } from '../../util/errors.js';
import * as log from '../log.js';
import type { BaselineSearch } from './find.js';

/**
 * Crawls `site-url` as the baseline when there is no saved one. If the site is not live yet, this
 * only logs a warning.
 */
export async function crawlProduction(options: Options): Promise<BaselineSearch> {
  const { siteUrl } = options;
  if (!siteUrl) return { notes: [] };
  const targets = await readTargets(options);
  const isAudited = !options.directory && targets.entry.href.startsWith(siteUrl);
  // Previews can be folders of the production site, as on GitHub Pages.
  if (isAudited && options.environment !== 'preview') return { notes: [] };

  try {
    const baseline = await loadBaseline({ ...options, baseline: siteUrl }, targets, {});
    return { baseline, notes: [] };
  } catch (error) {
    if (!(error instanceof AuditError)) throw error;
    return { notes: [log.warnAndReturn(error.message)] };
  }
}
