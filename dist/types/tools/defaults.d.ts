/** An audit's default would cut a sitemap short. */
export declare const SITEMAP_MAX_PAGES = 250000;
export declare const SITEMAP_KEYS: readonly ["siteUrl", "environment", "previewBlocks", "include", "exclude", "maxPages", "render", "browser"];
/** Others' sites are only sampled, and gently. */
export declare const VERSUS_DEFAULTS: {
    maxPages: number;
    concurrency: number;
    maxTime: number;
};
