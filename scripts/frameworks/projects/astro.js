import { along, insert, move, remove, replace, write } from '../edits.js';
import { IMAGE, markdown, PAGES, ROBOTS, SITE_URL } from '../texts.js';

const [CONFIG, HEAD, LAYOUT] = [
  'astro.config.mjs',
  'src/components/Head.astro',
  'src/layouts/Page.astro',
];
const [HOME, PRICING] = ['src/pages/index.md', 'src/pages/pricing.md'];
const page = (content, up, more) =>
  markdown(content, { more }).replace('---\n', `---\nlayout: ${up}/layouts/Page.astro\n`);
const CANONICAL = '<link rel="canonical" href={canonical} />\n';
const JSON_LD = '<script type="application/ld+json" set:html={JSON.stringify(article)} />\n';

export default {
  build: ['astro', 'build'],
  output: 'dist',
  files: {
    [CONFIG]: `import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';

export default defineConfig({
  site: '${SITE_URL}',
  integrations: [sitemap()],
});
`,
    'public/robots.txt': ROBOTS('sitemap-index.xml'),
    'public/og.png': IMAGE,
    [HEAD]: `---
const { title, description } = Astro.props;
const canonical = new URL(Astro.url.pathname, Astro.site);
const article = { '@context': 'https://schema.org', '@type': 'Article', headline: title };
---

<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>{title}</title>
<meta name="description" content={description} />
${CANONICAL}<meta property="og:image" content={new URL('/og.png', Astro.site)} />
${JSON_LD}<meta name="generator" content={Astro.generator} />
`,
    [LAYOUT]: `---
import Head from '../components/Head.astro';
const { frontmatter } = Astro.props;
---

<!doctype html>
<html lang="en">
  <head>
    <Head title={frontmatter.title} description={frontmatter.description} />
  </head>
  <body>
    <nav><a href="/">Home</a></nav>
    <main>
      <h1>{frontmatter.title}</h1>
      <slot />
    </main>
  </body>
</html>
`,
    [HOME]: page(
      PAGES.home,
      '..',
      '- [Prices](/pricing/)\n- [Basil](/blog/basil/)\n- [Mint](/blog/mint/)',
    ),
    [PRICING]: page(PAGES.pricing, '..'),
    'src/pages/blog/basil.md': page(PAGES.basil, '../..'),
    'src/pages/blog/mint.md': page(PAGES.mint, '../..'),
  },
  unrelated: replace('src/pages/blog/basil.md', 'in March', 'in early March'),
  harmful: {
    'the canonical is removed with its variable': [
      along(
        replace(HEAD, CANONICAL, ''),
        replace(HEAD, 'const canonical = new URL(Astro.url.pathname, Astro.site);\n', ''),
      ),
    ],
    'the canonical names the home page': [replace(HEAD, 'Astro.url.pathname', "'/'")],
    'JSON-LD is removed': [replace(HEAD, JSON_LD, '')],
    'JSON-LD is not serialised': [replace(HEAD, 'JSON.stringify(article)', 'article')],
    'the sitemap filter drops every page': [
      replace(CONFIG, 'sitemap()', "sitemap({ filter: (page) => page.endsWith('.html') })"),
    ],
    'site names staging': [replace(CONFIG, SITE_URL, 'http://localhost:4321')],
    'the layout stops passing the description': [
      replace(LAYOUT, ' description={frontmatter.description}', ''),
    ],
    'a page is renamed': [
      move(PRICING, 'src/pages/plans.md'),
      replace(HOME, '/pricing/', '/plans/'),
    ],
    'a page is deleted': [remove('src/pages/blog/mint.md')],
    'a link is mistyped': [replace(HOME, '/blog/basil/', '/blog/basl/')],
  },
  harmless: {
    'tags are reordered': [replace(HEAD, CANONICAL, ''), insert(HEAD, '<title>', CANONICAL.trim())],
    'a title is reworded': [replace(PRICING, 'cost each month', 'cost every month')],
    'a page is added': [
      write('src/pages/blog/chives.md', page(PAGES.chives, '../..')),
      insert(HOME, '- [Mint]', '- [Chives](/blog/chives/)'),
    ],
    'a page moves with a redirect': [
      move(PRICING, 'src/pages/plans.md'),
      replace(HOME, '/pricing/', '/plans/'),
      insert(CONFIG, '  integrations', "  redirects: { '/pricing': '/plans/' },"),
    ],
  },
};
