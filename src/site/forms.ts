// Summarises and compares what forms submit, ignoring the parts that change with each request.

import type { Form, FormField } from '../page/facts.js';
import type { HtmlWith } from '../snapshot/facts.js';
import { compareText, groupBy } from '../util/collections.js';
import { code } from '../util/words.js';

/**
 * If at least this many forms have the same fields, they are treated as the rows of a list. Such
 * forms appear and disappear when the list's content changes.
 */
const REPEATED = 3;
/**
 * If a page has more pairs of changed forms than this, the search for similar fields is skipped.
 */
const MAX_COMPARISONS = 10_000;
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
const REACT_ID = /:r[\da-z]*:|«r[\da-z]*»|_r_[\da-z]*_/gi;
/**
 * Patterns for generated tokens: hex digits, a long number, or a mix of letters, digits and
 * capitals that does not occur in real words.
 */
const GENERATED = [
  /^[\da-f]{6,}$/i,
  /\d{4}/,
  /^(?=.{6})(?:\D*\d+[a-z])(?:\D*\d)/i,
  /^(?=.{8})(?:[^a-z]*[a-z]+)(?:[A-Z\d]+[a-z]{1,2}(?![a-z])){2}/,
];

export interface FormSummary {
  method: string;
  /** The URL without its query. Null if the form submits to its own page, or through a script. */
  action: string | null;
  /** Sorted by name. Checkboxes and radio buttons that share a name count as one field. */
  fields: Map<string, FormField>;
  /** All fields as one string, for comparison. */
  signature: string;
}

function withoutTokens(text: string): string {
  return text
    .replace(UUID, '*')
    .replace(REACT_ID, '*')
    .replace(/[a-z\d]+/gi, (word) =>
      word.length > 64 || GENERATED.some((pattern) => pattern.test(word)) ? '*' : word,
    );
}

/** A name for the field that stays the same between runs, because generated tokens are masked. */
export function fieldName({ name, type }: FormField): string {
  return withoutTokens(name) || `(${type})`;
}

export function actionOf({ action }: Form): string | null {
  if (action === null) return null;
  const [, origin = '', path = ''] = /^((?:https?:\/\/[^/]*)?)([^?;]*)/.exec(action) ?? [];
  return origin + withoutTokens(path);
}

/** Describes a field's type, for example "email, required". */
export function kindOf({ type, required }: FormField): string {
  return required ? `${type}, required` : type;
}

function summarizeForm(form: Form): FormSummary {
  const byName = [...groupBy(form.fields, fieldName)].sort(([a], [b]) => compareText(a, b));
  const fields = new Map(
    byName.map(([name, group]) => {
      const type = [...new Set(group.map((field) => field.type))].sort(compareText).join(' and ');
      return [name, { name, type, required: group.some(({ required }) => required), label: null }];
    }),
  );
  const signature = [...fields].map(([name, field]) => `${name}: ${kindOf(field)}`).join('; ');
  return { method: form.method, action: actionOf(form), fields, signature };
}

/** Describes a form, for example "POST /subscribe (email: email, required)". */
export function describeForm({ method, action, signature }: FormSummary): string {
  return `${method.toUpperCase()}${action ? ` ${action}` : ''} (${signature})`;
}

/** The distinct forms of a page. Forms with `method="dialog"` are skipped: they send nothing. */
export function formSummaries({ forms }: HtmlWith<'forms'>): FormSummary[] {
  const summaries = forms.filter(({ method }) => method !== 'dialog').map(summarizeForm);
  return [...new Map(summaries.map((each) => [describeForm(each), each])).values()];
}

/** Identifies a form among the page's forms. `phrase` completes the sentence "The form …". */
export function identifyForm({ action, fields }: FormSummary): { phrase: string; subject: string } {
  const names = [...fields.keys()].join(', ');
  return {
    phrase: action
      ? `that submits to ${code(action)}`
      : names
        ? `with ${code(names, 80)}`
        : 'without fields',
    subject: [action, names && `(${names})`].filter(Boolean).join(' '),
  };
}

function sharedFields(a: FormSummary, b: FormSummary): number {
  return [...a.fields.keys()].filter((name) => b.fields.has(name)).length;
}

/** Maps each form in the baseline to the matching current form, if there is one. */
export function pairForms(
  before: HtmlWith<'forms'>,
  now: HtmlWith<'forms'>,
): Map<FormSummary, FormSummary | undefined> {
  const earlier = formSummaries(before);
  const current = formSummaries(now);
  const pairs = new Map<FormSummary, FormSummary | undefined>(
    earlier.map((old) => [old, undefined]),
  );
  const free = new Set(current);
  const unpaired = (): FormSummary[] => earlier.filter((old) => !pairs.get(old));
  const pair = (old: FormSummary, match: FormSummary | undefined): void => {
    if (match && !pairs.get(old) && free.delete(match)) pairs.set(old, match);
  };
  const pairBy = (keyOf: (summary: FormSummary) => string | null): void => {
    const candidates = groupBy(free, keyOf);
    candidates.delete(null);
    for (const old of unpaired()) pair(old, candidates.get(keyOf(old))?.pop());
  };

  pairBy(describeForm);
  pairBy(({ signature }) => signature);
  const rows = groupBy(earlier, ({ signature }) => signature);
  const remaining = groupBy(current, ({ signature }) => signature);
  for (const old of unpaired()) {
    if ((rows.get(old.signature)?.length ?? 0) >= REPEATED)
      pairs.set(old, remaining.get(old.signature)?.[0]);
  }

  const left = unpaired();
  if (left.length * free.size <= MAX_COMPARISONS) {
    const alike = left
      .flatMap((old) =>
        [...free].map((match) => ({ old, match, shared: sharedFields(old, match) })),
      )
      .filter(
        ({ old, match, shared }) =>
          shared > 0 && (old.action === match.action || shared * 2 >= old.fields.size),
      );
    for (const { old, match } of alike.sort((a, b) => b.shared - a.shared)) pair(old, match);
  }
  pairBy(({ action }) => action);
  // If a form has no action and all its fields were renamed, only the field types can identify it.
  pairBy(({ fields }) =>
    [...fields.values()]
      .map(({ type }) => type)
      .sort(compareText)
      .join(),
  );
  return pairs;
}
