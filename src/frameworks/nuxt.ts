import type { Markup } from '../page/markup.js';
import type { Framework } from './framework.js';
import { dependsOn, nodeBuild } from './project-files.js';
import { fieldsAmong, indent, isHeadTag, stringLiteral, templateSafe } from './tag-writing.js';

function writeTags(tags: Markup[]): string {
  if (!tags.every(isHeadTag)) return tags.map(templateSafe).join('\n');
  const fields = fieldsAmong(tags, /^(?:title|description|viewport|robots|(?:og|twitter):[a-z]+)$/);
  if (fields) {
    const key = (name: string): string =>
      name.replace(/:(.)/, (_, letter: string) => letter.toUpperCase());
    return `useSeoMeta({\n${indent(fields.map(({ name, value }) => `${key(name)}: ${stringLiteral(value)},`))}\n});`;
  }
  const objectOf = ({ attributes, text }: Markup): string =>
    `{ ${Object.entries({ ...attributes, ...(text && { innerHTML: text }) })
      .map(
        ([name, value]) =>
          `${/-/.test(name) ? stringLiteral(name) : name}: ${stringLiteral(value)}`,
      )
      .join(', ')} }`;
  const lines = [...new Set(tags.map(({ element }) => element))].map((element) => {
    const own = tags.filter((tag) => tag.element === element);
    return element === 'title'
      ? `title: ${stringLiteral(own[0]?.text ?? '')},`
      : `${element}: [${own.map(objectOf).join(', ')}],`;
  });
  return `useHead({\n${indent(lines)}\n});`;
}

export const nuxt: Framework = {
  name: 'nuxt',
  isUsedBy: (project) => dependsOn(project, 'nuxt'),
  configFile: /^nuxt\.config\.\w+$/,
  staticFolder: () => 'public',
  pitfalls: [
    {
      topics: ['rendering'],
      file: /nuxt\.config\.\w+$/,
      line: { added: /\bssr\s*:\s*false/ },
      reason: 'With `ssr: false`, Nuxt sends empty HTML, with no title, text or links.',
    },
  ],
  mountPoint: '__nuxt',
  tagSyntax: () => ({
    write: writeTags,
    templates: {
      title: 'useSeoMeta({ title: () => page.value.title });',
      description: 'useSeoMeta({ description: () => page.value.description });',
    },
  }),
  build: (project) => nodeBuild(project, '.output/public', 'generate'),
};
