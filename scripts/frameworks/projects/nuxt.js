import { along, insert, move, replace, write } from '../edits.js';
import { IMAGE, PAGES, SITE_URL } from '../texts.js';

const [CONFIG, APP, HOME, PRICING] = [
  'nuxt.config.ts',
  'app/app.vue',
  'app/pages/index.vue',
  'app/pages/pricing.vue',
];
const page = ({ title, description, text }, more = '') => `<script setup>
useSeoMeta({
  title: '${title}',
  description: '${description}',
});
</script>

<template>
  <main>
    <h1>${title}</h1>
    <p>${text}</p>${more}
  </main>
</template>
`;
const CANONICAL = `  link: [{ rel: 'canonical', href: () => \`${SITE_URL}\${route.path}\` }],\n`;

export default {
  build: ['nuxt', 'generate'],
  output: '.output/public',
  files: {
    [CONFIG]: `export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  nitro: { prerender: { failOnError: false } },
});
`,
    'public/robots.txt': 'User-agent: *\nAllow: /\n',
    'public/og.png': IMAGE,
    [APP]: `<script setup>
const route = useRoute();
useHead({
  htmlAttrs: { lang: 'en' },
${CANONICAL}});
useSeoMeta({ ogImage: '${SITE_URL}/og.png' });
</script>

<template>
  <nav><NuxtLink to="/">Home</NuxtLink></nav>
  <NuxtPage />
</template>
`,
    [HOME]: page(
      PAGES.home,
      '\n    <NuxtLink to="/pricing">Prices</NuxtLink>\n    <NuxtLink to="/blog/basil">Basil</NuxtLink>',
    ),
    [PRICING]: page(PAGES.pricing),
    'app/pages/blog/basil.vue': page(PAGES.basil),
  },
  unrelated: replace('app/pages/blog/basil.vue', 'in March', 'in early March'),
  harmful: {
    'server rendering is turned off': [insert(CONFIG, '  nitro', '  ssr: false,')],
    'a route rule turns it off for one page': [
      insert(CONFIG, '  nitro', "  routeRules: {\n    '/pricing': { ssr: false },\n  },"),
    ],
    'pages are wrapped in ClientOnly': [
      replace(APP, '  <NuxtPage />', '  <ClientOnly>\n    <NuxtPage />\n  </ClientOnly>'),
    ],
    'a description is removed': [
      replace(PRICING, `  description: '${PAGES.pricing.description}',\n`, ''),
    ],
    'the canonical is removed with its variable': [
      along(replace(APP, CANONICAL, ''), replace(APP, 'const route = useRoute();\n', '')),
    ],
    'a page gets noindex': [insert(PRICING, '  title:', "  robots: 'noindex',")],
    'a link is mistyped': [replace(HOME, '"/pricing"', '"/pricng"')],
    'a page is renamed': [
      move(PRICING, 'app/pages/plans.vue'),
      replace(HOME, '"/pricing"', '"/plans"'),
    ],
  },
  harmless: {
    'a page moves into a folder': [move(PRICING, 'app/pages/pricing/index.vue')],
    'a page is added': [
      write('app/pages/blog/chives.vue', page(PAGES.chives)),
      insert(
        HOME,
        '    <NuxtLink to="/pricing">',
        '    <NuxtLink to="/blog/chives">Chives</NuxtLink>',
      ),
    ],
    'a description is reworded': [replace(PRICING, 'Compare the three', 'Compare our three')],
    'the app gets a footer': [insert(APP, '</template>', '  <footer>Packed in Leeds</footer>')],
  },
};
