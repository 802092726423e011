import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { workflows } from '../../src/cli/workflows.js';
import { INPUT_NAMES } from '../../src/config/option-table.js';
import { projectRoot } from '../support/bundle.js';
import { manifest } from '../support/github/index.js';

const read = (path: string) =>
  readFileSync(join(projectRoot, path), 'utf8').replaceAll('\r\n', '\n');
const yamlIn = (path: string) =>
  [...read(path).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => text);

/** The inputs of every step that uses the Action, at any depth of a workflow or a fragment. */
function inputsIn(node: unknown): string[][] {
  if (typeof node !== 'object' || node === null) return [];
  const step = node as { uses?: string; with?: object };
  if (step.uses === './' || step.uses?.startsWith('crawlgate/'))
    return [Object.keys(step.with ?? {})];
  return Object.values(node).flatMap(inputsIn);
}

test('the inputs match the option table plus the Action’s own inputs', () => {
  const own = [...read('src/action/inputs.ts').matchAll(/(?:getInput|choice)\('([\w-]+)'/g)].map(
    ([, name]) => name,
  );
  expect(new Set(Object.keys(manifest.inputs))).toEqual(new Set([...INPUT_NAMES, ...own]));
});

test('no default overrides the config file', () => {
  expect(INPUT_NAMES.filter((name) => 'default' in (manifest.inputs[name] ?? {}))).toEqual([]);
});

test('it runs the bundle on Node 24', () => {
  expect(manifest.runs).toEqual({ using: 'node24', main: 'dist/index.js' });
});

test('the docs show each workflow exactly', () => {
  expect(yamlIn('docs/workflows.md')).toEqual(expect.arrayContaining(Object.values(workflows())));
});

test('the docs name each of the Action’s own inputs, and each output', () => {
  const own = Object.keys(manifest.inputs).filter((name) => !INPUT_NAMES.includes(name));
  const docs = read('docs/action.md');
  expect(
    [...own, ...Object.keys(manifest.outputs)].filter((name) => !docs.includes(`| \`${name}\` `)),
  ).toEqual([]);
});

test('every step in the docs and in our own workflows uses inputs that exist', () => {
  const folder = '.github/workflows';
  const ours = readdirSync(join(projectRoot, folder)).map((file) => read(`${folder}/${file}`));
  const texts = [
    ...['workflows', 'action', 'performance'].flatMap((page) => yamlIn(`docs/${page}.md`)),
    ...ours,
  ];
  const steps = texts.flatMap((text) => inputsIn(parse(text)));
  expect(steps.length).toBeGreaterThan(Object.keys(workflows()).length);
  expect(steps.flat().filter((name) => !(name in manifest.inputs))).toEqual([]);
});

test.each(['release/2.x', '1.0', 'true', 'a: b #c', "it's", '[x]', 'null'])(
  'the setting %s survives in a workflow',
  (text) => {
    const { on, jobs } = parse(
      workflows({ defaultBranch: text, directory: text, build: [text] }).directory,
    );
    expect([on.push.branches[0], jobs.seo.steps[1].run, jobs.seo.steps[2].with.directory]).toEqual([
      text,
      text,
      text,
    ]);
  },
);
