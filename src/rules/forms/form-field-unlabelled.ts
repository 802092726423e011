import { fieldName } from '../../site/forms.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'form-field-unlabelled',
  category: 'forms',
  severity: 'warning',
  title: 'Form field has no label',
  why: 'A label tells screen readers and visitors what to enter. A placeholder is gone as soon as they type.',
  source: 'https://www.w3.org/WAI/tutorials/forms/labels/',
  fix: 'Give the field a `<label>`, or an `aria-label` where the design has no room for one.',
  impact: 2,
  effort: 2,
  reads: ['forms'],
  scope: 'content',
  check({ html }, { report }) {
    for (const field of html.forms.flatMap(({ fields }) => fields)) {
      if (field.label !== null) continue;
      const subject = fieldName(field);
      report({
        message: `${field.name ? `Form field ${code(subject)}` : `A form field of type ${code(field.type)}`} has no label`,
        subject,
        evidence: { added: field.name ? [`name="${field.name}"`] : [] },
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a label after its field',
        site: {
          '/': { body: '<form><input id="q" name="q"><label for="q">Search</label></form>' },
        },
      },
      {
        name: 'a hidden token and a honeypot field',
        site: {
          '/': {
            body: '<form><input type="hidden" name="csrf"><input name="url" tabindex="-1"></form>',
          },
        },
      },
    ],
    fail: [
      {
        name: 'only a placeholder',
        site: { '/': { body: '<form><input name="q" placeholder="Search"></form>' } },
        message: 'Form field `q` has no label',
      },
    ],
  },
});
