/** The same site with or without `www`, over http or https. */
export function isSameSite(a: URL, b: URL): boolean {
  return a.host.replace(/^www\./, '') === b.host.replace(/^www\./, '');
}
