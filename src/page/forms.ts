import { cleanText } from '../util/strings.js';
import type { Form, FormField } from './facts.js';
import type { PageUrls } from './page-urls.js';
import type { Tag } from './tag.js';

const IGNORED_INPUT_TYPES = new Set(['hidden', 'submit', 'button', 'reset', 'image']);

interface RawForm {
  id: string | undefined;
  action: string | undefined;
  method: string;
}

interface Label {
  text: string;
}

interface RawField {
  field: FormField;
  id: string | undefined;
  /** The form that contains the field, or the id in the field's `form` attribute. */
  owner: RawForm | string | undefined;
  wrapper: Label | undefined;
}

/** Collects each form's action, method and fields. */
export class FormCollector {
  readonly #forms: RawForm[] = [];
  readonly #fields: RawField[] = [];
  readonly #labelsById = new Map<string, Label>();
  #form: RawForm | undefined;
  #label: Label | undefined;

  openForm(tag: Tag): void {
    // A browser drops a form's start tag inside another form.
    if (this.#form) return;
    const method = tag.get('method')?.trim().toLowerCase() ?? '';
    this.#form = {
      id: tag.get('id'),
      action: tag.get('action'),
      method: method === 'post' ? 'post' : method === 'dialog' ? 'dialog' : 'get',
    };
    this.#forms.push(this.#form);
  }

  closeForm(): void {
    this.#form = undefined;
  }

  openLabel(tag: Tag): void {
    this.#label = { text: '' };
    const target = tag.get('for');
    if (target) this.#labelsById.set(target, this.#label);
  }

  closeLabel(): void {
    this.#label = undefined;
  }

  get wantsText(): boolean {
    return this.#label !== undefined;
  }

  text(text: string): void {
    if (this.#label && this.#label.text.length < 1000) this.#label.text += text;
  }

  field(tag: Tag): void {
    const type = tag.name === 'input' ? tag.get('type')?.trim().toLowerCase() || 'text' : tag.name;
    if (IGNORED_INPUT_TYPES.has(type) || isHoneypot(tag)) return;
    const label =
      tag.get('aria-label') || tag.get('title') || (tag.get('aria-labelledby') && '(labelled)');
    this.#fields.push({
      field: {
        name: cleanText(tag.get('name') ?? '', 100),
        type: cleanText(type, 20),
        required: tag.get('required') !== undefined,
        label: label ? cleanText(label, 100) : null,
      },
      id: tag.get('id'),
      owner: tag.get('form') ?? this.#form,
      wrapper: this.#label,
    });
  }

  finish(urls: PageUrls): Form[] {
    const byOwner = new Map<RawField['owner'], Form>();
    const forms = this.#forms.map((rawForm) => {
      const located = urls.locate(rawForm.action);
      const elsewhere = located && located.target !== urls.self.target;
      const form: Form = {
        action: elsewhere ? located.target : null,
        method: rawForm.method,
        fields: [],
      };
      if (located?.insecure) form.insecure = true;
      byOwner.set(rawForm, form);
      if (rawForm.id) byOwner.set(rawForm.id, form);
      return form;
    });
    for (const { field, id, owner, wrapper } of this.#fields) {
      const label = (id ? this.#labelsById.get(id) : undefined) ?? wrapper;
      if (label) field.label = cleanText(label.text, 100) || (field.label ?? '(labelled)');
      byOwner.get(owner)?.fields.push(field);
    }
    return forms;
  }
}

/**
 * Detects a honeypot: a field that is hidden from people to catch bots. Its name is often random.
 */
function isHoneypot(tag: Tag): boolean {
  return (
    tag.get('tabindex') === '-1' ||
    tag.get('hidden') !== undefined ||
    /display\s*:\s*none/i.test(tag.get('style') ?? '')
  );
}
