import type { FormField } from '../../page/facts.js';
import { kindOf, identifyForm, pairForms } from '../../site/forms.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const EMAIL = '<input type="email" name="email" aria-label="Email">';
const NAME = '<input name="name" aria-label="Name">';
const form = (fields: string): { body: string } => ({
  body: `<form action="/join">${fields}</form>`,
});

/** A new optional field is not reported, because nobody has to fill it in. */
function changeOf(
  name: string,
  oldField: FormField | undefined,
  newField: FormField | undefined,
): string | undefined {
  if (!newField) return `lost the field ${code(name)}`;
  if (!oldField) return newField.required ? `has a new required field, ${code(name)}` : undefined;
  return kindOf(oldField) === kindOf(newField)
    ? undefined
    : `changed ${code(name)} from ${code(kindOf(oldField))} to ${code(kindOf(newField))}`;
}

export default defineRule({
  id: 'form-fields-changed',
  category: 'forms',
  severity: 'notice',
  title: 'A form’s fields changed',
  why: 'The code that handles the form may still expect the old fields.',
  source: SOURCES.forms,
  fix: 'Check that the change is intended, and that the form’s handler expects it.',
  impact: 4,
  effort: 2,
  needsBaseline: true,
  reads: ['forms'],
  scope: 'html',
  check({ html, before }, { report }) {
    if (!before?.html?.forms.length) return;
    for (const [old, current] of pairForms(before.html, html)) {
      if (!current || current.signature === old.signature) continue;
      const { phrase, subject } = identifyForm(old);
      for (const name of new Set([...old.fields.keys(), ...current.fields.keys()])) {
        const change = changeOf(name, old.fields.get(name), current.fields.get(name));
        if (change)
          report({
            message: `Consider checking the form ${phrase}: it ${change}`,
            subject: `${subject} ${name}`,
          });
      }
    }
  },
  examples: {
    pass: [
      {
        name: 'fields in another order',
        before: { '/': form(EMAIL + NAME) },
        site: { '/': form(NAME + EMAIL) },
      },
      {
        name: 'a generated name',
        before: { '/': form('<input name="f_9c1e44ab" title="Code">') },
        site: { '/': form('<input name="f_07d2b6fe" title="Code">') },
      },
    ],
    fail: [
      {
        name: 'a lost field',
        before: { '/': form(EMAIL + NAME) },
        site: { '/': form(NAME) },
        message: 'lost the field `email`',
      },
      {
        name: 'a field that became required',
        before: { '/': form(NAME) },
        site: { '/': form(NAME.replace('>', ' required>')) },
        message: 'from `text` to `text, required`',
      },
    ],
  },
});
