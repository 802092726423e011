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
  why: 'Google reads both the raw HTML and the rendered page. A noindex in either one keeps the page out of the index. If their canonicals differ, Google may use either.',
  source: SOURCES.javascript,
  fix: 'Use the same robots directives and canonical in the raw HTML and in the rendered page.',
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
        message:
          'A script removes the noindex from the HTML, but Google obeys the noindex and does not run the script',
        subject: 'noindex',
        fix: 'Take the noindex out of the HTML that the server sends.',
      });
    }
    // Google recommends adding a noindex by script on a client-rendered error page, so skip those.
    const addsNoindex =
      readDirectives(page.html.robots).noindex && !readDirectives(raw.robots).noindex;
    if (addsNoindex && page.wanted && !looksLikeError(page)) {
      report({
        message: 'A script adds a noindex to a page that is meant for search',
        subject: 'noindex',
        fix: 'Stop the script from adding the noindex.',
        evidence: { added: ['noindex'] },
      });
    }
    const rawCanonical = raw.canonicals.find(
      ({ place }) => place !== 'body' || raw.streamed,
    )?.target;
    if (rawCanonical && page.canonical && rawCanonical !== page.canonical && !page.shutOut) {
      report({
        message: `A script changes the canonical from ${code(rawCanonical)} to ${code(page.canonical)}`,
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
        name: 'a private page where a script adds a noindex',
        site: { '/account': { listed: false, rendered: { head: NOINDEX } } },
      },
    ],
    fail: [
      {
        name: 'an app shell whose canonical points to the home page',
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
