import { insert, move, replace, write } from '../edits.js';
import { IMAGE, markdown, PAGES, ROBOTS, SITE_URL } from '../texts.js';

const [CONFIG, HEAD, HOME, MINT] = [
  'hugo.toml',
  'layouts/partials/head.html',
  'content/_index.md',
  'content/blog/mint.md',
];
const DESCRIPTION =
  '<meta name="description" content="{{ .Description | default site.Params.description }}">\n';
const CANONICAL = '<link rel="canonical" href="{{ .Permalink }}">\n';
const HREFLANG =
  '{{ range .AllTranslations }}\n<link rel="alternate" hreflang="{{ .Lang }}" href="{{ .Permalink }}">\n{{ end }}\n';
const LAYOUT = `<!doctype html>
<html lang="{{ .Lang }}">
  <head>
    {{ partial "head.html" . }}
  </head>
  <body>
    <nav><a href="/">Home</a> <a href="/blog/">Guides</a> <a href="/de/">Deutsch</a></nav>
    <main>
      <h1>{{ .Title }}</h1>
      {{ .Content }}
      {{ range .RegularPages }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}
    </main>
  </body>
</html>
`;

export default {
  build: ['hugo'],
  output: 'public',
  files: {
    [CONFIG]: `baseURL = '${SITE_URL}/'
title = 'Small Gardens'
disableKinds = ['taxonomy', 'term', 'rss']

[params]
description = 'Guides and seeds from Small Gardens, for balconies and window boxes.'

[languages.en]
weight = 1
[languages.de]
weight = 2
`,
    'static/robots.txt': ROBOTS(),
    'static/og.png': IMAGE,
    [HEAD]: `<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{ .Title }}</title>
${DESCRIPTION}${CANONICAL}${HREFLANG}<meta property="og:image" content="{{ "og.png" | absURL }}">
`,
    // Hugo's own sitemap repeats the hreflang links, so removing them from the head would be harmless.
    'layouts/_default/sitemap.xml':
      '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">{{ range .Pages }}<url><loc>{{ .Permalink }}</loc></url>{{ end }}</urlset>\n',
    'layouts/_default/single.html': LAYOUT,
    'layouts/_default/list.html': LAYOUT,
    [HOME]: markdown(PAGES.home, { more: 'Read about [basil](/blog/basil/).' }),
    'content/_index.de.md': markdown({
      title: 'Saatgut und Werkzeug für kleine Gärten',
      description:
        'Wir verkaufen Saatgut, Erde und Werkzeug für Balkone, Blumenkästen und sehr kleine Gärten.',
      text: 'Ein Balkon kann Sie den ganzen Sommer ernähren. Wir erproben jede Sorte im Topf, bevor wir sie verkaufen.',
    }),
    'content/pricing.md': markdown(PAGES.pricing),
    'content/blog/basil.md': markdown(PAGES.basil),
    [MINT]: markdown(PAGES.mint),
  },
  unrelated: replace('content/blog/basil.md', 'in March', 'in early March'),
  harmful: {
    'the description is removed': [replace(HEAD, DESCRIPTION, '')],
    'the canonical is removed': [replace(HEAD, CANONICAL, '')],
    'hreflang is removed': [replace(HEAD, HREFLANG, '')],
    'the canonical names the home page': [
      replace(HEAD, 'href="{{ .Permalink }}"', 'href="{{ site.BaseURL }}"'),
    ],
    'the layout loses its head partial': [
      replace('layouts/_default/single.html', '    {{ partial "head.html" . }}\n', ''),
    ],
    'disableKinds drops the sitemap': [replace(CONFIG, "'rss'", "'rss', 'sitemap'")],
    'baseURL names localhost': [replace(CONFIG, SITE_URL, 'http://localhost:1313')],
    'a page becomes a draft': [insert(MINT, 'description:', 'draft: true')],
    'a page gets a slug': [insert(MINT, 'description:', 'slug: peppermint')],
    'a link is mistyped': [replace(HOME, '/blog/basil/', '/blog/bazil/')],
  },
  harmless: {
    'a page becomes a bundle': [move(MINT, 'content/blog/mint/index.md')],
    'a page moves with an alias': [
      insert(MINT, 'description:', "slug: peppermint\naliases: ['/blog/mint/']"),
    ],
    'a page is added': [write('content/blog/chives.md', markdown(PAGES.chives))],
    'a draft is added': [
      write(
        'content/blog/chives.md',
        markdown(PAGES.chives).replace('---\n', '---\ndraft: true\n'),
      ),
    ],
  },
};
