import { fileFailure } from '../loaded-files.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { isAbsolute, urlTag } from './shared.js';

export default defineRule({
  id: 'og-image-relative',
  category: 'social',
  severity: 'warning',
  title: 'Social image URL is relative',
  why: 'Open Graph accepts only URLs that start with http or https, so a platform may show no picture.',
  source: SOURCES.openGraph,
  fix: 'Give `og:image` a full URL, with scheme and host.',
  impact: 4,
  effort: 1,
  reads: ['doctype', 'ogImage', 'titles'],
  sourceHints: { topic: 'social-image' },
  scope: 'content',
  check({ html: { ogImage } }, { site, report }) {
    if (!ogImage?.target || isAbsolute(ogImage) || fileFailure(ogImage.target, site)) return;
    report({
      message: 'Social image URL is relative',
      target: ogImage.target,
      markup: urlTag('og:image', ogImage.target, site),
      evidence: { added: [ogImage.href, 'og:image'] },
    });
  },
  examples: {
    pass: [{ name: 'a full URL', site: { '/about': {} } }],
    fail: [
      {
        name: 'a path',
        site: { '/about': { head: '<meta property="og:image" content="/social.png">' } },
      },
    ],
  },
});
