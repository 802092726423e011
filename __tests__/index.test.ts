import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audit, AuditError, type AuditOptions } from '../src/index.js';
import { tempFolder } from './support/folder.js';

const directory = join(import.meta.dirname, '../examples/after');
const baseline = join(import.meta.dirname, '../examples/before');

test('a failed gate is a report, not an error', async () => {
  const sides = new Set();
  const report = await audit({ directory, baseline, onProgress: ({ side }) => sides.add(side) });
  expect(report.verdict).toBe('fail');
  expect(sides).toEqual(new Set(['baseline', 'site']));
});

test('reads the config it is given, and writes where it is told', async () => {
  const folder = tempFolder({ 'c.yml': 'fail-on: never\nrules: { link-broken: off }' });
  const out = join(folder, 'out');
  const rules = { 'image-alt-missing': 'notice' } as const;
  const report = await audit({ directory, baseline, rules, out, config: join(folder, 'c.yml') });
  expect(report.verdict).toBe('pass');
  const found = report.findings.map(({ rule, severity }) => `${rule} ${severity}`);
  expect(found).toContain('image-alt-missing notice');
  expect(found.join()).not.toContain('link-broken');
  expect(readdirSync(out)).toContain('snapshot.json.gz');
});

test.each([
  [{ directory, maxPage: 1 }, 'The option maxPage is unknown; did you mean maxPages?'],
  [{ directory, timeout: NaN }, 'The option timeout must be a number of seconds'],
  ['localhost', 'audit takes an object'],
])('refuses %j', async (options, message) => {
  const running = audit(options as AuditOptions);
  await expect(running).rejects.toThrow(AuditError);
  await expect(running).rejects.toThrow(message);
});
