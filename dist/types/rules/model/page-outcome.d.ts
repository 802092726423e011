import { type Ref } from '../../page/facts.js';
import type { Fact } from '../../snapshot/facts.js';
import type { Site } from './site.js';
/** Why a search page is lost. A rule lists the reasons that it reports under `explains`. */
export type LossReason = 'removed' | 'http-error' | 'not-html' | 'soft-404' | 'notice' | 'noindex' | 'blocked' | 'canonical' | 'delayed-redirect' | 'broken-redirect' | 'redirect-to-home' | 'redirect-to-login' | 'redirect-to-error-page' | 'redirect-to-file' | 'redirect-to-blocked' | 'redirect-to-noindex' | 'redirect-to-copy' | 'redirect-to-preview' | 'temporary-redirect-off-site';
export type PageOutcome = {
    state: 'kept' | 'retired' | 'unverified';
} | {
    state: 'moved';
    to: Ref;
} | {
    state: 'lost';
    reason: LossReason;
    to?: Ref;
};
/** By path, for each search page of the baseline that is in scope. */
export declare function pageOutcomes(site: Site<Fact>): Map<Ref, PageOutcome>;
