// What the commands' help needs before a tool is loaded.

/** An audit's default would cut a sitemap short. */
export const SITEMAP_MAX_PAGES = 250_000;

export const SITEMAP_KEYS = [
  'siteUrl',
  'environment',
  'previewBlocks',
  'include',
  'exclude',
  'maxPages',
  'render',
  'browser',
] as const;

/** Others' sites are only sampled, and gently. */
export const VERSUS_DEFAULTS = { maxPages: 25, concurrency: 4, maxTime: 120 };
