import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { renderHtml } from '../../src/report/html/document.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { launchBrowser } from '../support/browser.js';
import { projectRoot, runCli } from '../support/bundle.js';
import { tempFolder } from '../support/folder.js';
import { serve } from '../support/site.js';
import { failing, reportSaying } from './fixtures.js';

let browser: Browser;
let example: string;

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

/** The example site's report, as the bundle writes it. */
async function exampleReport() {
  const [after, before] = ['after', 'before'].map((side) => join(projectRoot, 'examples', side));
  return (example ??= (await runCli(['audit', after, '--baseline', before, '--format', 'html']))
    .stdout);
}

/**
 * `events` collects each request, error and console message, including Content Security Policy
 * violations.
 */
async function open(html: string) {
  const file = join(tempFolder(), 'report.html');
  writeFileSync(file, html);
  const url = pathToFileURL(file).href;
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const events: unknown[] = [];
  page.on('request', (request) => request.url() !== url && events.push(request.url()));
  page.on('pageerror', (error) => events.push(error));
  page.on('console', (message) => events.push(message.text()));
  await page.goto(url);
  return { page, events };
}

const texts = (page: Page, selector: string) =>
  page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));
const paths = (page: Page, table = '#pages') => texts(page, `${table} td:first-child`);

test('shows the verdict, charts, causes and previews, and requests nothing', async () => {
  const { page, events } = await open(await exampleReport());
  expect(await texts(page, 'h1')).toEqual([expect.stringMatching(/Failed with \d regressions/)]);
  expect(await texts(page, '.gauge figcaption')).toEqual([expect.stringContaining('down from')]);
  expect(await texts(page, '.severities li:first-child .value')).toEqual(['3 (3 new)']);
  expect(await page.$$('#trend circle')).toHaveLength(2);
  expect(await texts(page, '#regressions del')).toContainEqual(
    expect.stringContaining('sow tomatoes'),
  );
  expect(await texts(page, '#regressions pre')).toContainEqual(
    expect.stringContaining('<meta name='),
  );
  expect(await texts(page, '.result.absent')).toHaveLength(1);
  expect(await texts(page, '.social .image')).toContain('https://fernhill.example/social.png');
  expect(events).toEqual([]);
});

test('search, sorting and links work with the keyboard', async () => {
  const { page } = await open(await exampleReport());
  expect((await paths(page))[0]).toBe('/delivery/');
  await page.type('#pages input', 'GROW how');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  const guides = ['/guides/tomatoes/', '/guides/beans/', '/guides/basil/'];
  expect(await paths(page)).toEqual(guides);
  expect(await texts(page, '#pages [aria-sort=descending]')).toEqual(['Page']);

  await page.focus('[data-search^=description-missing]');
  await page.keyboard.press('Enter');
  expect(await paths(page, '#findings[open]')).toEqual(guides.toReversed());
  await page.type('#findings input', 'zebra');
  expect(await texts(page, '#findings [role=status]')).toEqual(['Nothing matches']);
});

test('a report of 50,000 pages stays small, and its table renders one page of rows at a time', async () => {
  const [model] = reportSaying('').pages;
  const pages = Array.from({ length: 50_000 }, (_, index) => ({
    ...model,
    path: `/blog/post-${index}`,
    title: `Post ${index}`,
    score: index === 7 ? null : index % 101,
  }));
  const html = renderHtml(failing({ pages }));
  expect(html.length).toBeLessThan(3_500_000);
  const { page } = await open(html);
  expect(await page.$$eval('*', ({ length }) => length)).toBeLessThan(1000);
  await page.click('#pages [data-step="1"]');
  expect(await texts(page, '#pages [role=status]')).toEqual(['26–50 of 50,000']);
  await page.click('#pages th:nth-child(2)', { count: 2 });
  expect(new Set(await texts(page, '#pages td:nth-child(2)'))).toEqual(new Set(['100']));
  await page.type('#pages input', 'post-49999');
  expect(await paths(page)).toEqual(['/blog/post-49999']);
});

test('a hostile title stays text', async () => {
  const title = `"'></script><!--<script>console.log(1)</script><img src=x>`;
  const { page, events } = await open(renderHtml(reportSaying(title)));
  for (const place of ['#pages td.text', '#fixed td.prose', '.result .title', '.cause pre']) {
    expect(await texts(page, place)).toContain(title);
  }
  expect(await page.$$('img')).toEqual([]);
  expect(events).toEqual([]);
});

test('the Content Security Policy blocks injected markup', async () => {
  const host = await serve((_request, response) => response.end());
  const stray = `<img src="${host.url}"><script>document.title = 'ran'</script>`;
  const { page } = await open(renderHtml(failing()).replace('<main>', `<main>${stray}`));
  expect(await page.title()).toMatch(/^crawlgate/);
  expect(host.requests).toEqual([]);
});

test('fits a phone, follows the theme, and prints in light colours with all sections open', async () => {
  const { page } = await open(renderHtml(reportSaying('long'.repeat(60))));
  const ink = () => page.$eval('h1', (h1) => parseInt(getComputedStyle(h1).color.slice(4)));
  await page.setViewport({ width: 320, height: 640 });
  expect(await page.$eval('html', ({ scrollWidth }) => scrollWidth)).toBeLessThanOrEqual(320);

  const session = await page.createCDPSession();
  const emulate = (media: string, value: string) =>
    session.send('Emulation.setEmulatedMedia', {
      media,
      features: [{ name: 'prefers-color-scheme', value }],
    });
  await emulate('screen', 'light');
  expect(await ink()).toBeLessThan(60);
  await emulate('screen', 'dark');
  expect(await ink()).toBeGreaterThan(200);
  await emulate('print', 'dark');
  expect(await ink()).toBeLessThan(60);

  await page.evaluate(() =>
    addEventListener(
      'beforeprint',
      () => (document.title = `${document.querySelectorAll('.section:not([open])').length} folded`),
    ),
  );
  await page.pdf();
  expect(await page.title()).toBe('0 folded');
  expect(await page.$('#findings[open]')).toBeNull();
});

test('only pages that look different get a preview', async () => {
  const { previews } = await auditExample({
    before: { '/same': {}, '/retitled': { title: 'The old title' }, '/z': {} },
    site: {
      '/same': {},
      '/retitled': { title: 'The new title' },
      '/z': { description: null },
      '/added': {},
    },
  });
  expect(previews).toMatchObject([
    { path: '/z', after: { description: null } },
    { path: '/retitled', before: { title: 'The old title' }, after: { title: 'The new title' } },
    { path: '/added', before: null },
  ]);
});
