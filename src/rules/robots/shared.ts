import type { Site } from '../../site/site.js';

/** Whether the host serves a real robots.txt, and not its catch-all page. */
export function servedRobots({ snapshot: { robots } }: Site): boolean {
  if (!robots || robots.status < 200 || robots.status >= 300) return false;
  return (
    !/^\s*<(?:!doctype|html|head|\?xml|!--)/i.test(robots.text) ||
    /^\s*user-agent:/im.test(robots.text)
  );
}
