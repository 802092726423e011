// The redirects and rewrites that a host would apply to a built directory.

/** A redirect or rewrite that a static host would apply. */
export interface RoutingRule {
  /** The destination, if the rule applies to this path. */
  match(pathname: string): string | undefined;
  /** 200 is a rewrite. */
  status: number;
  /** The rule applies even if a file exists at the path. */
  forced: boolean;
}

export interface RoutingRules {
  rules: RoutingRule[];
  cleanUrls?: boolean;
  trailingSlash?: boolean;
}

export function matcherOf(pattern: RegExp, names: string[], to: string): RoutingRule['match'] {
  return (pathname) => {
    const found = pattern.exec(pathname);
    if (!found) return undefined;
    return to.replace(/:([a-z_]\w*)[*+]?|\$(\d)/gi, (whole, name?: string, number?: string) => {
      const index = name === undefined ? Number(number) : names.indexOf(name) + 1;
      return index > 0 ? (found[index] ?? '') : whole;
    });
  };
}
