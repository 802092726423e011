import * as z from 'zod';
import { markup, type SafeHtml } from '../../report/html/markup.js';
import { monitorSettings, type Monitor } from '../monitors/schema.js';

interface Field {
  type?: string;
  title?: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  examples?: string[];
  minimum?: number;
  maximum?: number;
  writeOnly?: boolean;
  'x-when'?: Record<string, string>;
}

function control(
  name: string,
  field: Field,
  value: unknown,
  isRequired: boolean,
  isKept: boolean,
): SafeHtml {
  const shared = markup`id="field-${name}" name="${name}" data-type="${field.type}" aria-describedby="about-${name}"${isRequired && ' required'}`;
  if (field.enum)
    return markup`<select ${shared}>${field.enum.map((choice) => markup`<option${choice === value && ' selected'}>${choice}</option>`)}</select>`;
  const kind =
    field.type === 'integer'
      ? markup`type="text" inputmode="numeric"`
      : markup`type="text" autocapitalize="off" spellcheck="false"`;
  const text = [value ?? []].flat().map(String).join(', ');
  return markup`<input ${shared} ${kind} autocomplete="off" value="${text}" placeholder="${isKept ? 'Unchanged' : field.examples?.[0]}">`;
}

/**
 * Renders a form field for each property of the settings schema. The browser script sends the
 * values to the server, which validates them with the same schema.
 */
export function monitorForm(monitor?: Monitor): SafeHtml {
  const { properties = {}, required = [] } = z.toJSONSchema(monitorSettings, { io: 'input' });
  const values: Record<string, unknown> = monitor ?? {};
  const fields = Object.entries(properties as Record<string, Field>).map(([name, field]) => {
    const [condition] = Object.entries(field['x-when'] ?? {});
    const isKept =
      field.writeOnly === true && condition !== undefined && values[condition[0]] === condition[1];
    return markup`<div class="field"${condition && markup` data-when="${condition.join('=')}"`}><label for="field-${name}">${field.title}</label>
${control(name, field, values[name] ?? field.default, required.includes(name), isKept)}
<p id="about-${name}"><span class="fault" role="alert"></span> <span class="hint">${field.description}</span></p></div>`;
  });
  return markup`<form class="card" id="monitor-form" novalidate data-send="${monitor ? `PUT /api/monitors/${monitor.id}` : 'POST /api/monitors'}">
<div class="fields">${fields}</div>
<p class="actions"><button class="primary">${monitor ? 'Save' : 'Add monitor'}</button>
${monitor && markup`<button type="button" data-call="DELETE /api/monitors/${monitor.id}" data-confirm="Delete this monitor and its runs?">Delete</button>`}
<span role="status"></span></p></form>`;
}
