/**
 * The directives for Googlebot from robots meta tags and X-Robots-Tag headers. If they conflict,
 * the strictest one applies.
 */
export interface Directives {
  noindex: boolean;
  nofollow: boolean;
  nosnippet: boolean;
  /** Milliseconds since the epoch. */
  unavailableAfter?: number;
}

const RULES_WITH_VALUES = /^(?:max-(?:snippet|image-preview|video-preview)|unavailable_after)$/;

/**
 * Each line is the content of one tag or the value of one header. It may start with a user agent,
 * as in `googlebot: none`.
 */
export function readDirectives(lines: readonly string[]): Directives {
  const directives: Directives = { noindex: false, nofollow: false, nosnippet: false };
  for (const line of lines) {
    let forGoogle = true;
    const parts = line.toLowerCase().split(',');
    parts.forEach((part, index) => {
      let rule = part.trim();
      const agent = /^([a-z][\w-]*)\s*:/.exec(rule);
      if (agent?.[1] && !RULES_WITH_VALUES.test(agent[1])) {
        forGoogle = agent[1] === 'googlebot';
        rule = rule.slice(agent[0].length).trim();
      }
      if (forGoogle) apply(directives, rule, parts[index + 1] ?? '');
    });
  }
  return directives;
}

function apply(directives: Directives, rule: string, nextPart: string): void {
  if (rule.startsWith('unavailable_after')) {
    const date = rule.slice(rule.indexOf(':') + 1).trim();
    // If the date starts with a weekday and a comma, the rest of the date is in the next part.
    const time = Date.parse((/\d/.test(date) ? date : nextPart).trim().toUpperCase());
    if (Number.isNaN(time)) return;
    directives.unavailableAfter = Math.min(time, directives.unavailableAfter ?? Infinity);
    return;
  }
  if (/^max-snippet\s*:\s*0$/.test(rule)) directives.nosnippet = true;
  // `max-image-preview: none` is not the rule `none`.
  if (rule.includes(':')) return;
  for (const word of rule.split(/[\s;]+/)) {
    if (word === 'noindex' || word === 'none') directives.noindex = true;
    if (word === 'nofollow' || word === 'none') directives.nofollow = true;
    if (word === 'nosnippet') directives.nosnippet = true;
  }
}
