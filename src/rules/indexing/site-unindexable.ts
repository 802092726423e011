import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const BARRIERS = {
  meta: 'a noindex meta tag',
  header: 'the header `X-Robots-Tag: noindex`',
  robots: 'robots.txt',
};

const NOINDEX = { head: '<meta name="robots" content="noindex">' };

export default defineRule({
  id: 'site-unindexable',
  category: 'indexing',
  severity: 'error',
  title: 'The site is kept out of the index',
  why: 'Google drops every page that says noindex, and stops reading those that robots.txt blocks.',
  source: SOURCES.robotsMeta,
  fix: 'Remove the noindex or the Disallow line.',
  impact: 10,
  effort: 1,
  deindexes: true,
  alwaysFails: true,
  reads: [],
  sourceHints: { topic: 'indexing' },
  scope: 'site',
  check({ shutOut, snapshot }, { report }) {
    if (!shutOut) return;
    const { by, everywhere, example } = shutOut;
    const line = example.blockedBy;
    const { environment, host } = snapshot.site;
    const mayBePreview = everywhere && (environment === 'preview' || host !== 'remote');
    const setting =
      by === 'header' && host === 'loopback' ? '`environment: preview`' : '`preview-blocks`';
    const hint = mayBePreview ? `; if this is intended only for previews, set ${setting}` : '';
    report({
      message: `${everywhere ? 'The whole site' : 'The home page'} is kept out of the index by ${BARRIERS[by]}${hint}`,
      fix: line
        ? `Remove line ${line.number} of robots.txt, ${code(line.text)}.`
        : `Remove ${by === 'meta' ? 'the noindex from the robots meta tag' : 'the header from the server’s or host’s settings'}.`,
      evidence: { added: line ? [line.text] : ['noindex'] },
    });
  },
  examples: {
    pass: [{ name: 'one page with a noindex', site: { '/thanks': NOINDEX } }],
    fail: [
      {
        name: 'a noindex in the layout',
        site: { '/': NOINDEX, '/about': NOINDEX },
        message: 'The whole site is kept out of the index by a noindex meta tag',
      },
      {
        name: 'a noindex on the home page',
        site: { '/': NOINDEX, '/about': {} },
        message: 'The home page',
      },
      {
        name: 'a staging robots.txt in production',
        before: { '/about': {} },
        site: { '/about': {}, '/robots.txt': 'User-agent: *\nDisallow: /' },
        message: 'by robots.txt',
        also: ['robots-blocked', 'sitemap-url-noindex'],
      },
    ],
  },
});
