// A rule declares the stored facts that it reads. This file has the names of those facts, and the
// types that stop a rule from reading any others.

import { ADDED_PAGE_FACTS, type FirstPageFacts, type PageFacts } from '../page/facts.js';
import {
  ADDED_RESPONSE_FACTS,
  type AddedResponseFacts,
  type FirstResponseFacts,
  type Rendering,
  type Resource,
  type Snapshot,
} from './types.js';

type ResponseFact = keyof FirstResponseFacts | keyof AddedResponseFacts;

/** A field of a page's `html`, or of its `resource`. */
export type Fact = keyof PageFacts | ResponseFact;

/** The facts that every snapshot has. */
export type FirstFact = keyof FirstPageFacts | keyof FirstResponseFacts;

export const ADDED_FACTS = Object.keys({ ...ADDED_PAGE_FACTS, ...ADDED_RESPONSE_FACTS }) as Fact[];

export function holdsFact({ facts }: Pick<Snapshot, 'facts'>, fact: Fact): boolean {
  return !ADDED_FACTS.includes(fact) || facts.includes(fact);
}

/** A page's facts, with only those named by `F` visible. */
export type HtmlWith<F extends Fact> = Pick<PageFacts, F & keyof PageFacts>;

/** A resource, with only the facts named by `F` visible. */
export type ResourceWith<F extends Fact> = Omit<Resource, ResponseFact | 'html' | 'rendering'> &
  Pick<Resource, F & ResponseFact> & {
    html?: HtmlWith<F>;
    rendering?: Omit<Rendering, 'raw'> & { raw?: HtmlWith<F> };
  };

export type SnapshotWith<F extends Fact> = Omit<Snapshot, 'resources'> & {
  resources: ResourceWith<F>[];
};
