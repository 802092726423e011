import { describe, expect, test } from 'vitest';
import { compareFindings } from '../../src/compare/states.js';
import type { ExampleSite } from '../../src/rules/example.js';
import type { Rule } from '../../src/rules/rule.js';
import type { Snapshot } from '../../src/snapshot/types.js';
import {
  fakeFinding,
  fakeRule,
  resourceAt,
  siteAlone,
  sitePair,
  type Edit,
} from '../support/compare.js';
import { manyPages, NOINDEX } from '../support/site.js';

const LINK = { body: '<a href="/x">The handbook</a>' };
const without = (snapshot: Snapshot, fact: string) =>
  (snapshot.facts = snapshot.facts.filter((each) => each !== fact));
const forget = (snapshot: Snapshot, path: string) =>
  (snapshot.resources = snapshot.resources.filter((each) => each.path !== path));
const timeOut = (snapshot: Snapshot, path: string) =>
  Object.assign(resourceAt(snapshot, path), { status: 0, failure: 'timeout', html: undefined });
const addSitemap = (before: Snapshot, fields: object) =>
  before.sitemaps.push({ ...before.sitemaps[0], location: '/more.xml', entries: [], ...fields });

describe('a finding is new only if the baseline could have shown it', () => {
  test.each<[string, Partial<Rule>, Edit, boolean]>([
    ['the same kind of host', { hostBound: true }, () => {}, true],
    ['another kind of host', { hostBound: true }, ({ site }) => (site.host = 'loopback'), false],
    [
      'another environment',
      { hostBound: true },
      ({ site }) => (site.environment = 'preview'),
      false,
    ],
    ['another host, for a rule about content', {}, ({ site }) => (site.host = 'loopback'), true],
    [
      'a baseline with no link graph',
      { needs: ['graph'] },
      (before) => without(before, 'graph'),
      false,
    ],
    ['a run with no link graph', { needs: ['graph'] }, (_, now) => without(now, 'graph'), false],
    [
      'a baseline that lacks a fact',
      { reads: ['title', 'nosniff'] as never },
      (before) => without(before, 'nosniff'),
      false,
    ],
    [
      'a robots.txt that was missing',
      { needs: ['robots'] },
      ({ robots }) => (robots!.status = 404),
      true,
    ],
    ['no robots.txt', { needs: ['robots'] }, (before) => (before.robots = null), true],
    [
      'a robots.txt that failed',
      { needs: ['graph', 'robots'] },
      ({ robots }) => (robots!.status = 500),
      false,
    ],
    [
      'a robots.txt that failed, for a sitemap rule',
      { needs: ['sitemaps'] },
      ({ robots }) => (robots!.status = 500),
      true,
    ],
    [
      'a sitemap that failed',
      { needs: ['sitemaps'] },
      (before) => addSitemap(before, { status: 500 }),
      false,
    ],
    [
      'a sitemap that timed out',
      { needs: ['all-sitemaps'] },
      (before) => addSitemap(before, { status: 0, failure: 'timeout' }),
      false,
    ],
    [
      'a sitemap on another service',
      { needs: ['sitemaps'] },
      (before) => addSitemap(before, { status: 0, failure: 'elsewhere' }),
      true,
    ],
    [
      'a sitemap that failed, for a link rule',
      { needs: ['graph'] },
      (before) => addSitemap(before, { status: 500 }),
      true,
    ],
  ])('%s', async (_, traits, edit, isNew) => {
    const rule = fakeRule(traits);
    const result = compareFindings(await sitePair({}, {}, edit), [fakeFinding('/', { rule })], []);
    expect(result.findings[0].state).toBe(isNew ? 'new' : 'existing');
    expect([...result.uncompared]).toEqual(isNew ? [] : [rule]);
  });

  test('a baseline that showed a maintenance notice', async () => {
    const notice = {
      '/': { h1: 'Down for maintenance', text: 'Sorry.', without: ['navigation' as const] },
    };
    const site = await sitePair(notice, { '/a': {} });
    expect(compareFindings(site, [fakeFinding('/')], []).findings[0].state).toBe('existing');
  });

  test.each<[string, string, Partial<Rule>, string]>([
    ['the page that linked to it', '/a', {}, 'existing'],
    ['another page', '/b', {}, 'new'],
    ['a new page, for a rule about links', '/new', { travels: true }, 'inherited'],
    ['the whole site', null as never, {}, 'new'],
  ])('a target that the baseline did not check, on %s', async (_, path, traits, state) => {
    const before = { '/a': LINK, '/b': {} };
    const site = await sitePair(before, { ...before, '/new': {} }, (old) => timeOut(old, '/x'));
    const finding = fakeFinding(path, { rule: fakeRule(traits), problem: { target: '/x' } });
    expect(compareFindings(site, [finding], []).findings[0].state).toBe(state);
  });

  test.each<[string, ExampleSite]>([
    ['an image size', { '/a': { body: '<img src="/icon.png" srcset="/x 2x" alt="An anvil">' } }],
    ['a redirect', { '/a': { redirect: '/x' } }],
  ])('a target that the baseline did not check, named by %s', async (_, pages) => {
    const site = await sitePair(pages, pages, (before) => forget(before, '/x'));
    const finding = fakeFinding('/a', { problem: { target: '/x' } });
    expect(compareFindings(site, [finding], []).findings[0].state).toBe('existing');
  });
});

