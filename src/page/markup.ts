import { escapeAttribute, escapeText } from 'entities/escape';

/**
 * A tag that a fix suggests. It is kept as data so that it can be written in any framework's
 * syntax.
 */
export interface Markup {
  element: string;
  attributes?: Record<string, string>;
  text?: string;
  /**
   * The tag was generated from the page's content, and a person should review it. Without this
   * flag, the tag is exact.
   */
  draft?: true;
}

export function titleTag(text: string): Markup {
  return { element: 'title', text };
}

export function metaTag(name: string, content: string): Markup {
  return {
    element: 'meta',
    attributes: { [name.startsWith('og:') ? 'property' : 'name']: name, content },
  };
}

export function canonicalTag(href: string): Markup {
  return { element: 'link', attributes: { rel: 'canonical', href } };
}

export function asDraft(markup: Markup): Markup {
  return { ...markup, draft: true };
}

export function toHtml({ element, attributes = {}, text }: Markup): string {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escapeAttribute(value).replaceAll('<', '&lt;')}"`,
  );
  const start = `<${element}${written.join('')}>`;
  if (text === undefined) return start;
  // Browsers do not decode entities in a script, so use the JSON escape for `<` there.
  return `${start}${element === 'script' ? text.replaceAll('<', '\\u003c') : escapeText(text)}</${element}>`;
}
