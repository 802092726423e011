import type { Client } from './client.js';
import type { Run } from './event.js';
import type { SiteNames } from './names.js';

/** The context of one site's audit in one workflow run. Code that calls GitHub's API needs it. */
export interface Job {
  client: Client;
  run: Run;
  names: SiteNames;
}
