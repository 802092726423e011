import { cleanText } from '../util/strings.js';
import type { Form, FormField } from './facts.js';
import type { PageUrls } from './page-urls.js';
import type { Tag } from './tag.js';

const NOT_FILLED_IN = new Set(['hidden', 'submit', 'button', 'reset', 'image']);

interface WrittenForm {
  id: string | undefined;
  action: string | undefined;
  method: string;
}

interface Label {
  text: string;
}

interface WrittenField {
  field: FormField;
  id: string | undefined;
  /** The form around it, or the id in its `form` attribute. */
  owner: WrittenForm | string | undefined;
  wrapper: Label | undefined;
}

/** Gathers each form's contract: where it goes, and what it asks for. */
export class FormCollector {
  readonly #forms: WrittenForm[] = [];
  readonly #fields: WrittenField[] = [];
  readonly #labelsById = new Map<string, Label>();
  #form: WrittenForm | undefined;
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
    if (NOT_FILLED_IN.has(type) || isSpamTrap(tag)) return;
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
    const byOwner = new Map<WrittenField['owner'], Form>();
    const forms = this.#forms.map((written) => {
      const located = urls.locate(written.action);
      const elsewhere = located && located.target !== urls.self.target;
      const form: Form = {
        action: elsewhere ? located.target : null,
        method: written.method,
        fields: [],
      };
      if (located?.insecure) form.insecure = true;
      byOwner.set(written, form);
      if (written.id) byOwner.set(written.id, form);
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

/** A field kept from people, to catch bots. Its name is often random. */
function isSpamTrap(tag: Tag): boolean {
  return (
    tag.get('tabindex') === '-1' ||
    tag.get('hidden') !== undefined ||
    /display\s*:\s*none/i.test(tag.get('style') ?? '')
  );
}
