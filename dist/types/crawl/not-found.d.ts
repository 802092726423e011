import type { PageFacts } from '../page/facts.js';
import type { NotFoundResponse, Resource, Snapshot } from '../snapshot/types.js';
import type { Ref } from '../url/ref.js';
/** What a host returns for a missing URL instead of a 404. */
export type Missing = 'forbidden' | 'home-page' | 'error-page' | 'streamed';
type PageSummary = NonNullable<NotFoundResponse['page']>;
export declare function summarisePage({ titles, headings, canonicals, refresh, content, }: PageFacts): PageSummary;
/** If the baseline has no "not found" probe, assumes that its host behaved like the current one. */
export declare function withNotFoundOf(baseline: Snapshot, current: Snapshot): Snapshot;
/**
 * An older baseline does not record streamed errors. If its page was streamed with noindex, and
 * that page streams "not found" today, it is assumed to have done so then.
 */
export declare function withStreamErrorsOf(baseline: Snapshot, current: Snapshot): Snapshot;
/** Finds the resources that are missing, although their status is not 404. */
export declare function findMissing(snapshot: Snapshot): Map<Ref, Missing>;
/** Whether the resource is the same page that the host returned for a missing path. */
export declare function showsNotFoundPage({ path, html }: Resource, probes: NotFoundResponse[]): boolean;
export {};
