import { type FirstPageFacts, type PageFacts } from '../page/facts.js';
import { type AddedResponseFacts, type FirstResponseFacts, type Rendering, type Resource, type Snapshot } from './types.js';
type ResponseFact = keyof FirstResponseFacts | keyof AddedResponseFacts;
/** A field of a page's `html`, or of its `resource`. */
export type Fact = keyof PageFacts | ResponseFact;
/** The facts that every snapshot has. */
export type FirstFact = keyof FirstPageFacts | keyof FirstResponseFacts;
export declare const ADDED_FACTS: Fact[];
export declare function holdsFact({ facts }: Pick<Snapshot, 'facts'>, fact: Fact): boolean;
/** A page's facts, with only those named by `F` visible. */
export type HtmlWith<F extends Fact> = Pick<PageFacts, F & keyof PageFacts>;
/** A resource, with only the facts named by `F` visible. */
export type ResourceWith<F extends Fact> = Omit<Resource, ResponseFact | 'html' | 'rendering'> & Pick<Resource, F & ResponseFact> & {
    html?: HtmlWith<F>;
    rendering?: Omit<Rendering, 'raw'> & {
        raw?: HtmlWith<F>;
    };
};
export type SnapshotWith<F extends Fact> = Omit<Snapshot, 'resources'> & {
    resources: ResourceWith<F>[];
};
export {};
