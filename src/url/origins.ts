/** Whether two URLs have the same host, ignoring `www` and the protocol. */
export function isSameSite(a: URL, b: URL): boolean {
  return a.host.replace(/^www\./, '') === b.host.replace(/^www\./, '');
}
