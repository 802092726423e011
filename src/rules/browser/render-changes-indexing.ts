import { readDirectives } from '../../page/directives.js';
import { looksLikeError } from '../../site/lookalikes.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const NOINDEX = '<meta name="robots" content="noindex">';

export default defineRule({
  id: 'render-changes-indexing',
  category: 'browser',
  severity: 'error',
  title: 'A script changes how the page is indexed',
  why: 'Google reads both the raw and the rendered page. A noindex in either keeps it out, and of two canonicals it may take either.',
  source: SOURCES.javascript,
  fix: 'Say the same in the HTML and after the scripts have run.',
  impact: 9,
  effort: 4,
  needs: ['rendered'],
  reads: ['canonicals', 'content', 'robots', 'streamed'],
  scope: 'html',
  check(page, { report }) {
    const { raw, liftsNoindex } = page.resource.rendering ?? {};
    if (!raw) return;
    if (liftsNoindex && page.directives.noindex) {
      report({
        message: 'A script removes the noindex of the HTML, which Google obeys without running it',
        subject: 'noindex',
        fix: 'Take the noindex out of the HTML that the server sends.',
      });
    }
    // On a client-rendered error page, that is what Google asks for.
    const adds = readDirectives(page.html.robots).noindex && !readDirectives(raw.robots).noindex;
    if (adds && page.wanted && !looksLikeError(page)) {
      report({
        message: 'A script adds a noindex to a page that is meant for search',
        subject: 'noindex',
        fix: 'Stop the script from adding the noindex.',
        evidence: { added: ['noindex'] },
      });
    }
    const sent = raw.canonicals.find(({ place }) => place !== 'body' || raw.streamed)?.target;
    if (sent && page.canonical && sent !== page.canonical && !page.shutOut) {
      report({
        message: `A script changes the canonical from ${code(sent)} to ${code(page.canonical)}`,
        subject: 'canonical',
        fix: 'Send the right canonical in the HTML, or none at all if only the script knows it.',
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a canonical that only a script sets',
        site: { '/app': { canonical: null, rendered: {} } },
      },
      {
        name: 'a private page that a script keeps out',
        site: { '/account': { listed: false, rendered: { head: NOINDEX } } },
      },
    ],
    fail: [
      {
        name: 'a shell that names the home page as canonical',
        site: { '/app': { canonical: 'https://example.com/', listed: true, rendered: {} } },
        message: 'from `/` to `/app`',
      },
      {
        name: 'a noindex that a script removes',
        site: { '/app': { head: NOINDEX, rendered: {} } },
        message: 'removes the noindex',
      },
      {
        name: 'a noindex that a script adds',
        site: { '/app': { rendered: { head: NOINDEX } } },
        message: 'adds a noindex',
        also: ['sitemap-url-noindex'],
      },
    ],
  },
});
