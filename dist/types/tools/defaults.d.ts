/** An audit's default page limit is too low for a complete sitemap. */
export declare const SITEMAP_MAX_PAGES = 250000;
export declare const SITEMAP_KEYS: readonly ["siteUrl", "environment", "previewBlocks", "include", "exclude", "maxPages", "render", "browser"];
/** `versus` crawls other people's sites, so it fetches only a few pages, with low concurrency. */
export declare const VERSUS_DEFAULTS: {
    maxPages: number;
    concurrency: number;
    maxTime: number;
};
