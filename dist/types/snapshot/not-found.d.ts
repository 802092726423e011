import type { PageFacts, Ref } from '../page/facts.js';
import type { NotFoundResponse, Resource, Snapshot } from './types.js';
/** How a host that does not answer 404 says that a URL does not exist. */
export type Missing = 'forbidden' | 'home-page' | 'error-page';
type Shown = NonNullable<NotFoundResponse['page']>;
export declare function shownBy({ titles, headings, canonicals, refresh, content }: PageFacts): Shown;
/** A baseline that never asked is taken to have the same host as today's site. */
export declare function withNotFoundOf(baseline: Snapshot, current: Snapshot): Snapshot;
/** The resources that answer as a path that does not exist did. */
export declare function findMissing(snapshot: Snapshot): Map<Ref, Missing>;
/** Whether it answers with the page that the host showed for a path that does not exist. */
export declare function showsNotFoundPage({ path, html }: Resource, probes: NotFoundResponse[]): boolean;
export {};
