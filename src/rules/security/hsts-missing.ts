import { defineRule } from '../rule.js';

export default defineRule({
  id: 'hsts-missing',
  category: 'security',
  severity: 'notice',
  title: 'The host sends no HSTS header',
  why: 'Without this header, a visit may begin over http, where it can be intercepted. The header does not affect ranking.',
  source: 'https://www.rfc-editor.org/rfc/rfc6797',
  fix: 'Send a Strict-Transport-Security header, once all of the site works over https.',
  impact: 2,
  effort: 2,
  hostBound: true,
  reads: ['hsts'],
  scope: 'site',
  check({ snapshot: { site }, htmlPages }, { report }) {
    if (site.host !== 'remote' || !site.auditedUrl.startsWith('https:')) return;
    // One response with the header is enough, because browsers apply it to the whole host.
    if (htmlPages.length === 0 || htmlPages.some(({ resource }) => resource.hsts)) return;
    report({
      message: 'Consider sending a Strict-Transport-Security header',
      snippet: 'Strict-Transport-Security: max-age=31536000',
    });
  },
  examples: {
    pass: [
      {
        name: 'a local server',
        url: 'https://localhost:4000/',
        site: { '/': { headers: { 'strict-transport-security': '' } } },
      },
    ],
    fail: [
      {
        name: 'a header that turns it off',
        site: { '/': { headers: { 'strict-transport-security': 'max-age=0' } } },
      },
      { name: 'a public site', site: { '/': { headers: { 'strict-transport-security': '' } } } },
    ],
  },
});
