// The media types that browsers accept for scripts and stylesheets, according to the Fetch and HTML
// standards.

import type { Asset } from '../../page/facts.js';
import type { HtmlPage } from '../../site/page.js';
import type { Site } from '../../site/site.js';
import type { Fact } from '../../snapshot/facts.js';
import { code } from '../../util/words.js';
import { fileAt } from '../loaded-files.js';

const JAVASCRIPT =
  /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript))$/;
const NEVER_A_SCRIPT = /^(?:image|audio|video)\/|^text\/csv$/;

export interface Rejection {
  /** Completes "Script `/app.js` …". */
  why: string;
  /** The facts that this result depends on. */
  reads: Fact[];
}

/** Why a browser would reject this script or stylesheet although it returns 200. */
export function browserRejection(
  { kind, target }: Asset,
  { html }: HtmlPage<'doctype' | 'modules'>,
  site: Site<'type' | 'nosniff'>,
): Rejection | undefined {
  const file = fileAt(target, site);
  // When a directory is audited, crawlgate guesses the content types. They do not come from a host.
  if (!file || file.status === 204 || site.snapshot.site.host === 'directory') return undefined;
  const { type, nosniff } = file;
  const reject = (...reads: Fact[]): Rejection => ({
    why: `is served ${type ? `as ${code(type)}` : 'without a type'}, so browsers refuse it`,
    reads,
  });
  if (kind === 'stylesheet' && type !== 'text/css') {
    // If the page has no doctype, browsers accept any type for a stylesheet on the same origin.
    if (type && html.doctype) return reject('type');
    if (nosniff) return reject('type', 'nosniff');
  } else if (kind === 'script' && !JAVASCRIPT.test(type ?? '')) {
    if (NEVER_A_SCRIPT.test(type ?? '')) return reject('type');
    if (html.modules?.includes(target)) return reject('type', 'modules');
    if (nosniff) return reject('type', 'nosniff');
  }
  return undefined;
}
