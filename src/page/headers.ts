/** Response headers by lower-case name. A repeated header has an array of values. */
export type Headers = Record<string, string | string[] | undefined>;

export function headerLines(headers: Headers, name: string): string[] {
  const value = headers[name];
  return value === undefined ? [] : [value].flat();
}

export function header(headers: Headers, name: string): string | undefined {
  return headerLines(headers, name)[0];
}

export function mediaType(headers: Headers): string {
  return (header(headers, 'content-type') ?? '').split(';')[0]?.trim().toLowerCase() ?? '';
}

export interface HeaderLink {
  href: string;
  parameters: Map<string, string>;
}

export function headerLinks(headers: Headers): HeaderLink[] {
  const links = headerLines(headers, 'link').join(',');
  return Array.from(links.matchAll(/<([^<>]*)>((?:"[^"]*"|[^",<])*)/g), ([, href, rest]) => {
    const parameters = new Map<string, string>();
    for (const match of (rest ?? '').matchAll(/;\s*([\w*-]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g)) {
      parameters.set((match[1] ?? '').toLowerCase(), match[2] ?? match[3] ?? '');
    }
    return { href: href ?? '', parameters };
  });
}

/**
 * Parses a value such as `5; url=/next`, from the Refresh header or its meta tag. Returns undefined
 * if there is no URL, because the page then only reloads.
 */
export function parseRefresh(value: string): { seconds: number; href: string } | undefined {
  const match = /^\s*(\d+)[\d.]*(?:\s*[;,]|\s)\s*(?:url\s*=\s*)?(.*)$/is.exec(value);
  const rest = match?.[2]?.trim();
  if (!match || !rest) return undefined;
  const href = /^(["'])(.*?)(?:\1|$)/s.exec(rest)?.[2] ?? rest;
  return href ? { seconds: Math.min(Number(match[1]), 1e9), href } : undefined;
}
