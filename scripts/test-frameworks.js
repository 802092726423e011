// Usage: npm run test:frameworks [-- next astro …]. Makes edits in a real project of each framework,
// then checks the verdict, the rows, the source line and the fix. docs/fixes.md has the results.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { markdownTable } from 'markdown-table';
import pLimit from 'p-limit';
import { Workspace } from './frameworks/workspace.js';

const ALL = readdirSync(join(import.meta.dirname, 'frameworks/projects')).map((file) =>
  file.slice(0, -3),
);
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;

const rowsOf = ({ causes }) =>
  causes.filter(({ state, severity }) => state === 'new' && severity !== 'notice');

/** The first edit is the harmful one. Every change also has an unrelated edit, as real ones do. */
async function tryHarmful(workspace, edits, baseline) {
  const [culprit] = await workspace.edit([...edits, workspace.project.unrelated]);
  await workspace.build();
  const { out, report } = await workspace.audit('report', '--baseline', baseline);
  const rows = rowsOf(report);
  const lines = rows.flatMap(({ fix }) => fix.source ?? []);
  const isRight = ({ file, line }) =>
    file === culprit.file && line >= culprit.from && line <= culprit.to;
  const result = {
    failed: report.verdict === 'fail',
    oneRow: rows.length === 1,
    rightLine: lines.length > 0 && lines.every(isRight),
    wrongLine: !lines.every(isRight),
    details: rows.map(({ rule, fix }) =>
      `${rule} ${fix.source ? `${fix.source.file}:${fix.source.line}` : ''}`.trim(),
    ),
  };
  if (!report.causes.some(({ repairs }) => repairs)) return result;

  await workspace.crawlgate('fix', '--report', out, '--source', '.');
  if ((await workspace.git('status', '--porcelain')) === '') return result;
  const builds = await workspace.build().then(
    () => true,
    () => false,
  );
  const after = builds && (await workspace.audit('fixed', '--baseline', baseline)).report;
  return {
    ...result,
    fixed: true,
    cleared: after && after.verdict === 'pass' && rowsOf(after).length === 0,
  };
}

async function tryHarmless(workspace, edits, baseline) {
  await workspace.edit(edits);
  await workspace.build();
  const { report } = await workspace.audit('report', '--baseline', baseline);
  return { passed: report.verdict === 'pass', details: rowsOf(report).map(({ rule }) => rule) };
}

async function tryProject(name) {
  const { default: project } = await import(`./frameworks/projects/${name}.js`);
  const workspace = new Workspace(name, project);
  await workspace.create();
  await workspace.build();
  const { out: baseline } = await workspace.audit('baseline');
  const results = [];
  for (const [kind, attempt] of [
    ['harmful', tryHarmful],
    ['harmless', tryHarmless],
  ]) {
    for (const [scenario, edits] of Object.entries(project[kind])) {
      const { details, ...result } = await attempt(workspace, edits, baseline).catch((error) => ({
        details: [`ERROR ${error.message.slice(0, 600)}`],
      }));
      const marks = Object.keys(result).filter((key) => result[key]);
      console.log(`${name}: ${scenario}: ${marks.join(' ')} [${details.join('; ')}]`);
      results.push({ ...result, [kind]: true });
    }
  }
  return results;
}

const results = await pLimit(2).map(names, tryProject);
const COLUMNS = {
  harmful: 'Harmful edits',
  failed: 'Failed the gate',
  oneRow: 'One row',
  rightLine: 'Right line',
  wrongLine: 'Wrong line',
  fixed: 'Fixed',
  cleared: 'Fix builds and passes',
  harmless: 'Harmless edits',
  passed: 'Passed',
};
const countsOf = (list) =>
  Object.fromEntries(
    Object.keys(COLUMNS).map((key) => [key, list.filter((each) => each[key]).length]),
  );
const total = countsOf(results.flat());
const rows = names.map((name, index) => [name, ...Object.values(countsOf(results[index]))]);
console.log(
  `\n${markdownTable([['Framework', ...Object.values(COLUMNS)], ...rows, ['All', ...Object.values(total)]])}`,
);

const targets = {
  'every harmful edit fails': total.failed === total.harmful,
  'every harmless edit passes': total.passed === total.harmless,
  'one row for 95%': total.oneRow >= total.harmful * 0.95,
  'the right line for 90%': total.rightLine >= total.harmful * 0.9,
  'no wrong line': total.wrongLine === 0,
  'a fix for 70%': total.fixed >= total.harmful * 0.7,
  'every fix builds and passes': total.cleared === total.fixed,
};
const missed = Object.keys(targets).filter((target) => !targets[target]);
if (missed.length > 0) console.log(`Not met: ${missed.join('; ')}.`);
process.exitCode = missed.length > 0 ? 1 : 0;
