import { along, insert, move, replace, write } from '../edits.js';
import { IMAGE, PAGES, ROBOTS, SITE_URL } from '../texts.js';

const [SEO, LAYOUT, SETTINGS] = [
  'src/lib/Seo.svelte',
  'src/routes/+layout.svelte',
  'src/routes/+layout.js',
];
const [HOME, PRICING] = ['src/routes/+page.svelte', 'src/routes/pricing/+page.svelte'];
const seo = ({ title, description }) =>
  `<Seo\n  title="${title}"\n  description="${description}"\n/>\n`;
const page = (content, up, more = '') => `<script>
  import Seo from '${up}/lib/Seo.svelte';
</script>

${seo(content)}
<h1>${content.title}</h1>
<p>${content.text}</p>
${more}`;
const DESCRIPTION = '  <meta name="description" content={description ?? fallback} />\n';
const CANONICAL = '  <link rel="canonical" href={origin + page.url.pathname} />\n';

export default {
  build: ['vite', 'build'],
  output: 'build',
  files: {
    'vite.config.js': `import adapter from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';

export default {
  plugins: [sveltekit({ adapter: adapter(), prerender: { handleHttpError: 'warn' } })],
};
`,
    'static/robots.txt': ROBOTS(),
    'static/og.png': IMAGE,
    'src/app.html': `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    %sveltekit.head%
  </head>
  <body>
    <div style="display: contents">%sveltekit.body%</div>
  </body>
</html>
`,
    [SEO]: `<script>
  import { page } from '$app/state';

  let { title, description } = $props();
  const origin = '${SITE_URL}';
  const fallback = 'Guides and seeds from Small Gardens, for balconies and window boxes.';
</script>

<svelte:head>
  <title>{title}</title>
${DESCRIPTION}${CANONICAL}  <meta property="og:image" content="{origin}/og.png" />
</svelte:head>
`,
    [SETTINGS]: 'export const prerender = true;\n',
    [LAYOUT]:
      '<script>\n  let { children } = $props();\n</script>\n\n<nav><a href="/">Home</a></nav>\n<main>{@render children()}</main>\n',
    [HOME]: page(
      PAGES.home,
      '..',
      '<a href="/pricing">Prices</a>\n<a href="/blog/basil">Basil</a>\n<a href="/blog/mint">Mint</a>\n',
    ),
    [PRICING]: page(PAGES.pricing, '../..'),
    'src/routes/blog/basil/+page.svelte': page(PAGES.basil, '../../..'),
    'src/routes/blog/mint/+page.svelte': page(PAGES.mint, '../../..'),
    'src/routes/sitemap.xml/+server.js': `export const prerender = true;

const paths = ['/', '/pricing', '/blog/basil', '/blog/mint'];

export function GET() {
  const urls = paths.map((path) => \`<url><loc>${SITE_URL}\${path}</loc></url>\`);
  return new Response(\`<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\${urls.join('')}</urlset>\`);
}
`,
  },
  unrelated: replace('src/routes/blog/basil/+page.svelte', 'in March', 'in early March'),
  harmful: {
    'server rendering is turned off': [
      insert(SETTINGS, 'export const prerender', 'export const ssr = false;'),
    ],
    'server rendering is turned off for one page': [
      write('src/routes/pricing/+page.js', 'export const ssr = false;\n'),
    ],
    'the description is removed with its fallback': [
      along(
        replace(SEO, DESCRIPTION, ''),
        replace(
          SEO,
          "  const fallback = 'Guides and seeds from Small Gardens, for balconies and window boxes.';\n",
          '',
        ),
      ),
    ],
    'the canonical is commented out': [replace(SEO, CANONICAL, `  <!-- ${CANONICAL.trim()} -->\n`)],
    'the canonical names the home page': [
      replace(SEO, '{origin + page.url.pathname}', '"{origin}/"'),
    ],
    'a page loses its Seo component': [replace(PRICING, seo(PAGES.pricing), '')],
    'the viewport is removed': [
      replace(
        'src/app.html',
        '    <meta name="viewport" content="width=device-width, initial-scale=1" />\n',
        '',
      ),
    ],
    'robots.txt blocks the blog': [replace('static/robots.txt', 'Allow: /', 'Disallow: /blog')],
    'a link is mistyped': [replace(HOME, '"/pricing"', '"/pircing"')],
    'a page is renamed': [
      move(PRICING, 'src/routes/plans/+page.svelte'),
      replace(HOME, '"/pricing"', '"/plans"'),
      replace('src/routes/sitemap.xml/+server.js', "'/pricing'", "'/plans'"),
    ],
  },
  harmless: {
    'scripts are turned off': [
      insert(SETTINGS, 'export const prerender', 'export const csr = false;'),
    ],
    'a route moves into a group': [
      move(PRICING, 'src/routes/(shop)/pricing/+page.svelte'),
      replace('src/routes/(shop)/pricing/+page.svelte', '../..', '../../..'),
    ],
    'a page is added': [
      write('src/routes/blog/chives/+page.svelte', page(PAGES.chives, '../../..')),
      insert(HOME, '<a href="/pricing">', '<a href="/blog/chives">Chives</a>'),
    ],
    'a title is reworded': [replace(PRICING, 'cost each month', 'cost every month')],
  },
};
