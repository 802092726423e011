import { toHtml, type Markup } from '../page/markup.js';

// Helpers for writing tags in a framework's syntax. They escape text from a page so that it cannot
// run as code.

/** The name that frameworks use for a tag, and the tag's value. */
interface Field {
  name: string;
  value: string;
}

export function fieldOf({ element, attributes = {}, text }: Markup): Field | undefined {
  const { name, property, content, rel, href } = attributes;
  if (element === 'title' && text !== undefined) return { name: 'title', value: text };
  if (element === 'link' && rel === 'canonical' && href) return { name: 'canonical', value: href };
  const key = name ?? property;
  return element === 'meta' && key && content !== undefined
    ? { name: key, value: content }
    : undefined;
}

/** Returns the tags as fields, or undefined unless every tag's name matches `known`. */
export function fieldsAmong(tags: Markup[], known: RegExp): Field[] | undefined {
  const fields = tags.flatMap((tag) => fieldOf(tag) ?? []).filter(({ name }) => known.test(name));
  return fields.length === tags.length ? fields : undefined;
}

/** Quotes text as a JavaScript or YAML string. The result is also safe inside a `<script>`. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replaceAll('<', '\\u003c');
}

/** Escapes braces in the tag, because a brace starts an expression in a template. */
export function templateSafe(tag: Markup): string {
  if (tag.element === 'script') return toHtml(tag).replace(/\{(?=[{%])/g, '\\u007b');
  return toHtml(tag).replaceAll('{', '&#123;').replaceAll('}', '&#125;');
}

export function indent(lines: string[]): string {
  return lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}`).join('\n');
}

export function isHeadTag({ element }: Markup): boolean {
  return ['title', 'meta', 'link', 'script'].includes(element);
}

/** Hugo and Jekyll keep a page's title and description in its front matter. */
export function frontMatter(tags: Markup[]): string {
  const fields = fieldsAmong(tags, /^(?:title|description)$/);
  return fields
    ? ['---', ...fields.map(({ name, value }) => `${name}: ${stringLiteral(value)}`), '---'].join(
        '\n',
      )
    : tags.map(templateSafe).join('\n');
}
