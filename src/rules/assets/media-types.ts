// Which media types a browser accepts for a script or a stylesheet, by the Fetch and HTML standards.

import type { Asset } from '../../page/facts.js';
import type { HtmlPage } from '../../site/page.js';
import type { Site } from '../../site/site.js';
import type { Fact } from '../../snapshot/facts.js';
import { code } from '../../util/words.js';
import { fileAt } from '../loaded-files.js';

const JAVASCRIPT =
  /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript))$/;
const NEVER_A_SCRIPT = /^(?:image|audio|video)\/|^text\/csv$/;

export interface Refusal {
  /** Completes "Script `/app.js` …". */
  why: string;
  /** The facts that show it. */
  reads: Fact[];
}

/** Why a browser would not use this script or stylesheet, although it answers 200. */
export function refusalOf(
  { kind, target }: Asset,
  { html }: HtmlPage<'doctype' | 'modules'>,
  site: Site<'type' | 'nosniff'>,
): Refusal | undefined {
  const file = fileAt(target, site);
  // In a directory, the types are crawlgate's own guess and not a host's.
  if (!file || file.status === 204 || site.snapshot.site.host === 'directory') return undefined;
  const { type, nosniff } = file;
  const refuse = (...reads: Fact[]): Refusal => ({
    why: `is served ${type ? `as ${code(type)}` : 'without a type'}, so browsers refuse it`,
    reads,
  });
  if (kind === 'stylesheet' && type !== 'text/css') {
    // Without a doctype, browsers take any type for a stylesheet on the same origin.
    if (type && html.doctype) return refuse('type');
    if (nosniff) return refuse('type', 'nosniff');
  } else if (kind === 'script' && !JAVASCRIPT.test(type ?? '')) {
    if (NEVER_A_SCRIPT.test(type ?? '')) return refuse('type');
    if (html.modules?.includes(target)) return refuse('type', 'modules');
    if (nosniff) return refuse('type', 'nosniff');
  }
  return undefined;
}
