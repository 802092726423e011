/** The part of a site's code that a finding is about. It guides the search for the cause in a diff. */
export type Topic = 'title' | 'description' | 'canonical' | 'hreflang' | 'social-image' | 'structured-data' | 'heading' | 'language' | 'viewport' | 'indexing' | 'robots' | 'sitemap' | 'origin' | 'rendering' | 'page';
