// The faults that the benchmark adds, one per page. Each must cause an error on its page.

const TITLE = /<title\b[^>]*>([^]*?)<\/title>/i;
const H1 = /<h1\b[^]*?<\/h1>/gi;
// A quoted value may contain a `>`.
const ATTRIBUTES = `(?:[^>"]|"[^"]*")*`;
const tag = (name, attribute, value) =>
  new RegExp(
    `<${name}\\b${ATTRIBUTES}\\b${attribute}=(?:"${value}"|'${value}'|${value}\\b)${ATTRIBUTES}>`,
    'gi',
  );
const DESCRIPTION = tag('meta', 'name', 'description');
const CANONICAL = tag('link', 'rel', 'canonical');
const VIEWPORT = tag('meta', 'name', 'viewport');
const JSON_LD = /(<script\b[^>]*application\/ld\+json[^>]*>)\s*[[{]/i;
const LOGIN =
  '<!doctype html><title>Sign in</title><meta name="robots" content="noindex"><form><input type="password" name="password"></form>';

const attributeOf = (text = '', name) =>
  new RegExp(`\\b${name}=(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i')
    .exec(text)
    ?.slice(1)
    .find(Boolean);
export const canonicalOf = (html) => attributeOf(html.match(CANONICAL)?.[0], 'href');
const descriptionOf = (html) => attributeOf(html.match(DESCRIPTION)?.[0], 'content')?.trim();
const titleOf = (html) => TITLE.exec(html)?.[1].trim();
const textOf = (html) => html.replace(/<(script|style)\b[^]*?<\/\1>|<[^>]*>/gi, ' ');
const mainOf = (html) => /<main\b[^]*<\/main>/i.exec(html)?.[0] ?? '';

// Latin-1 keeps every byte as it is, whatever the page's encoding.
const edit = (change) => (response, site) => ({
  ...response,
  body: Buffer.from(change(response.body.toString('latin1'), site), 'latin1'),
});
const addToHead = (html, markup) => html.replace(TITLE, (title) => markup + title);
const inHead = (markupFor) => edit((html, site) => addToHead(html, markupFor(site)));
const without = (pattern) => edit((html) => html.replace(pattern, ''));
const canonicalTo = (urlFor) =>
  edit((html, site) =>
    addToHead(html.replace(CANONICAL, ''), `<link rel="canonical" href="${urlFor(site)}">`),
  );
const status = (code) => (response) => ({ ...response, status: code });
const redirect = (code, locationFor) => (_, site) => ({
  status: code,
  headers: { location: locationFor(site) },
});
const page = (title, text) => (response) => ({
  ...response,
  body: `<!doctype html><title>${title}</title><h1>${title}</h1><p>${text}</p>`,
});
/** Whether no other page has this page's value, and the home page has a different value. */
const hasOwn = (valueOf) => (html, site) =>
  valueOf(html) && valueOf(site.home) && site.pagesWith(valueOf, valueOf(html)) === 1;

/**
 * `change` returns the page's new response. `fits` says whether the fault can be applied to a page:
 * for example, only a page with a description can lose it.
 * `site` contains `base`, `root` (the production URL), `home` (the home page's HTML) and the page's
 * `path`.
 */
export const FAULTS = {
  'page removed': { change: () => null },
  'page answers 500': { change: status(500) },
  'page answers 401': { change: status(401) },
  'page served as a download': { change: (old) => ({ ...old, type: 'binary/octet-stream' }) },
  'error page with 200': { change: page('Page not found', 'Sorry.') },
  'maintenance notice': { change: page('Down for maintenance', 'Please come back later.') },
  'noindex tag': { change: inHead(() => '<meta name="robots" content="noindex">') },
  'noindex header': { change: (old) => ({ ...old, headers: { 'x-robots-tag': 'noindex' } }) },
  'blocked by robots.txt': { change: (old) => old, blocks: true },
  'redirect to the home page': { change: redirect(301, ({ base }) => base) },
  'redirect to a login': {
    change: redirect(307, ({ base }) => `${base}planted/login`),
    adds: { '/planted/login': { status: 200, type: 'text/html', body: LOGIN } },
  },
  'redirect to a missing page': { change: redirect(301, ({ base }) => `${base}planted/nothing`) },
  'redirect loop': { change: redirect(301, ({ base, path }) => base + path.slice(1)) },
  'temporary redirect to another site': { change: redirect(302, () => 'https://other.invalid/') },
  'canonical to the home page': { change: canonicalTo(({ root }) => root) },
  'canonical to another site': { change: canonicalTo(() => 'https://other.invalid/page') },
  'canonical to localhost': { change: canonicalTo(() => 'http://localhost:1/page') },
  'canonical removed': {
    change: without(CANONICAL),
    fits: (html) => /^http/.test(canonicalOf(html)),
  },
  'title removed': { change: without(TITLE) },
  'title replaced by the default': {
    change: edit((html, { home }) => html.replace(TITLE, () => TITLE.exec(home)[0])),
    fits: hasOwn(titleOf),
  },
  'description removed': { change: without(DESCRIPTION), fits: descriptionOf },
  'description replaced by the default': {
    change: edit((html, { home }) => html.replace(DESCRIPTION, () => home.match(DESCRIPTION)[0])),
    fits: hasOwn(descriptionOf),
  },
  'h1 removed': { change: without(H1), fits: (html) => textOf(html.match(H1)?.[0] ?? '').trim() },
  'viewport removed': { change: without(VIEWPORT), fits: (html) => html.match(VIEWPORT) },
  'nofollow tag': { change: inHead(() => '<meta name="robots" content="nofollow">') },
  'main content emptied': {
    change: edit((html) => html.replace(mainOf(html), () => '<main></main>')),
    fits: (html) => textOf(mainOf(html)).split(/\s+/).length > 300,
  },
  'JSON-LD broken': {
    change: edit((html) => html.replace(JSON_LD, '$1')),
    fits: (html) => JSON_LD.test(html),
  },
  'new broken link': {
    change: edit((html, { base }) =>
      html.replace(/<\/body>|$/i, (end) => `<a href="${base}planted/pricng">Prices</a>${end}`),
    ),
  },
  'new missing script': {
    change: inHead(({ base }) => `<script defer src="${base}planted/app.js"></script>`),
  },
  'new script that browsers refuse': {
    change: inHead(({ base }) => `<script type="module" src="${base}planted/module.js"></script>`),
    adds: { '/planted/module.js': { status: 200, type: 'text/plain', body: '' } },
  },
};

/**
 * Whether a page is meant for search engines. This does not use crawlgate's code, so a bug in
 * crawlgate cannot affect the result.
 */
export function isMeantForSearch(html, path) {
  const stem = (url) => decodeURI(url).replace(/(?:\/index)?\.html$|\/$/, '');
  const canonical = canonicalOf(html) ?? '';
  const isOriginal = !/^https?:/.test(canonical) || stem(canonical).endsWith(stem(path));
  const isHidden = /<meta\b[^>]*(?:noindex|http-equiv=["']?refresh)/i.test(html);
  return isOriginal && !isHidden && !!titleOf(html) && !/404|not found/i.test(titleOf(html));
}

/** Changes the server's responses. `plan` lists `{ fault, file, path }`. */
export function plant(plan, { edits }, site) {
  edits.clear();
  const blocked = [];
  for (const { fault, file, path } of plan) {
    const { change, adds = {}, blocks } = FAULTS[fault];
    edits.set(file, (response) => change(response, { ...site, path }));
    for (const [name, response] of Object.entries(adds)) edits.set(name, () => response);
    if (blocks) blocked.push(`Disallow: ${site.base}${path.slice(1)}$\n`);
  }
  if (blocked.length === 0) return;
  edits.set('/robots.txt', (old) => ({
    status: 200,
    type: 'text/plain',
    body: `${old?.body ?? ''}\nUser-agent: *\n${blocked.join('')}`,
  }));
}
