import { escapeUTF8 } from 'entities/escape';
import { oneLine, printable, spansOf } from '../plain.js';

/** HTML that is safe to output without escaping. */
export class SafeHtml {
  readonly html: string;

  constructor(html: string) {
    this.html = html;
  }
}

export type Content = SafeHtml | string | number | false | null | undefined | Content[];

/** A template tag that escapes every value, unless the value is already `SafeHtml`. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): SafeHtml {
  return new SafeHtml(String.raw({ raw: parts }, ...values.map(write)));
}

function write(content: Content): string {
  if (content instanceof SafeHtml) return content.html;
  if (Array.isArray(content)) return content.map(write).join('');
  return content === false ? '' : escapeUTF8(printable(String(content ?? '')));
}

/** Renders a message as HTML. Text between backticks becomes code. */
export function prose(message: string): Content {
  return spansOf(oneLine(message)).map(({ text, isCode }) =>
    isCode ? markup`<code>${text}</code>` : text,
  );
}

export function formatNumber(number: number): string {
  return number.toLocaleString('en-US');
}

/** Renders a collapsible section of the report, or nothing if `count` is 0. */
export function section(
  id: string,
  title: string,
  count: number,
  body: Content,
  open = false,
): Content {
  return (
    count > 0 &&
    markup`<details class="section" id="${id}"${open && ' open'}>
<summary><h2>${title} <span class="count">${formatNumber(count)}</span></h2></summary>
${body}</details>`
  );
}
