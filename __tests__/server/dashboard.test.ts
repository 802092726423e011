import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { KEY, startServer } from '../support/server.js';
import { serveSite } from '../support/site.js';

const HOSTILE = '<img src=x onerror=alert(1)>';

test('on a phone: log in, audit, add a monitor, and watch it change', async () => {
  let isDown = false;
  const site = await serveSite(
    { '/poor': { title: null, body: `<a href="/x">${HOSTILE.replace('<', '&lt;')}</a>` } },
    { intercept: (_, response) => isDown && response.writeHead(404).end() },
  );
  const { origin, call } = await startServer(['--allow-private', '--api-key', KEY]);
  const api = (request: string, body?: object) => call(request, body, { 'x-api-key': KEY });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults: unknown[] = [];
  page.on('pageerror', (error) => faults.push(error));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.setViewport({ width: 375, height: 700 });
  const text = (selector: string) => page.$eval(selector, (element) => element.textContent);
  const isShown = (selector: string) =>
    page.$eval(selector, (element) => element.checkVisibility());
  const follow = (selector: string) =>
    Promise.all([page.waitForNavigation(), page.locator(selector).click()]);
  const overflow = () => page.evaluate('document.documentElement.scrollWidth - innerWidth');

  await page.goto(origin);
  await page.type('#key', KEY);
  await follow('.login button');

  await page.type('#urls', `${site.url}\n${site.url}poor\nnonsense`);
  await page.click('#audit-box button');
  await page.waitForSelector('.result');
  expect(await text('#audit-box [role=status]')).toContain('2 of 3 passed');
  expect(await text('details.result')).toContain('Title is missing');

  expect([await isShown('#field-max_pages'), await isShown('#field-webhook')]).toEqual([
    false,
    false,
  ]);
  await page.select('#field-scope', 'site');
  expect(await isShown('#field-max_pages')).toBe(true);
  await page.type('#field-url', site.url);
  await page.type('#field-name', HOSTILE);
  await page.type('#field-tags', 'shop, en');
  await page.locator('#field-min_score').fill('101');
  await page.click('#monitor-form .primary');
  await page.waitForSelector('#field-min_score[aria-invalid=true]');
  const refusal = (await api('POST /api/monitors', { url: site.url, min_score: 101 })).body.error;
  expect(await text('#about-min_score .fault')).toBe(refusal.replace('min_score', 'This'));
  await page.waitForSelector('#monitor-form[aria-busy=false]');
  await page.locator('#field-min_score').fill('50');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.monitor.good .gauge');
  expect(await text('.monitor h3')).toBe(HOSTILE);

  await page.locator('.monitor [data-call][aria-disabled=false]').click();
  await page.waitForSelector('.monitor .spark');
  await api('POST /api/monitors', { url: `${site.url}gone`, tags: ['blog'] });
  await page.waitForSelector('.monitor.error');
  expect(await overflow()).toBe(0);
  await follow('nav a[href="/?tag=shop"]');
  expect(await page.$$('.monitor')).toHaveLength(1);

  await follow('.monitor h3 a');
  isDown = true;
  await page.locator('.monitor [data-call][aria-disabled=false]').click();
  await page.waitForSelector('tbody tr:nth-child(3)');
  expect([await text('tbody .fault'), await overflow()]).toEqual([
    expect.stringContaining('404'),
    0,
  ]);
  await follow('tbody a');
  expect(await text('h1')).toContain('no regressions');
  expect(faults).toEqual([]);
});
