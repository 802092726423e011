// Exports all four tools. They are bundled as one chunk, which is loaded on first use.

export { analyzeLogs } from './logs/analyze.js';
export { logRows, logSheet } from './logs/render.js';
export { checkRedirects, runRedirects } from './redirects/check.js';
export { redirectRows, redirectSheet } from './redirects/render.js';
export { buildSitemap, runSitemap, writeSitemap } from './sitemap/build.js';
export { compareSites, runVersus } from './versus/compare.js';
export { versusRows, versusSheet } from './versus/render.js';
