import type { CrawledSite } from '../../crawl/rendering.js';
import type { Vitals } from '../../snapshot/types.js';
import type { Ref } from '../../url/ref.js';

/** One load's vitals. */
export type Reading = Omit<Vitals, 'samples'> & { sample: Vitals['samples'][number] };

export interface Meter {
  /** How many loads of a page are worth making. */
  readonly runs: number;
  /** Gives the reason, in a few words, for a page that could not be measured. */
  measure(site: CrawledSite, path: Ref): Promise<Reading | string>;
  close(): Promise<void>;
}
