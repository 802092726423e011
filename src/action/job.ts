import type { Client } from './client.js';
import type { Run } from './event.js';
import type { SiteNames } from './names.js';

/** One site's audit in one workflow run: what every step that talks to GitHub needs. */
export interface Job {
  client: Client;
  run: Run;
  names: SiteNames;
}
