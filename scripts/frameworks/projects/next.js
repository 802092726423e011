import { insert, move, replace, write } from '../edits.js';
import { IMAGE, PAGES, ROBOTS, SITE_URL } from '../texts.js';

const page = ({ title, description, text }, path, more = '') => `export const metadata = {
  title: '${title}',
  description: '${description}',
  alternates: {
    canonical: '${path}',
  },
};

export default function Page() {
  return (
    <main>
      <h1>${title}</h1>
      <p>${text}</p>${more}
    </main>
  );
}
`;

const [LAYOUT, HOME, PRICING, POST] = [
  'app/layout.js',
  'app/page.js',
  'app/pricing/page.js',
  'app/blog/[slug]/page.js',
];
const LINKS = `
      <a href="/pricing">Prices</a>
      <a href="/blog/basil">Basil</a>
      <a href="/blog/mint">Mint</a>`;

export default {
  build: ['next', 'build'],
  output: '.next',
  serve: ['next', 'start', '--hostname', '127.0.0.1', '--port'],
  files: {
    'next.config.mjs':
      'const nextConfig = {\n  poweredByHeader: false,\n};\n\nexport default nextConfig;\n',
    'public/robots.txt': ROBOTS(),
    'public/og.png': IMAGE,
    'lib/posts.js': `export const posts = ${JSON.stringify({ basil: PAGES.basil, mint: PAGES.mint }, null, 2)};\n`,
    [LAYOUT]: `export const metadata = {
  metadataBase: new URL('${SITE_URL}'),
  openGraph: {
    siteName: 'Small Gardens',
    images: ['/og.png'],
  },
};

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <a href="/">Home</a>
        </nav>
        {children}
      </body>
    </html>
  );
}
`,
    [HOME]: page(PAGES.home, '/', LINKS),
    [PRICING]: page(PAGES.pricing, '/pricing'),
    'app/blog/[slug]/loading.js':
      'export default function Loading() {\n  return <p>Loading…</p>;\n}\n',
    [POST]: `import { notFound } from 'next/navigation';
import { posts } from '../../../lib/posts';

export const dynamic = 'force-dynamic';

export async function generateMetadata({ params }) {
  const { slug } = await params;
  const post = posts[slug] ?? {};
  return {
    title: post.title,
    description: post.description ?? 'A guide from Small Gardens.',
    alternates: { canonical: \`/blog/\${slug}\` },
  };
}

export default async function Post({ params }) {
  const post = posts[(await params).slug];
  if (!post) notFound();
  const article = { '@context': 'https://schema.org', '@type': 'Article', headline: post.title };
  return (
    <main>
      <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify(article) }} />
      <h1>{post.title}</h1>
      <p>{post.text}</p>
    </main>
  );
}
`,
    'app/sitemap.js': `const paths = ['/', '/pricing', '/blog/basil', '/blog/mint'];

export default function sitemap() {
  return paths.map((path) => ({ url: \`${SITE_URL}\${path}\` }));
}
`,
  },
  unrelated: replace(HOME, 'two working days', 'three working days'),
  harmful: {
    'a streamed route calls notFound()': [
      replace(POST, 'if (!post) notFound();', 'if (!post?.published) notFound();'),
    ],
    'a streamed component throws': [
      replace(POST, '<p>{post.text}</p>', '<p>{post.body.trim()}</p>'),
    ],
    'a description is removed': [
      replace(POST, "    description: post.description ?? 'A guide from Small Gardens.',\n", ''),
    ],
    'a page’s openGraph replaces the layout’s': [
      insert(PRICING, '  alternates: {', "  openGraph: {\n    title: 'Seed boxes',\n  },"),
    ],
    'metadataBase is deleted': [replace(LAYOUT, `  metadataBase: new URL('${SITE_URL}'),\n`, '')],
    'the sitemap is empty': [
      replace(
        'app/sitemap.js',
        `return paths.map((path) => ({ url: \`${SITE_URL}\${path}\` }));`,
        'return [];',
      ),
    ],
    'JSON-LD is not serialised': [replace(POST, 'JSON.stringify(article)', 'article')],
    'the layout gets noindex': [insert(LAYOUT, '  openGraph: {', '  robots: { index: false },')],
    'a page is renamed': [
      move(PRICING, 'app/plans/page.js'),
      replace('app/plans/page.js', "'/pricing'", "'/plans'"),
      replace(HOME, '"/pricing"', '"/plans"'),
      replace('app/sitemap.js', "'/pricing'", "'/plans'"),
    ],
    'a link is mistyped': [replace(HOME, '"/pricing"', '"/pricng"')],
  },
  harmless: {
    'metadata takes longer, and is streamed': [
      insert(
        POST,
        '  const post = posts[slug]',
        '  await new Promise((done) => setTimeout(done, 150));',
      ),
    ],
    'a description is reworded': [replace(PRICING, 'Compare the three', 'Compare our three')],
    'a page is added': [
      write('app/chives/page.js', page(PAGES.chives, '/chives')),
      insert(HOME, '      <a href="/pricing">', '      <a href="/chives">Chives</a>'),
    ],
    'the layout gets a footer': [
      insert(LAYOUT, '      </body>', '        <footer>Packed in Leeds</footer>'),
    ],
  },
};
