import type { Tag } from './tag.js';

// What hosts add to the pages they serve. It is not the site's, and differs between hosts.

const HOST_PATH = /(?:^|\/)(?:cdn-cgi|_vercel|\.netlify)\/(?!functions\/|images\b|image\b)/;
const TOOLBAR_URL =
  /^https:\/\/(?:vercel\.live|app\.netlify\.com\/cdp|netlify-cdp-loader\.netlify\.app|static\.cloudflareinsights\.com)\b/;

export function isInjectedUrl(target: string): boolean {
  return target.startsWith('/') ? HOST_PATH.test(target) : TOOLBAR_URL.test(target);
}

export function isInjectedElement(tag: Tag): boolean {
  return tag.name === 'div'
    ? tag.get('data-netlify-deploy-id') !== undefined
    : tag.name === 'vercel-live-feedback';
}
