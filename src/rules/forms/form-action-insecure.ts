import { actionOf } from '../../site/forms.js';
import { insecureUrl, secured } from '../../site/insecure.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'form-action-insecure',
  category: 'forms',
  severity: 'warning',
  title: 'Form submits over http',
  why: 'The data that visitors enter is sent unencrypted, and browsers warn them before they submit it.',
  source: SOURCES.mixedContent,
  fix: 'Give the form an https action.',
  impact: 6,
  effort: 1,
  travels: true,
  reads: ['forms'],
  scope: 'html',
  check({ html, path }, { site, report }) {
    for (const form of html.forms) {
      const url = insecureUrl(form.action ?? path, form.insecure, site)?.replace(/[?;].*/s, '');
      if (!url || form.method === 'dialog') continue;
      report({
        message: `Form submits over http, to ${code(url)}`,
        subject: actionOf(form) ?? '',
        fix: `Submit it to ${code(secured(url))}.`,
        evidence: { added: [url], replace: { from: url, to: secured(url) } },
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a relative action, on a local server',
        url: 'http://localhost:4000/',
        site: { '/': { body: '<form action="/join"></form>' } },
      },
    ],
    fail: [
      {
        name: 'a mailing list on another site',
        site: { '/': { body: '<form action="http://lists.example.org/join?id=7"></form>' } },
        message: '`http://lists.example.org/join`',
      },
      {
        name: 'the site’s own http address',
        site: { '/': { body: '<form action="http://example.com/join"></form>' } },
      },
    ],
  },
});