describe('what a rule or a problem declares', () => {
  const stateOf = async (fields: Parameters<typeof fakeFinding>[1], wasThere: boolean) => {
    const finding = fakeFinding('/', fields);
    return compareFindings(await sitePair({}), [finding], wasThere ? [finding] : []).findings[0]
      .state;
  };

  test('`alwaysNew` findings are new, with or without a baseline', async () => {
    const rule = fakeRule({ alwaysNew: true });
    expect(await stateOf({ rule }, true)).toBe('new');
    const { findings } = compareFindings(
      await siteAlone({}),
      [fakeFinding('/', { rule }), fakeFinding('/')],
      [],
    );
    expect(findings.map(({ state }) => state)).toEqual(['new', 'existing']);
  });

  test('a file that worked is a new finding, even if one with a similar name was broken', async () => {
    expect(
      await stateOf({ rule: fakeRule({ travels: true }), problem: { lost: true } }, true),
    ).toBe('new');
  });

  test('a problem that is known to be unchanged is not new', async () => {
    expect(await stateOf({ problem: { unchanged: true } }, false)).toBe('existing');
  });
});

describe('a finding that is gone', () => {
  const OTHERS = manyPages(12);
  const X = { target: '/x' };
  const EXTERNAL = 'https://example.org/';
  const external =
    (fields: object): Edit =>
    (before, now) => {
      for (const side of [before, now]) side.facts.push('external');
      now.resources.push({ path: EXTERNAL, status: 200, ...fields });
    };
  interface Case {
    path?: string | null;
    rule?: Partial<Rule>;
    problem?: object;
    before?: ExampleSite;
    now?: ExampleSite;
    edit?: Edit;
  }

  test.each<[string, Case, 'fixed' | 'unverified' | undefined]>([
    ['on a page that still works', {}, 'fixed'],
    ['on the whole site', { path: null }, 'fixed'],
    [
      'on the whole site, in an incomplete crawl',
      { path: null, edit: (_, now) => (now.complete = false) },
      'unverified',
    ],
    [
      'on a URL that was broken, in an incomplete crawl',
      {
        path: '/x',
        before: { '/a': LINK },
        now: { '/a': LINK },
        edit: (_, now) => (now.complete = false),
      },
      'fixed',
    ],
    ['on a page that was not requested', { edit: (_, now) => forget(now, '/a') }, undefined],
    ['on a page that answers 500', { now: { '/a': { status: 500 } } }, 'unverified'],
    ['on a page that answers 401', { now: { '/a': { status: 401 } } }, 'unverified'],
    ['on a page that became noindex', { now: { '/a': NOINDEX } }, undefined],
    [
      'on a page that stays noindex',
      { before: { '/a': NOINDEX }, now: { '/a': NOINDEX } },
      'fixed',
    ],
    [
      'about content, on a page that stays noindex',
      { rule: { scope: 'content' }, before: { '/a': NOINDEX }, now: { '/a': NOINDEX } },
      undefined,
    ],
    ['on a page that moved', { now: { '/a': { redirect: '/b' }, '/b': {} } }, 'fixed'],
    ['that was unstable', { problem: { unstable: true } }, undefined],
    [
      'that this run cannot check',
      { rule: { needs: ['graph'] }, edit: (_, now) => without(now, 'graph') },
      'unverified',
    ],
    ['about the host', { rule: { hostBound: true } }, 'fixed'],
    [
      'about another kind of host',
      { rule: { hostBound: true }, edit: ({ site }) => (site.host = 'loopback') },
      undefined,
    ],
    ['whose target works', { problem: X, now: { '/a': LINK, '/x': {} } }, 'fixed'],
    [
      'whose target timed out',
      { problem: X, now: { '/a': {}, '/x': {} }, edit: (_, now) => timeOut(now, '/x') },
      'unverified',
    ],
    [
      'whose target is linked but was not requested',
      { problem: X, now: { '/a': LINK }, edit: (_, now) => forget(now, '/x') },
      'unverified',
    ],
    [
      'whose target redirects to a URL that was not requested',
      {
        problem: X,
        now: { '/a': {}, '/x': { redirect: '/y' } },
        edit: (_, now) => forget(now, '/y'),
      },
      'unverified',
    ],
    ['whose target is no longer linked', { problem: X }, 'fixed'],
    [
      'whose target on another site works',
      { rule: { needs: ['external'] }, problem: { target: EXTERNAL }, edit: external({}) },
      'fixed',
    ],
    [
      'whose target on another site timed out',
      {
        rule: { needs: ['external'] },
        problem: { target: EXTERNAL },
        edit: external({ status: 0, failure: 'timeout' }),
      },
      'unverified',
    ],
    [
      'whose target on another site is no longer linked',
      { rule: { needs: ['external'] }, problem: { target: `${EXTERNAL}a` }, edit: external({}) },
      'fixed',
    ],
  ])(
    '%s',
    async (
      _,
      { path = '/a', rule, problem, before = { '/a': {} }, now = { '/a': {} }, edit },
      expected,
    ) => {
      const site = await sitePair({ ...OTHERS, ...before }, { ...OTHERS, ...now }, edit);
      const old = fakeFinding(path, { rule: fakeRule(rule), problem });
      expect(compareFindings(site, [], [old])).toMatchObject({
        fixed: expected === 'fixed' ? [old] : [],
        unverified: expected === 'unverified' ? [old] : [],
      });
    },
  );
});
