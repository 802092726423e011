import { looksLikeError } from '../../site/lookalikes.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'noindex',
  category: 'indexing',
  severity: 'notice',
  escalates: true,
  title: 'Page says noindex',
  why: 'Google removes the page from its results. That is correct only if nobody should find the page by search.',
  source: SOURCES.robotsMeta,
  fix: 'If the page should be found by search, remove the noindex.',
  impact: 10,
  effort: 1,
  deindexes: true,
  consequenceOf: ['render-changes-indexing'],
  explains: ['noindex'],
  reads: ['content'],
  sourceHints: { topic: 'indexing' },
  scope: 'html',
  check(page, { site, report }) {
    const by = page.barrier;
    if (!by || by === 'robots') return;
    const lost = page.before?.indexable && !looksLikeError(page.before);
    const isSiteWide = site.isShutOutWithRest(page);
    if (isSiteWide && !lost) return;
    const where = by === 'meta' ? 'its robots meta tag' : 'its X-Robots-Tag header';
    report({
      message: `Page ${lost ? 'now ' : ''}says noindex in ${where}`,
      lost,
      group: by,
      partOf: isSiteWide ? 'site-unindexable' : undefined,
      fix: lost
        ? `Remove the noindex from ${where}, or accept this finding if it is intended.`
        : undefined,
      evidence: { added: ['noindex'] },
    });
  },
  examples: {
    pass: [
      {
        name: 'a noindex for another crawler',
        site: { '/about': { headers: { 'x-robots-tag': 'otherbot: noindex' } } },
      },
      {
        name: 'no image previews',
        site: { '/about': { head: '<meta name="robots" content="max-image-preview:none">' } },
      },
    ],
    fail: [
      {
        name: 'a page with a noindex',
        site: { '/thanks': { head: '<meta name="robots" content="noindex">' } },
      },
      {
        name: 'a page that was indexable',
        before: { '/about': {} },
        site: { '/about': { body: '<meta name="GOOGLEBOT" content="None">', listed: false } },
        severity: 'error',
      },
    ],
  },
});
