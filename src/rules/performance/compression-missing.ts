import { defineRule } from '../rule.js';

/** It is normal for a host not to compress a page with fewer bytes than this. */
const MIN_BYTES_TO_COMPRESS = 2048;
const UNCOMPRESSED = { headers: { 'content-encoding': 'identity' } };

export default defineRule({
  id: 'compression-missing',
  category: 'performance',
  severity: 'notice',
  title: 'The host does not compress pages',
  why: 'Compressed HTML is a fraction of the size, so it arrives sooner.',
  source: 'https://developer.chrome.com/docs/lighthouse/performance/uses-text-compression',
  fix: 'Turn on Brotli or gzip for HTML on the host.',
  impact: 3,
  effort: 2,
  hostBound: true,
  reads: ['bytes', 'compressed'],
  scope: 'site',
  check({ snapshot, htmlPages }, { report }) {
    if (snapshot.site.host !== 'remote') return;
    const large = htmlPages.filter(
      ({ resource }) => (resource.bytes ?? 0) >= MIN_BYTES_TO_COMPRESS,
    );
    const uncompressed = large.filter(({ resource }) => !resource.compressed);
    if (uncompressed.length > large.length / 2)
      report({ message: 'Consider compressing pages with Brotli or gzip' });
  },
  examples: {
    pass: [
      { name: 'a local server', url: 'http://localhost:4000/', site: { '/': UNCOMPRESSED } },
      { name: 'one page of several', site: { '/a': UNCOMPRESSED, '/b': {} } },
    ],
    fail: [{ name: 'a public site', site: { '/': UNCOMPRESSED } }],
  },
});
