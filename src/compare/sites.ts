import { withNotFoundOf } from '../crawl/not-found.js';
import type { RedirectMapRow } from '../input/redirect-map.js';
import { createSite } from '../site/create-site.js';
import type { Site } from '../site/site.js';
import type { Fact } from '../snapshot/facts.js';
import { scopeTest } from '../snapshot/scope.js';
import type { Snapshot } from '../snapshot/types.js';
import type { Options } from '../types/options.js';
import type { PathTest } from '../url/globs.js';
import { alignRendering } from './align-rendering.js';
import { withoutPreviewBlocks } from './preview-blocks.js';

/**
 * Turns both snapshots into sites that can be compared fairly. The result is today's site, and its
 * `before` is the baseline.
 */
export function pairSites(
  snapshot: Snapshot,
  stored: Snapshot | undefined,
  { previewBlocks }: Options,
  redirectMap?: RedirectMapRow[],
): { site: Site<Fact>; notes: string[] } {
  const aligned = stored && alignRendering(stored, snapshot);
  const { current, baseline, notes } = withoutPreviewBlocks(
    snapshot,
    aligned?.baseline,
    previewBlocks,
  );
  const before =
    baseline &&
    createSite(withNotFoundOf(baseline, current), {
      within: scopeOfRun(current),
      time: current.time,
    });
  return {
    site: createSite(current, { before, redirectMap }),
    notes: [...(aligned?.notes ?? []), ...notes],
  };
}

/** The baseline is limited to today's scope, so that a narrower scope does not look like lost pages. */
function scopeOfRun({ scope, resources }: Snapshot): PathTest {
  const audited = new Set(resources.filter((each) => each.audited).map(({ path }) => path));
  const inScope = scopeTest(scope);
  return (path) => audited.has(path) || (scope.mode === 'crawl' && inScope(path));
}
