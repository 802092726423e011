import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../../src/report/markdown.js';
import { renderText } from '../../src/report/text.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { manyPages } from '../support/site.js';
import { cause, failing, hostileText, report, reportSaying } from './fixtures.js';

function rendered(markdown: string) {
  const options = { extensions: [gfm()], htmlExtensions: [gfmHtml()], allowDangerousHtml: true };
  return parseDocument(micromark(markdown, options));
}

test('a clean run is two lines, even with existing findings', () => {
  const clean = report({
    causes: [cause({ state: 'existing' })],
    notes: ['The host adds noindex.'],
  });
  expect(renderMarkdown(clean, { reportUrl: 'https://a.example/run (1)' })).toBe(
    '### ✅ crawlgate: no regressions · score 91 (A)\n' +
      '530 pages in 2.1 s · compared with `main` at `a1b2c3d` · 1 already there · 1 note · ' +
      '[full report](https://a.example/run%20%281%29)\n',
  );
});

test('a failure starts with the verdict and one row per cause', () => {
  const removed = cause({
    title: '`/pricing` now returns 404',
    pageCount: 1,
    pattern: '/pricing',
    consequences: [
      { rule: 'link-broken', pageCount: 38 },
      { rule: 'sitemap-url-broken', pageCount: 1 },
    ],
    fix: { text: 'Redirect it.', source: { file: 'vercel.json', line: 4 } },
  });
  const markdown = renderMarkdown(failing({ causes: [cause(), removed] }));
  expect(markdown.split('\n').slice(0, 6)).toEqual([
    '### ❌ crawlgate: 2 regressions · score 91 → 84',
    '',
    '| | Regression | Where | Fix |',
    '| - | - | - | - |',
    '| 🔴 | Meta description was removed | 212 pages, `/blog/**` | Restore the `<meta>` tag. |',
    '| 🔴 | `/pricing` now returns 404 | `/pricing`, linked from 38 pages, listed in the sitemap | Redirect it. (`vercel.json:4`) |',
  ]);
  expect(markdown).toContain('```html\n<meta name="description" content="A">\n```');
  expect(markdown).toContain('`/blog/a`, `/blog/b` and 210 more');
});

test('says so when nothing was compared, and shows what was found', () => {
  const markdown = renderMarkdown(
    report({ baseline: null, causes: [cause({ state: 'existing' })] }),
  );
  expect(markdown).toContain('no baseline, so nothing was compared');
  expect(markdown).toContain('<summary>Findings (1)</summary>');
  expect(markdown).not.toContain('no regressions');
});

test('a partial run does not look like a clean one', () => {
  const stats = { ...report().stats, partial: true };
  expect(renderMarkdown(report({ stats }))).toMatch(/^### ⚠️ crawlgate: passed on a partial audit/);
});

test('fits any limit, cuts at whole sections and says what it left out', () => {
  const causes = Array.from({ length: 80 }, (_, index) => cause({ title: `Fault ${index}` }));
  const large = { ...reportSaying('text '.repeat(50)), causes };
  for (const limit of [0, 10, 100, 700, 1000, 3000, 6000, 9000, 65_536]) {
    const markdown = renderMarkdown(large, { limit });
    expect(markdown.length).toBeLessThanOrEqual(limit);
    expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length);
    if (limit < 700) continue;
    const rows = markdown.match(/^\| 🔴/gm)?.length ?? 0;
    expect(markdown).toContain(`Left out to fit, and in the full report: ${80 - rows} regressions`);
    for (const title of ['Suggested fixes (80)', 'Fixed (1)', 'Changed (1)', 'Notes (1)']) {
      expect(markdown).toContain(title);
    }
  }
});

test('page text adds no element, mention or reference', () => {
  const structure = (text: string) => {
    const document = rendered(renderMarkdown(reportSaying(text)));
    DomUtils.getElementsByTagName('code', document).forEach(DomUtils.removeElement);
    const tags = DomUtils.findAll(() => true, document.children).map(({ name }) => name);
    return { tags, prose: DomUtils.textContent(document) };
  };
  const expected = structure('plain').tags;
  const visible = hostileText.filter((text) => /[^\s`]/.test(text));
  fc.assert(
    fc.property(visible, (text) => {
      const { tags, prose } = structure(text);
      expect(tags).toEqual(expected);
      expect(prose).not.toMatch(/@|[#!]\d|GH-\d|:\/\//);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('page text reads as it was written', () => {
  const title = 'A | B *c* <b> & `d` @e $5 [f]';
  const changes = [{ path: '/', field: 'title', before: null, after: title }];
  const cells = DomUtils.getElementsByTagName('td', rendered(renderMarkdown(report({ changes }))));
  expect(cells.map(DomUtils.textContent)).toEqual(['/', 'title added', '(none)', title]);
});

test('a template problem is one row in each list, and is not counted twice', async () => {
  const [healthy, broken] = [manyPages(30), manyPages(30, { description: null })];
  const failed = await auditExample({ before: healthy, site: broken });
  const markdown = renderMarkdown(failed);
  expect(markdown).toContain(
    '| 30 pages, `/blog/**` | description removed, as on `/blog/post-0` |',
  );
  expect(markdown.match(/^\| .*\/blog/gm)).toHaveLength(3);
  expect(failed.reasons).toEqual(['The audit found 30 new errors.']);
  expect(markdown + renderText(failed)).not.toContain('30 new errors');

  const fixed = await auditExample({ before: broken, site: healthy });
  expect(renderMarkdown(fixed)).toMatch(
    /Fixed \(30\).*\n\n.*\n.*\n\| 30 pages, `\/blog\/\*\*` .*\n\n/,
  );
  expect(renderText(fixed)).toMatch(/Fixed \(30\)\n {2}- 30 pages, \/blog\/\*\*: .*\n\n/);
});

test('a threshold that failed is stated beside the table', () => {
  const reasons = [...failing().reasons, 'The score 84 is below `min-score` (90).'];
  expect(renderMarkdown(failing({ reasons }))).toContain('\n\n- The score 84 is below');
});

test('one edit to many titles is one row, and a different edit gets its own row', () => {
  const retitle = (path: string, before: string, after: string) => ({
    path,
    field: 'title',
    before,
    after,
  });
  const changes = [
    retitle('/a', 'Prices | Old', 'Plans | Old'),
    ...['/b/1', '/b/2', '/b/3', '/b/4', '/c'].map((path, index) =>
      retitle(path, `Post ${index} | Old`, `Post ${index} | New`),
    ),
  ];
  const cells = DomUtils.getElementsByTagName('td', rendered(renderMarkdown(report({ changes }))));
  expect(cells.map(DomUtils.textContent)).toEqual([
    ...['5 pages, mostly /b/**', 'title, as on /b/1', 'Post 0 | Old', 'Post 0 | New'],
    ...['/a', 'title', 'Prices | Old', 'Plans | Old'],
  ]);
});

test('an accepted regression is shown with its reason, until the baseline has it too', async () => {
  const site = { '/a': { description: null } };
  const accept = [{ rule: 'description-missing', reason: 'A landing page' }];
  const introduced = await auditExample({ before: { '/a': {} }, site }, { accept });
  const [unfolded] = renderMarkdown(introduced).split('<details>');
  expect(unfolded).toMatch(/passed with 1 accepted regression[^]*`\/a` \| A landing page \|/);
  expect(renderText(introduced)).toContain('Accepted: A landing page');

  const later = renderMarkdown(await auditExample({ before: site, site }, { accept }));
  expect(later.trimEnd().split('\n')).toEqual([
    expect.stringContaining('no regressions'),
    expect.stringContaining('already there'),
  ]);
});
