// Serves a site with the given number of pages. Each page has its own title, description and 320
// words. It also has 40 links: 20 that are on every page, and 20 to random pages.

import { createServer } from 'node:http';

const [pages, latencyMs] = process.argv.slice(2).map(Number);
const ORIGIN = 'https://www.example.com';
const PER_SITEMAP = 10_000;
const SYLLABLES = 'ka lo mi ren tus ba dor el vin sa pe gor lin to mu ash'.split(' ');
const VOCABULARY = Array.from({ length: 4096 }, (_, n) =>
  [n & 15, (n >> 4) & 15, n >> 8].map((at) => SYLLABLES[at]).join(''),
);

function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39) | 0;
    return (state >>> 8) % below;
  };
}

const words = (random, count) =>
  Array.from({ length: count }, () => VOCABULARY[random(4096)]).join(' ');
const names = Array.from({ length: pages }, (_, index) => words(randomFrom(-index - 2), 4));
const paths = names.map((name, index) =>
  index === 0 ? '/' : `/section-${index % 20}/${name.split(' ', 2).join('-')}-${index}`,
);
const link = (index) => `<li><a href="${paths[index]}">${names[index]}</a></li>`;
const navigation = Array.from({ length: 20 }, (_, index) => link(index)).join('');

function page(index) {
  const random = randomFrom(index);
  const [title, description, url] = [
    `${names[index]} | Example`,
    words(random, 14),
    ORIGIN + paths[index],
  ];
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="description" content="${description}">
<link rel="canonical" href="${url}"><link rel="icon" href="/favicon.ico"><link rel="stylesheet" href="/site.css">
</head><body><nav><ul>${navigation}</ul></nav><main><h1>${names[index]}</h1>
${Array.from({ length: 4 }, () => `<p>${words(random, 80)}.</p>`).join('\n')}
<h2>Read on</h2><ul>${Array.from({ length: 20 }, () => link(random(pages))).join('')}</ul></main></body></html>`;
}

function answer(path) {
  const index = path === '/' ? 0 : Number(/\d+$/.exec(path)?.[0]);
  if (paths[index] === path) return ['text/html; charset=utf-8', page(index)];
  if (path === '/robots.txt') {
    const parts = Array.from(
      { length: Math.ceil(pages / PER_SITEMAP) },
      (_, part) => `Sitemap: ${ORIGIN}/sitemap-${part}.xml`,
    );
    return ['text/plain', `User-agent: *\nAllow: /\n${parts.join('\n')}\n`];
  }
  const from = Number(/^\/sitemap-(\d+)\.xml$/.exec(path)?.[1]) * PER_SITEMAP;
  if (from < pages) {
    const entries = paths
      .slice(from, from + PER_SITEMAP)
      .map((each) => `<url><loc>${ORIGIN}${each}</loc></url>`);
    return [
      'application/xml',
      `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries.join('\n')}</urlset>`,
    ];
  }
  return { '/site.css': ['text/css', ''], '/favicon.ico': ['image/x-icon', ''] }[path];
}

const server = createServer((request, response) => {
  const send = ([type, body] = []) =>
    (type ? response.writeHead(200, { 'content-type': type }) : response.writeHead(404)).end(body);
  if (latencyMs > 0) setTimeout(send, latencyMs, answer(request.url));
  else send(answer(request.url));
});
server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}/`));
process.on('disconnect', () => process.exit());
