import type { CrawledSite } from '../../crawl/rendering.js';
import type { Vitals } from '../../snapshot/types.js';
import type { Ref } from '../../url/ref.js';

/** One load's vitals. */
export type Reading = Omit<Vitals, 'samples'> & { sample: Vitals['samples'][number] };

export interface Meter {
  /** How many times each page should be loaded. */
  readonly runs: number;
  /** Returns a short reason instead of a reading if the page could not be measured. */
  measure(site: CrawledSite, path: Ref): Promise<Reading | string>;
  close(): Promise<void>;
}
