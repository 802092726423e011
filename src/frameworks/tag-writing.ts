import { toHtml, type Markup } from '../page/markup.js';

// Helpers for writing tags in a framework's syntax, so that text from a page stays text.

/** The name by which frameworks know a tag, and its value. */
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

/** The fields, if every tag is one of these. */
export function fieldsAmong(tags: Markup[], known: RegExp): Field[] | undefined {
  const fields = tags.flatMap((tag) => fieldOf(tag) ?? []).filter(({ name }) => known.test(name));
  return fields.length === tags.length ? fields : undefined;
}

/** A JavaScript or YAML string that no page's text can break out of, even inside a script. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replaceAll('<', '\\u003c');
}

/** In templates a brace opens an expression, so page text must hold none. */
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
