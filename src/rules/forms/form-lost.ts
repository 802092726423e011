import { describeForm, identifyForm, pairForms } from '../../site/forms.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const signup = (action: string): string =>
  `<form method="post" action="${action}"><label>Email <input type="email" name="email"></label></form>`;

export default defineRule({
  id: 'form-lost',
  category: 'forms',
  severity: 'warning',
  title: 'Form is gone',
  why: 'The page still loads, but visitors can no longer use it to sign up, search or send a message.',
  source: SOURCES.forms,
  fix: 'Restore the form, unless you removed it on purpose or a script now adds it.',
  impact: 7,
  effort: 3,
  consequenceOf: ['soft-404', 'content-lost', 'content-needs-javascript'],
  needsBaseline: true,
  reads: ['forms'],
  scope: 'html',
  check({ html, before }, { report }) {
    if (!before?.html?.forms.length) return;
    for (const [old, current] of pairForms(before.html, html)) {
      if (current) continue;
      const { phrase, subject } = identifyForm(old);
      report({
        message: `The form ${phrase} is gone`,
        subject,
        fix: `Restore the form, unless you removed it on purpose or a script now adds it. It was ${code(describeForm(old))}.`,
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a new token in its action',
        before: { '/': { body: signup('/join?token=a') } },
        site: { '/': { body: signup('/join?token=b') } },
      },
      {
        name: 'the same form with a new address',
        before: { '/': { body: signup('/join') } },
        site: { '/': { body: signup('/api/join') } },
      },
    ],
    fail: [
      {
        name: 'a signup form that vanished',
        before: { '/': { body: signup('/join') } },
        site: {},
        message: 'The form that submits to `/join` is gone',
      },
      {
        name: 'one of two similar forms',
        before: { '/': { body: signup('/join') + signup('/waitlist') } },
        site: { '/': { body: signup('/join') } },
        message: '`/waitlist`',
      },
    ],
  },
});
