import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'https-missing',
  category: 'security',
  severity: 'warning',
  title: 'The site is served over http',
  why: 'Browsers mark the site as not secure, and Google prefers https pages.',
  source: SOURCES.pageExperience,
  fix: 'Serve the site over https, and redirect http to it.',
  impact: 7,
  effort: 4,
  hostBound: true,
  reads: [],
  scope: 'site',
  check({ snapshot: { site } }, { report }) {
    if (site.host === 'remote' && site.auditedUrl.startsWith('http:'))
      report({ message: 'The site is served over http' });
  },
  examples: {
    pass: [{ name: 'a local server', url: 'http://localhost:4000/', site: {} }],
    fail: [{ name: 'a public site', url: 'http://example.com/', site: {} }],
  },
});
