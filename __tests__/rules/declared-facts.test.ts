import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/rules/catalogue.js';

test('every built-in rule declares the facts that it reads', () => {
  expect(CATALOGUE.filter(({ reads }) => !reads).map(({ id }) => id)).toEqual([]);
});

test('the types let a rule read only what it declares', () => {
  const cases = {
    "reads: ['links'], check: (page) => page.html.links": true,
    "reads: ['links'], check: (page) => page.html.forms": false,
    "reads: ['links'], check: (page) => page.before?.html?.forms": false,
    "reads: [], check: (_, { site }) => site.page('/')?.resource.bytes": false,
    "reads: ['modules'], check: (page) => page.html.modules": true,
    "reads: ['vitals'], check: (page) => hasRegressed(page, 'lcp')": true,
    "reads: [], check: (page) => hasRegressed(page, 'lcp')": false,
    // A rule without `reads` can read only the facts that every snapshot has.
    'check: (page) => [page.html.forms, page.resource.bytes]': true,
    'check: (page) => page.html.modules': false,
  };
  const file = join(import.meta.dirname, 'cases.ts').replaceAll('\\', '/');
  const text = [
    "import { defineRule } from '../../src/rules/rule.js'; import { hasRegressed } from '../../src/site/vitals.js'; const about = { id: '', category: '', severity: 'error' as const, title: '', why: '', source: '', fix: '', impact: 1, effort: 1, examples: { pass: [], fail: [] } };",
    ...Object.keys(cases).map((rule) => `defineRule({ ...about, scope: 'html', ${rule} });`),
  ].join('\n');
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? text : readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file)!;
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start = 0 }) => source.getLineAndCharacterOfPosition(start).line);
  const accepted = Object.keys(cases).map((rule, index) => [rule, !refused.includes(index + 1)]);
  expect(Object.fromEntries(accepted)).toEqual(cases);
});
