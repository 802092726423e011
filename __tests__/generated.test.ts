// `npm run docs` rewrites these files.

import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { configSchema } from '../scripts/generate/config-schema.js';
import { rulesPage } from '../scripts/generate/rules-page.js';
import { starterConfig } from '../src/cli/starter.js';
import { resolveOptions } from '../src/config/options.js';
import { CATALOGUE } from '../src/rules/catalogue.js';
import { RuleSet } from '../src/rules/rule-set.js';

test.each([
  ['docs/rules.md', rulesPage],
  ['crawlgate.schema.json', configSchema],
])('%s is up to date', async (filepath, generate) => {
  const text = await format(generate(), { ...(await resolveConfig(filepath)), filepath });
  await expect(text).toMatchFileSnapshot(`../${filepath}`);
});

const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(configSchema()));
const load = async (text: string) =>
  new RuleSet(
    CATALOGUE,
    await resolveOptions({ from: 'flags', values: {}, config: { path: 'c.yml', text } }),
  );
const documented = [
  ...readFileSync('docs/configuration.md', 'utf8').matchAll(/```yaml\n(.*?)```/gs),
].map(([, text]) => text);

test.each([...documented, starterConfig('https://example.com/')])(
  'the schema and the engine both take config %#',
  async (text) => {
    validate(parse(text));
    expect(validate.errors).toBeNull();
    await load(text);
  },
);

test.each([
  'min-scor: 80',
  'min-score: 101',
  'fail-on: always',
  'crawl: maybe',
  'max-pages: many',
  'rules: { noindex: fatal }',
  'rules: { title-length: { options: { longest: 3 } } }',
  'accept: [{ rule: noindex }]',
  'overrides: [{ min-score: 3 }]',
])('the schema and the engine both refuse %s', async (text) => {
  expect(validate(parse(text))).toBe(false);
  await expect(load(text)).rejects.toThrow();
});
