import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'page-too-large',
  category: 'indexing',
  severity: 'error',
  title: 'Page is larger than Googlebot reads',
  why: 'Googlebot reads the first 2 MB of a page, uncompressed, and indexes only that part.',
  source: SOURCES.googlebot,
  fix: 'Move inline data, scripts, styles and images into files of their own, or split the page.',
  impact: 7,
  effort: 6,
  options: { bytes: 2 * 1024 * 1024 },
  reads: ['bytes'],
  scope: 'url',
  check({ resource: { bytes = 0, failure }, wanted, html }, { options, report }) {
    if (failure === 'too-large') {
      report({
        message: 'Page is larger than 10 MB, the most that is audited; Googlebot reads 2 MB',
      });
    } else if (html && wanted && bytes > options.bytes) {
      report({
        message: `Page is ${(bytes / 1024 / 1024).toFixed(1)} MB; Googlebot reads the first 2 MB`,
      });
    }
  },
  examples: {
    pass: [{ name: 'a page within the limit', site: { '/about': {} } }],
    fail: [
      {
        name: 'a page past a lowered limit',
        options: { bytes: 6000 },
        site: { '/about': { text: 'Data. '.repeat(1000) } },
      },
    ],
  },
});
