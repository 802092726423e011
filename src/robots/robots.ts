/** Google reads this much of the file. */
export const MAX_ROBOTS_BYTES = 512_000;
const MAX_LINE_BYTES = 16_663;

export interface RobotsLine {
  /** The line number, starting at 1. */
  number: number;
  text: string;
}

/** Google treats a robots.txt as missing if it takes more redirects than this to reach it. */
export const ROBOTS_HOPS = 5;

/** A robots.txt file, read as Google reads it. URLs may be absolute, or paths from the origin. */
export interface Robots {
  allows(url: string | URL, agent?: string): boolean;
  /** The Disallow line that blocks this URL for the agent. */
  blockingLine(url: string | URL, agent?: string): RobotsLine | undefined;
  /** In seconds. */
  crawlDelay(agent?: string): number | undefined;
  readonly sitemaps: string[];
  /** Lines that no crawler can use, each with the reason. */
  readonly faults: (RobotsLine & { why: string })[];
}

interface PathRule {
  allow: boolean;
  pattern: string;
  /** The pattern, split at its wildcards. */
  pieces: string[];
  anchored: boolean;
  line: RobotsLine;
}

interface Group {
  agents: string[];
  rules: PathRule[];
  delay?: number;
  closed: boolean;
}

// Google matches keys by prefix, and accepts these misspellings.
const KEYS = {
  agent: /^user[- ]?agent/,
  allow: /^allow/,
  disallow: /^(?:disallow|dissallow|dissalow|disalow|diasllow|disallaw)/,
  sitemap: /^site-?map/,
  delay: /^crawl-delay/,
};
const OTHER_CRAWLERS_KEYS =
  /^(?:host|clean-param|request-rate|visit-time|content-\w+|license|llms?\b.*)$/;

