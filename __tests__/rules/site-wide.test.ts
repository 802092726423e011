import { describe, expect, test } from 'vitest';
import { auditExample } from '../../src/testing/audit-example.js';
import { prose } from '../../src/testing/example-site.js';
import type { Report } from '../../src/types/report.js';
import { states } from '../support/findings.js';
import { manyPages, NOINDEX } from '../support/site.js';

const rows = ({ causes }: Report) =>
  causes.filter(({ state }) => state === 'new').map(({ rule }) => rule);
const alternates = ['en', 'de']
  .map((lang) => `<link rel="alternate" hreflang="${lang}" href="https://example.com/${lang}">`)
  .join('');

describe('one cause gives one row', () => {
  test('a removed page explains the findings for its links, sitemap entry and alternates', async () => {
    const before = { '/en': { head: alternates }, '/de': { head: alternates, lang: 'de' } };
    const report = await auditExample({
      before,
      site: { ...before, '/de': { status: 404, linked: true, listed: true } },
    });
    expect(report.findings.map(({ rule }) => rule).sort()).toEqual([
      'hreflang-broken',
      'link-broken',
      'page-removed',
      'sitemap-url-broken',
    ]);
    expect(rows(report)).toEqual(['page-removed']);
  });

  test('a noindex in the layout explains its sitemap findings', async () => {
    const page = { ...NOINDEX, listed: true };
    const report = await auditExample({
      before: manyPages(5),
      site: { '/': page, ...manyPages(5, page) },
    });
    expect(states(report, 'sitemap-url-noindex')).toHaveLength(6);
    expect(rows(report)).toEqual(['site-unindexable']);
  });

  test('a page that became a shell explains its lost heading and text', async () => {
    const shell = { h1: null, text: '', body: '<div id="app"></div><script>start()</script>' };
    const report = await auditExample({ before: { '/a': {} }, site: { '/a': shell } });
    expect(rows(report)).toEqual(['content-needs-javascript']);
    expect(report.verdict).toBe('fail');
  });
});

describe('content-lost', () => {
  const text = prose('body');
  const page = (body: string) => ({
    '/a': { raw: `<title>A</title><h1>A</h1>${body}`, linked: true },
  });
  const lost = async (before: string, after: string) =>
    states(await auditExample({ before: page(before), site: page(after) }), 'content-lost');

  test.each([
    ['out of main', `<main>${text}</main>`, `<main>Hello</main><div>${text}</div>`],
    ['beside a new main', `<div>${text}</div>`, `<main>Hello</main><div>${text}</div>`],
    ['into an unclosed header', `<header></header>${text}`, `<header>${text}`],
  ])('is silent when text moves %s', async (_, before, after) => {
    expect(await lost(before, after)).toEqual([]);
  });

  test('fires although a large menu stays', async () => {
    const menu = `<nav>${prose('menu', 2000)}</nav>`;
    expect(await lost(`${menu}<main>${text}</main>`, `${menu}<main>Hello</main>`)).toEqual([
      '/a new',
    ]);
  });

  test('fires on posts that lost their body while the menu gained a page', async () => {
    const emptied = { text: '', body: '<a href="/new">New</a>' };
    const report = await auditExample({
      before: manyPages(2),
      site: { ...manyPages(2, emptied), '/new': {} },
    });
    expect(states(report, 'content-lost')).toHaveLength(2);
  });
});

test('graph rules stay silent on a partial crawl', async () => {
  const site = { '/alone': { linked: false }, ...manyPages(3) };
  expect(states(await auditExample({ site }), 'page-orphan')).toEqual(['/alone existing']);
  expect(states(await auditExample({ site }, { maxPages: 3 }), 'page-orphan')).toEqual([]);
});
