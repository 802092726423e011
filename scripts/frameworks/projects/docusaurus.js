import { insert, move, replace, write } from '../edits.js';
import { IMAGE, markdown, PAGES, ROBOTS, SITE_URL } from '../texts.js';

const [CONFIG, HOME, MINT] = ['docusaurus.config.js', 'src/pages/index.md', 'docs/mint.md'];
const page = (content, more) => markdown(content, { heading: true, more });

export default {
  build: ['docusaurus', 'build', '--no-minify'],
  output: 'build',
  files: {
    [CONFIG]: `module.exports = {
  title: 'Small Gardens',
  url: '${SITE_URL}',
  baseUrl: '/',
  trailingSlash: true,
  onBrokenLinks: 'warn',
  presets: [
    [
      'classic',
      {
        blog: false,
        docs: { breadcrumbs: false },
      },
    ],
  ],
  themeConfig: {
    image: 'og.png',
    navbar: {
      title: 'Small Gardens',
      items: [{ to: '/pricing', label: 'Prices' }],
    },
  },
};
`,
    'static/robots.txt': ROBOTS(),
    'static/og.png': IMAGE,
    [HOME]: page(PAGES.home, '- [Basil](/docs/basil)'),
    'src/pages/pricing.md': page(PAGES.pricing),
    'docs/basil.md': page(PAGES.basil),
    [MINT]: page(PAGES.mint),
  },
  unrelated: replace('docs/basil.md', 'in March', 'in early March'),
  harmful: {
    'a page gets a slug': [insert(MINT, 'description:', 'slug: /peppermint')],
    'a page becomes a draft': [insert(MINT, 'description:', 'draft: true')],
    'a page becomes unlisted': [insert(MINT, 'description:', 'unlisted: true')],
    'the site gets noIndex': [insert(CONFIG, '  onBrokenLinks', '  noIndex: true,')],
    'the sitemap is turned off': [
      insert(CONFIG, '        blog: false,', '        sitemap: false,'),
    ],
    'the social image is removed': [replace(CONFIG, "    image: 'og.png',\n", '')],
    'a menu link is mistyped': [replace(CONFIG, "'/pricing'", "'/pricng'")],
    'a page is renamed': [move(MINT, 'docs/herbs/mint.md')],
  },
  harmless: {
    'a page is added': [write('docs/chives.md', page(PAGES.chives))],
    'the sidebar is reordered': [insert(MINT, 'description:', 'sidebar_position: 1')],
    'a menu label changes': [replace(CONFIG, "'Prices'", "'Seed boxes'")],
    'a description is reworded': [replace(MINT, 'every spring', 'each spring')],
  },
};