export function parseRobots(file: Uint8Array | string): Robots {
  const groups: Group[] = [];
  const sitemaps: string[] = [];
  const faults: Robots['faults'] = [];

  for (const { line, key, value } of readLines(file)) {
    let group = groups.at(-1);
    if (KEYS.agent.test(key)) {
      if (!group || group.closed) groups.push((group = { agents: [], rules: [], closed: false }));
      group.agents.push(/^\*(?:\s|$)/.test(value) ? '*' : productToken(value));
    } else if (KEYS.allow.test(key) || KEYS.disallow.test(key)) {
      if (!group) faults.push({ ...line, why: 'comes before any User-agent line' });
      else if (/^https?:/i.test(value)) faults.push({ ...line, why: 'needs a path, not a URL' });
      if (!group) continue;
      group.closed = true;
      if (value) group.rules.push(...pathRules(KEYS.allow.test(key), value, line));
    } else if (KEYS.sitemap.test(key)) {
      if (value) sitemaps.push(toUtf8(value));
      if (!/^https?:\/\//i.test(value)) faults.push({ ...line, why: 'needs an absolute URL' });
    } else if (KEYS.delay.test(key)) {
      if (group && Number(value) > 0) group.delay = Number(value);
    } else if (!OTHER_CRAWLERS_KEYS.test(key)) {
      faults.push({ ...line, why: 'is not a rule that Google knows' });
    }
  }

  const byAgent = new Map<string, { rules: PathRule[]; delay?: number }>();
  const groupFor = (agent = 'Googlebot'): { rules: PathRule[]; delay?: number } => {
    let merged = byAgent.get(agent);
    if (!merged)
      byAgent.set(agent, (merged = mergeGroups(groups, agent.replace(/\/.*/s, '').toLowerCase())));
    return merged;
  };
  const blockingLine: Robots['blockingLine'] = (url, agent) => {
    const { rules } = groupFor(agent);
    const path = rules.length > 0 ? pathOf(String(url)) : '';
    const winner = rules.find((rule) => matches(rule, path));
    return winner?.allow === false ? winner.line : undefined;
  };
  return {
    allows: (url, agent) => blockingLine(url, agent) === undefined,
    blockingLine,
    crawlDelay: (agent) => groupFor(agent).delay,
    sitemaps,
    faults,
  };
}

/** Uses one character per byte, because Google measures lengths and matches patterns in bytes. */
function* readLines(
  file: Uint8Array | string,
): Generator<{ line: RobotsLine; key: string; value: string }> {
  const text = Buffer.from(file)
    .toString('latin1', 0, MAX_ROBOTS_BYTES)
    .replace(/^\xef(?:\xbb\xbf?)?/, '');
  let number = 0;
  for (const whole of text.split(/\r\n|\r|\n/)) {
    number++;
    const written = trim(whole.slice(0, MAX_LINE_BYTES).split('#', 1)[0] ?? '');
    if (!written) continue;
    const colon = written.indexOf(':');
    const words = colon < 0 ? written.split(/[ \t]+/) : [];
    const [key = '', value = ''] =
      words.length === 2 ? words : [written.slice(0, Math.max(colon, 0)), written.slice(colon + 1)];
    const line = { number, text: toUtf8(written) };
    yield { line, key: trim(key).toLowerCase(), value: trim(value) };
  }
}

/** Trims only ASCII whitespace, because the byte 0xA0 is part of many UTF-8 characters. */
function trim(text: string): string {
  const isSpace = (index: number): boolean => ' \t\v\f'.includes(text.charAt(index));
  let [from, to] = [0, text.length];
  while (from < to && isSpace(from)) from++;
  while (to > from && isSpace(to - 1)) to--;
  return text.slice(from, to);
}

function toUtf8(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString('utf8');
}

function productToken(agent: string): string {
  return (/^[a-z_-]*/i.exec(agent)?.[0] ?? '').toLowerCase();
}

function escapeBytes(bytes: string): string {
  return bytes.replace(/%[0-9a-f]{2}|[\x80-\xff]/gi, (part) =>
    (part.length === 1 ? `%${part.charCodeAt(0).toString(16)}` : part).toUpperCase(),
  );
}

function pathRules(allow: boolean, value: string, line: RobotsLine): PathRule[] {
  const written = escapeBytes(value);
  const folder = written.slice(0, written.lastIndexOf('/') + 1);
  const allowsIndex = allow && written.startsWith('index.htm', folder.length) && folder !== '';
  return (allowsIndex ? [written, `${folder}$`] : [written]).map((pattern) => {
    const anchored = pattern.endsWith('$');
    const pieces = (anchored ? pattern.slice(0, -1) : pattern).split('*');
    return { allow, pattern, pieces, anchored, line };
  });
}

/** Sorts the rules by priority: the longest pattern comes first, and Allow wins a tie. */
function mergeGroups(groups: Group[], agent: string): { rules: PathRule[]; delay?: number } {
  const own = groups.filter((group) => group.agents.includes(agent));
  const used = own.length > 0 ? own : groups.filter((group) => group.agents.includes('*'));
  const rules = used
    .flatMap((group) => group.rules)
    .sort((a, b) => b.pattern.length - a.pattern.length || Number(b.allow) - Number(a.allow));
  return { rules, delay: used.findLast((group) => group.delay)?.delay };
}

function pathOf(url: string): string {
  const path = url.replace(/^[a-z][a-z0-9+.-]*:\/\/[^/?#]*/i, '').split('#', 1)[0] ?? '';
  return escapeBytes(Buffer.from(path.startsWith('/') ? path : `/${path}`).toString('latin1'));
}

/** Matching each piece at its first occurrence is enough, so no pattern causes backtracking. */
function matches({ pieces, anchored }: PathRule, path: string): boolean {
  let at = 0;
  for (const [index, piece] of pieces.entries()) {
    const atEnd = anchored && index === pieces.length - 1;
    const found = index === 0 ? 0 : atEnd ? path.length - piece.length : path.indexOf(piece, at);
    if (found < at || !path.startsWith(piece, found)) return false;
    at = found + piece.length;
  }
  return !anchored || at === path.length;
}
