import { toHtml, type Markup } from '../page/markup.js';
import type { Framework } from './framework.js';
import { dependsOn, nodeBuild } from './project-files.js';
import { indent, isHeadTag, stringLiteral, templateSafe } from './tag-writing.js';

function writeTags(tags: Markup[]): string {
  const lines = tags.map((tag) =>
    tag.element === 'script' ? `{@html ${stringLiteral(toHtml(tag))}}` : templateSafe(tag),
  );
  return tags.every(isHeadTag)
    ? `<svelte:head>\n${indent(lines)}\n</svelte:head>`
    : lines.join('\n');
}

export const sveltekit: Framework = {
  name: 'sveltekit',
  isUsedBy: (project) => dependsOn(project, '@sveltejs/kit'),
  configFile: /^svelte\.config\.\w+$/,
  routeFile: /^src\/routes\/(.*?)\+(page|layout)[^/]*$/,
  staticFolder: () => 'static',
  pitfalls: [
    {
      topics: ['rendering'],
      file: /\/\+(?:page|layout)(?:\.server)?\.[jt]s$/,
      line: { added: /\bssr\s*=\s*false/ },
      reason: 'With `ssr = false`, SvelteKit sends empty HTML, with no title, text or links.',
    },
  ],
  mountPoint: 'svelte',
  starterTexts: ['Welcome to SvelteKit'],
  tagSyntax: () => ({
    write: writeTags,
    templates: {
      title: '<svelte:head>\n  <title>{data.title}</title>\n</svelte:head>',
      description:
        '<svelte:head>\n  <meta name="description" content={data.description} />\n</svelte:head>',
    },
  }),
  build: (project) => nodeBuild(project, 'build'),
};
