import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FAULTS, plant } from '../../scripts/bench/recall/faults.js';
import { fileFor, HOSTS, serveStatic } from '../../scripts/bench/recall/static-host.js';
import { audit, type Report } from '../../src/index.js';
import { prose } from '../../src/testing/example-site.js';
import { tempFolder } from '../support/folder.js';

/** The URL that a site uses for a page in links and canonicals, and the page's file. */
const STYLES = {
  slash: { url: (name: string) => `${name}/`, file: (name: string) => `${name}/index.html` },
  'no slash': { url: (name: string) => name, file: (name: string) => `${name}.html` },
  'no slash, which the host redirects': {
    url: (name: string) => name,
    file: (name: string) => `${name}/index.html`,
  },
  '.html': { url: (name: string) => `${name}.html`, file: (name: string) => `${name}.html` },
};

const sites = fc.record({
  style: fc.constantFrom(...Object.values(STYLES)),
  host: fc.constantFrom(...Object.keys(HOSTS)),
  base: fc.constantFrom('/', '/project/'),
  languages: fc.constantFrom([''], ['', '/de'], ['/en', '/fr']),
  hasCanonicals: fc.boolean(),
  hasSitemap: fc.boolean(),
  names: fc.shuffledSubarray(['/about', '/shop', '/docs/a', '/docs/b', '/blog/x', '/blog/y'], {
    minLength: 4,
  }),
});
type Shape = typeof sites extends fc.Arbitrary<infer Value> ? Value : never;

const namesOf = ({ languages, names }: Shape) =>
  languages.flatMap((language) => names.map((name) => language + name));

function build(shape: Shape, { names = namesOf(shape), wording = '', hash = '1a2b3c4d' } = {}) {
  const { style, base } = shape;
  const root = `https://example.com${base}`;
  const urlOf = (name: string) => (name ? style.url(name).slice(1) : '');
  const menu = ['', ...names].map((name) => `<a href="${base}${urlOf(name)}">Go to ${name}</a>`);
  const html = (name: string) =>
    `<!doctype html><html lang="${/^\/(de|fr)\//.exec(name)?.[1] ?? 'en'}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><title>Page ${name}${wording} | Acme</title>
<meta name="description" content="All about ${name || 'Acme'}${wording}.">
${shape.hasCanonicals ? `<link rel="canonical" href="${root}${urlOf(name)}">` : ''}
<script type="application/ld+json">{"@context":"https://schema.org","@type":"WebPage"}</script>
<script type="module" src="${base}app.${hash}.js"></script></head><body><nav>${menu.join('')}</nav>
<main><h1>Heading ${name}</h1><p>${prose(name)}${wording}</p></main></body></html>`;
  const entries = ['', ...names].map((name) => `<url><loc>${root}${urlOf(name)}</loc></url>`);
  return {
    '/index.html': html(''),
    [`/app.${hash}.js`]: '',
    ...(shape.hasSitemap && { '/sitemap.xml': `<urlset>${entries.join('')}</urlset>` }),
    ...Object.fromEntries(names.map((name) => [style.file(name), html(name)])),
  };
}

/** Serves the site and stores its audit. `compare` audits it again after a change. */
async function open(shape: Shape) {
  const files = new Map<string, () => Buffer>();
  const deploy = (built: Record<string, string>) => {
    files.clear();
    for (const [name, text] of Object.entries(built)) files.set(name, () => Buffer.from(text));
  };
  deploy(build(shape));
  const server = await serveStatic(files, shape.host, shape.base);
  const options = { url: server.url, retries: 0, siteUrl: `https://example.com${shape.base}` };
  const baseline = tempFolder();
  await audit({ ...options, out: baseline });
  const compare = () => audit({ ...options, baseline }).finally(server.close);
  return { files, deploy, server, compare };
}

const newErrors = ({ findings }: Report) =>
  findings.filter(({ state, severity }) => state === 'new' && severity === 'error');

function expectLedgerToAddUp(report: Report, shape: Shape) {
  const { baseline, added, ...states } = report.coverage;
  expect(baseline).toBe(namesOf(shape).length + 1);
  expect(Object.values(states).reduce((sum, pages) => sum + pages)).toBe(baseline);
  const lost = report.pages.filter(({ state }) => state === 'lost').map(({ path }) => path);
  expect(lost).toHaveLength(states.lost);
  expect(newErrors(report).map(({ path }) => path)).toEqual(expect.arrayContaining(lost));
}

test.each(Object.keys(FAULTS))('%s gives an error on its page', async (fault) => {
  const fitting = sites.filter((shape) => shape.hasCanonicals || fault !== 'canonical removed');
  await fc.assert(
    fc.asyncProperty(fitting, fc.nat(), async (shape, pick) => {
      const { files, server, compare } = await open(shape);
      const names = namesOf(shape);
      const file = shape.style.file(names[pick % names.length]);
      const path = file.endsWith('/index.html')
        ? file.slice(0, -10)
        : shape.style.url(names[pick % names.length]);
      const home = String(files.get('/index.html')!());
      plant([{ fault, file, path }], server, {
        base: shape.base,
        root: `https://example.com${shape.base}`,
        home,
      });

      const report = await compare();
      expectLedgerToAddUp(report, shape);
      expect(newErrors(report).map((finding) => finding.path)).toContain(path);
      expect([report.verdict, fileFor(path, files)]).toEqual(['fail', file]);
      expect(report.coverage.kept).toBeGreaterThanOrEqual(names.length);
    }),
    { seed: Object.keys(FAULTS).indexOf(fault), numRuns: Number(process.env.RUNS ?? 4) },
  );
});

test('harmless edits pass', async () => {
  const edits = fc.record({
    adds: fc.boolean(),
    rewords: fc.boolean(),
    first: fc.constantFrom('stays', 'moves', 'is retired'),
  });
  await fc.assert(
    fc.asyncProperty(sites, edits, async (shape, { adds, rewords, first }) => {
      const { deploy, server, compare } = await open(shape);
      const [old, ...rest] = namesOf(shape);
      const now = { stays: [old], moves: [`${old}-renamed`], 'is retired': [] }[first];
      const names = [...now, ...rest, ...(adds ? ['/blog/fresh'] : [])];
      deploy(build(shape, { names, wording: rewords ? ' and more' : '', hash: '9f8e7d6c' }));
      const location = shape.base + shape.style.url(`${old}-renamed`).slice(1);
      const response = first === 'moves' ? { status: 301, headers: { location } } : { status: 410 };
      for (const path of first === 'stays' ? [] : [old, `${old}/`, `${old}.html`])
        server.edits.set(path, () => response);

      const report = await compare();
      expectLedgerToAddUp(report, shape);
      expect([report.verdict, newErrors(report)]).toEqual(['pass', []]);
      expect(report.coverage).toMatchObject({
        moved: Number(first === 'moves'),
        retired: Number(first === 'is retired'),
        added: Number(adds),
      });
    }),
    { seed: 1, numRuns: 10 * Number(process.env.RUNS ?? 4) },
  );
});
