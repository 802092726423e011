import { insert, move, replace, write } from '../edits.js';
import { IMAGE, markdown, PAGES, ROBOTS, SITE_URL } from '../texts.js';

const [CONFIG, HOME, PRICING] = ['docs/.vitepress/config.mts', 'docs/index.md', 'docs/pricing.md'];
const page = (content, more) => markdown(content, { heading: true, more });
const SITEMAP = `  sitemap: {\n    hostname: '${SITE_URL}',\n  },\n`;
const CANONICAL = `  transformHead({ pageData }) {
    const path = pageData.relativePath.replace(/index\\.md$/, '').replace(/\\.md$/, '.html');
    return [['link', { rel: 'canonical', href: \`${SITE_URL}/\${path}\` }]];
  },
`;
const OG_IMAGE = `    ['meta', { property: 'og:image', content: '${SITE_URL}/og.png' }],\n`;

export default {
  build: ['vitepress', 'build', 'docs'],
  output: 'docs/.vitepress/dist',
  files: {
    [CONFIG]: `import { defineConfig } from 'vitepress';

export default defineConfig({
  lang: 'en',
  title: 'Small Gardens',
${SITEMAP}  head: [
${OG_IMAGE}    ['meta', { name: 'theme-color', content: '#2f6f3e' }],
  ],
${CANONICAL}  themeConfig: {
    nav: [{ text: 'Prices', link: '/pricing' }],
  },
});
`,
    'docs/public/robots.txt': ROBOTS(),
    'docs/public/og.png': IMAGE,
    [HOME]: page(PAGES.home, '- [Basil](/guide/basil)\n- [Mint](/guide/mint)'),
    [PRICING]: page(PAGES.pricing),
    'docs/guide/basil.md': page(PAGES.basil),
    'docs/guide/mint.md': page(PAGES.mint),
  },
  unrelated: replace('docs/guide/basil.md', 'in March', 'in early March'),
  harmful: {
    'the sitemap setting is removed': [replace(CONFIG, SITEMAP, '')],
    'the sitemap names localhost': [
      replace(CONFIG, `hostname: '${SITE_URL}'`, "hostname: 'http://localhost:5173'"),
    ],
    'the canonical hook is removed': [replace(CONFIG, CANONICAL, '')],
    'the social image is removed': [replace(CONFIG, OG_IMAGE, '')],
    'every page gets noindex': [
      insert(
        CONFIG,
        "    ['meta', { name: 'theme",
        "    ['meta', { name: 'robots', content: 'noindex' }],",
      ),
    ],
    'a page is excluded': [insert(CONFIG, '  themeConfig', "  srcExclude: ['**/pricing.md'],")],
    'a description is removed': [
      replace(PRICING, `description: ${PAGES.pricing.description}\n`, ''),
    ],
    'a menu link is mistyped': [replace(CONFIG, "'/pricing'", "'/pricng'")],
    'a page is renamed': [
      move('docs/guide/mint.md', 'docs/guide/peppermint.md'),
      replace(HOME, '/guide/mint', '/guide/peppermint'),
    ],
  },
  harmless: {
    'the theme colour changes': [replace(CONFIG, '#2f6f3e', '#3a7d44')],
    'the menu gets a link': [
      replace(CONFIG, "'/pricing' }", "'/pricing' }, { text: 'Basil', link: '/guide/basil' }"),
    ],
    'a page is added': [
      write('docs/guide/chives.md', page(PAGES.chives)),
      insert(HOME, '- [Mint]', '- [Chives](/guide/chives)'),
    ],
    'a description is reworded': [replace(PRICING, 'Compare the three', 'Compare our three')],
  },
};
