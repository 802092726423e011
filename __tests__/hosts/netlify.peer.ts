// Netlify publishes its parsers and its matcher, but not its file server. So these tests take the
// file for each path from crawlgate, and check what the rules do with it.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { installed } from '../../scripts/peers.js';
import { tempFolder } from '../support/folder.js';
import {
  fileOf,
  FILES,
  headerBlock,
  ourAnswers,
  PATHS,
  redirectLine,
  SITE,
  summary,
} from './cases.js';

function load(spec: string) {
  const folder = installed(spec);
  const { main, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entry = exports?.['.'] ?? exports ?? main;
  return import(pathToFileURL(join(folder, entry.import ?? entry.default ?? entry)).href);
}
const { parseAllRedirects } = await load('@netlify/redirect-parser@16.1.1');
const { parseAllHeaders } = await load('@netlify/headers-parser@10.1.1');
const { createMatcher } = await load('@netlify/redirect-matcher@0.8.0');

/**
 * The parser's pattern for `/b/*` also matches `/both`. Netlify's docs describe no such match, and
 * it would be a false alarm, so crawlgate differs here on purpose.
 */
const wholeSegments = ({ source, flags }: RegExp) =>
  new RegExp(source.replaceAll('\\/?(.*)', '(\\/.*)?'), flags);

async function netlifyAnswers(project: string) {
  const bare = tempFolder({ ...FILES, 'netlify.toml': '' });
  const withoutRules = async (path: string) => (await ourAnswers(bare, 'netlify', [path]))[path];
  const plain = await ourAnswers(bare);
  const common = { netlifyConfigPath: join(project, 'netlify.toml'), minimal: false };
  const { redirects } = await parseAllRedirects({
    ...common,
    configRedirects: [],
    redirectsFiles: ['dist/_redirects', '_redirects'].map((name) => join(project, name)),
  });
  const { headers } = await parseAllHeaders({
    ...common,
    configHeaders: [],
    headersFiles: ['_headers', 'dist/_headers'].map((name) => join(project, name)),
  });
  // Netlify's docs ask for percent-encoded sources, but its local tools match the decoded path.
  const matcher = await createMatcher(
    redirects.map(({ from, query, path, ...rule }) => ({
      ...rule,
      origin: decodeURI(from),
      path: decodeURI(path),
      params: query,
    })),
  );

  const answers: Record<string, string> = {};
  for (const path of PATHS) {
    const url = new URL(path, SITE);
    const match = (query: string) =>
      matcher.match({
        scheme: 'https',
        host: url.host,
        path: decodeURIComponent(url.pathname),
        query,
        headers: {},
        cookies: {},
      });
    const rule = match(url.search.slice(1));
    let answer = plain[path];
    if (rule?.type === 'match' && (rule.force || answer === '404')) {
      const target = new URL(rule.to, SITE);
      if (rule.status >= 300 && rule.status < 400) {
        // The query is passed on, unless the rule matched on it.
        if (!target.search && String(match('')?.to) === rule.to) target.search = url.search;
        answer = `${rule.status} ${target}`;
      } else if (rule.status !== 200) answer = String(rule.status);
      else if (/^https:/.test(rule.to)) answer = '0';
      else {
        answer = await withoutRules(target.pathname);
        if (answer.startsWith('301')) answer = await withoutRules(answer.slice(4));
      }
    }
    const values = Object.assign(
      {},
      ...headers
        .filter(({ forRegExp }: { forRegExp: RegExp }) =>
          wholeSegments(forRegExp).test(url.pathname),
        )
        .map((each: { values: object }) => each.values),
    );
    const header = (name: string) =>
      Object.entries(values).findLast(([key]) => key.toLowerCase() === name)?.[1];
    answers[path] = answer.startsWith('200') ? summary(200, header, answer.slice(4)) : answer;
  }
  matcher.close();
  return answers;
}

async function compare(files: Record<string, string>) {
  const project = tempFolder({ ...FILES, 'netlify.toml': '', ...files });
  expect(await ourAnswers(project)).toEqual(await netlifyAnswers(project));
}

const TOML = `
[[redirects]]
  from = "/old/*"
  to = "/b/:splat"
  status = 302
[[redirects]]
  from = "/a"
  to = "/b/"
  force = true
[[redirects]]
  from = "/old"
  query = { id = ":id" }
  to = "/b/:id"
[[redirects]]
  origin = "https://www.example.com/docs/*"
  destination = "/index.html"
  status = 200
[[headers]]
  for = "/b/*"
  [headers.values]
    X-Robots-Tag = """
      noindex,
      nofollow"""
    Link = ["</a>; rel=canonical", "</b>; rel=alternate"]
`;

test.each<[string, Record<string, string>]>([
  ['netlify.toml', { 'netlify.toml': TOML }],
  [
    'all three sources',
    {
      'netlify.toml': TOML,
      _redirects: '/old/a /a\n/old /both',
      'dist/_redirects': '/old /b/ 302',
      _headers: '/*\n  X-Robots-Tag: none',
    },
  ],
  ['a catch-all', { 'dist/_redirects': '/old /a\n/* /index.html 200' }],
  ['a forced rule that only adds a slash', { 'dist/_redirects': '/b /b/ 301!\n/a/ /a 301!' }],
  ['a rule with no destination', { 'dist/_redirects': '/b/* 200\n/old\n/* /a 404' }],
])('%s gives the answers of Netlify’s code', (_, files) => compare(files));

test('generated rules give the answers of Netlify’s code', () =>
  fc.assert(
    fc.asyncProperty(fileOf(redirectLine, 4), fileOf(headerBlock, 3), (redirects, headers) =>
      compare({ 'dist/_redirects': redirects, 'dist/_headers': headers }),
    ),
    { seed: 14, numRuns: 300 },
  ));
