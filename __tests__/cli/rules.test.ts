import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/rules/catalogue.js';
import { runCli } from '../support/bundle.js';
import { tempFolder } from '../support/folder.js';
import { siteFiles } from '../support/site.js';

test('rules lists the whole catalogue, as text and as JSON', async () => {
  const [text, json] = await Promise.all([
    runCli(['rules']),
    runCli(['rules', '--format', 'json']),
  ]);
  expect(CATALOGUE.filter(({ id }) => !text.stdout.includes(`  ${id} `))).toEqual([]);
  expect(JSON.parse(json.stdout)).toMatchObject(
    CATALOGUE.map(({ id, severity }) => ({ id, severity })),
  );
});

test('explain gives the reason, fix, options and examples, or the nearest id', async () => {
  const [found, mistyped] = await Promise.all([
    runCli(['explain', 'title-length']),
    runCli(['explain', 'title-lenght']),
  ]);
  expect(found.stdout).toMatch(
    /option `max` \(60\).*Why: .*Source: https:.*Fix: .*Fails: a short title\n +\/a title About/s,
  );
  expect([mistyped.exitCode, mistyped.stderr]).toEqual([
    2,
    expect.stringContaining('did you mean title-length?'),
  ]);
});

const rule = (check: string, id = 'title-brand') =>
  `export default [{ id: '${id}', category: 'brand', severity: 'error', scope: 'content', title: 'No brand', fix: 'Add it.', options: { brand: 'Acme' }, ${check} }];`;
const BRAND = `check(page, { options, report }) { if (!page.title.includes(options.brand)) report({ message: 'Title lacks the brand' }); }`;

function auditWith(module: string) {
  const site = (name: string, title: string) =>
    Object.entries(siteFiles({ '/a': { title } })).map(([file, body]) => [`${name}/${file}`, body]);
  const cwd = tempFolder({
    ...Object.fromEntries([...site('old', 'About Example'), ...site('new', 'About us')]),
    'seo/rules.mjs': module,
    'seo/config.yml':
      'custom-rules: rules.mjs\nrules:\n  title-brand: { options: { brand: Example } }',
  });
  return runCli(
    ['audit', 'new', '--baseline', 'old', '--config', 'seo/config.yml', '--format', 'json'],
    { cwd },
  );
}

test('a custom rule is configured, compared and gated like any other', async () => {
  const { exitCode, stdout } = await auditWith(rule(BRAND));
  const report = JSON.parse(stdout);
  expect([exitCode, report.categories.brand]).toEqual([1, 88]);
  expect(report.findings[0]).toMatchObject({
    rule: 'title-brand',
    path: '/a',
    state: 'new',
    fix: { text: 'Add it.' },
  });
});

test.each([
  ['export default [', 'could not be loaded'],
  ['export const rules = [];', 'must export a rule'],
  [rule('check: 1'), "rule 1's check must be a function"],
  [rule(BRAND, 'noindex'), 'the rule id noindex is taken'],
  [rule(`check() { throw new Error('Oops'); }`), 'The rule title-brand failed on /: Oops'],
  [rule('async check() {}'), 'must not be async'],
  [rule('check(page, { report }) { report({}); }'), 'needs a message'],
])('a faulty module is exit 2, never a pass: %s', async (module, message) => {
  const { exitCode, stderr } = await auditWith(module);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
});
