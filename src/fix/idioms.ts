// Tags, written as a project of each framework would write them.

import type { Framework } from '../config/project.js';
import { toHtml, type Markup } from '../rules/markup.js';

export type Idiom = Framework | 'next-pages' | 'html';

/** The name by which frameworks know a tag, and its value. */
interface Field {
  name: string;
  value: string;
}

function fieldOf({ element, attributes = {}, text }: Markup): Field | undefined {
  const { name, property, content, rel, href } = attributes;
  if (element === 'title' && text !== undefined) return { name: 'title', value: text };
  if (element === 'link' && rel === 'canonical' && href) return { name: 'canonical', value: href };
  const key = name ?? property;
  return element === 'meta' && key && content !== undefined
    ? { name: key, value: content }
    : undefined;
}

/** The fields, if every tag is one of these. */
function fieldsAmong(tags: Markup[], known: RegExp): Field[] | undefined {
  const fields = tags.flatMap((tag) => fieldOf(tag) ?? []).filter(({ name }) => known.test(name));
  return fields.length === tags.length ? fields : undefined;
}

/** A JavaScript or YAML string that no page's text can break out of, even inside a script. */
function literal(text: string): string {
  return JSON.stringify(text).replaceAll('<', '\\u003c');
}

/** In templates a brace opens an expression, so page text must hold none. */
function inert(tag: Markup): string {
  if (tag.element === 'script') return toHtml(tag).replace(/\{(?=[{%])/g, '\\u007b');
  return toHtml(tag).replaceAll('{', '&#123;').replaceAll('}', '&#125;');
}

function indent(lines: string[]): string {
  return lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}`).join('\n');
}

function isHeadTag({ element }: Markup): boolean {
  return ['title', 'meta', 'link', 'script'].includes(element);
}

function jsx(tag: Markup): string {
  if (tag.element === 'script') {
    const html = toHtml(tag).replace(/^<script[^>]*>|<\/script>$/g, '');
    return `<script type="application/ld+json" dangerouslySetInnerHTML={{ __html: ${literal(html)} }} />`;
  }
  const written = inert(tag).replace(
    / (hreflang|charset|srcset)=/,
    (_, name: string) =>
      ` ${name.replace(/lang|set/, (part) => part[0]?.toUpperCase() + part.slice(1))}=`,
  );
  return tag.text === undefined ? written.replace(/>$/, ' />') : written;
}

const NEXT_PLACES: Record<string, string> = {
  title: 'title',
  description: 'description',
  canonical: 'alternates.canonical',
  'og:title': 'openGraph.title',
  'og:description': 'openGraph.description',
  'og:type': 'openGraph.type',
  'og:url': 'openGraph.url',
  'og:image': 'openGraph.images',
  'twitter:card': 'twitter.card',
};

function nextApp(tags: Markup[]): string {
  const fields = fieldsAmong(tags, new RegExp(`^(?:${Object.keys(NEXT_PLACES).join('|')})$`));
  if (!fields) return tags.map(jsx).join('\n');
  const groups = new Map<string, string[]>();
  for (const { name, value } of fields) {
    const [outer = '', inner] = (NEXT_PLACES[name] ?? '').split('.');
    groups.set(outer, [
      ...(groups.get(outer) ?? []),
      inner ? `${inner}: ${literal(value)}` : literal(value),
    ]);
  }
  const lines = Array.from(groups, ([key, values]) =>
    key in NEXT_PLACES ? `${key}: ${values[0]},` : `${key}: { ${values.join(', ')} },`,
  );
  return `export const metadata = {\n${indent(lines)}\n};`;
}

function nuxt(tags: Markup[]): string {
  if (!tags.every(isHeadTag)) return tags.map(inert).join('\n');
  const fields = fieldsAmong(tags, /^(?:title|description|viewport|robots|(?:og|twitter):[a-z]+)$/);
  if (fields) {
    const key = (name: string): string =>
      name.replace(/:(.)/, (_, letter: string) => letter.toUpperCase());
    return `useSeoMeta({\n${indent(fields.map(({ name, value }) => `${key(name)}: ${literal(value)},`))}\n});`;
  }
  const objectOf = ({ attributes, text }: Markup): string =>
    `{ ${Object.entries({ ...attributes, ...(text && { innerHTML: text }) })
      .map(([name, value]) => `${/-/.test(name) ? literal(name) : name}: ${literal(value)}`)
      .join(', ')} }`;
  const lines = [...new Set(tags.map(({ element }) => element))].map((element) => {
    const own = tags.filter((tag) => tag.element === element);
    return element === 'title'
      ? `title: ${literal(own[0]?.text ?? '')},`
      : `${element}: [${own.map(objectOf).join(', ')}],`;
  });
  return `useHead({\n${indent(lines)}\n});`;
}

function svelte(tags: Markup[]): string {
  const lines = tags.map((tag) =>
    tag.element === 'script' ? `{@html ${literal(toHtml(tag))}}` : inert(tag),
  );
  return tags.every(isHeadTag)
    ? `<svelte:head>\n${indent(lines)}\n</svelte:head>`
    : lines.join('\n');
}

/** Hugo and Jekyll keep a page's title and description in its front matter. */
function frontMatter(tags: Markup[]): string {
  const fields = fieldsAmong(tags, /^(?:title|description)$/);
  return fields
    ? ['---', ...fields.map(({ name, value }) => `${name}: ${literal(value)}`), '---'].join('\n')
    : tags.map(inert).join('\n');
}

const WRITERS: Record<Idiom, (tags: Markup[]) => string> = {
  html: (tags) => tags.map(toHtml).join('\n'),
  next: nextApp,
  'next-pages': (tags) =>
    tags.every(isHeadTag) ? `<Head>\n${indent(tags.map(jsx))}\n</Head>` : tags.map(jsx).join('\n'),
  astro: (tags) => tags.map(inert).join('\n'),
  nuxt,
  sveltekit: svelte,
  hugo: frontMatter,
  jekyll: frontMatter,
};

/** For one page. */
export function writeTags(tags: Markup[], idiom: Idiom): string {
  return WRITERS[idiom](tags);
}

const TEMPLATES: Partial<Record<Idiom, Record<string, string>>> = {
  next: {
    canonical: `// In the root layout, beside metadataBase. "./" is each page's own path.\nexport const metadata = { alternates: { canonical: './' } };`,
    title:
      'export async function generateMetadata({ params }) {\n  const page = await getPage(await params); // however this route loads its data\n  return { title: page.title };\n}',
    description:
      'export async function generateMetadata({ params }) {\n  const page = await getPage(await params); // however this route loads its data\n  return { description: page.description };\n}',
  },
  'next-pages': {
    title: '<Head>\n  <title>{title}</title>\n</Head>',
    description: '<Head>\n  <meta name="description" content={description} />\n</Head>',
  },
  astro: {
    title: '<title>{title}</title>',
    description: '<meta name="description" content={description} />',
    canonical: '<link rel="canonical" href={new URL(Astro.url.pathname, Astro.site)} />',
  },
  nuxt: {
    title: 'useSeoMeta({ title: () => page.value.title });',
    description: 'useSeoMeta({ description: () => page.value.description });',
  },
  sveltekit: {
    title: '<svelte:head>\n  <title>{data.title}</title>\n</svelte:head>',
    description:
      '<svelte:head>\n  <meta name="description" content={data.description} />\n</svelte:head>',
  },
  hugo: {
    title: '<title>{{ .Title }}</title>',
    description:
      '<meta name="description" content="{{ .Description | default (.Summary | plainify) }}">',
    canonical: '<link rel="canonical" href="{{ .Permalink }}">',
  },
  jekyll: {
    title: '<title>{{ page.title | escape }}</title>',
    description:
      '<meta name="description" content="{{ page.description | default: page.excerpt | strip_html | escape }}">',
    canonical: `<link rel="canonical" href="{{ page.url | replace: 'index.html', '' | absolute_url }}">`,
  },
};

/** For a layout: the same tag, filled in from each page. Undefined where the idiom has no usual way. */
export function writeTemplate([tag, ...others]: Markup[], idiom: Idiom): string | undefined {
  const field = tag && others.length === 0 ? fieldOf(tag) : undefined;
  const templates = TEMPLATES[idiom] ?? {};
  return field && Object.hasOwn(templates, field.name) ? templates[field.name] : undefined;
}
