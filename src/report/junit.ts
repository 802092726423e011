import { escapeUTF8 } from 'entities/escape';
import type { Cause, Report } from '../types/report.js';
import * as phrases from './phrases.js';
import { oneLine, printable } from './plain.js';

interface TestCase {
  classname: string;
  name: string;
  outcome?: { tag: 'failure' | 'skipped'; message: string; details: string[] };
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeUTF8(oneLine(String(value)))}"`)
    .join(' ');
}

function causeCase(cause: Cause, failed: boolean): TestCase {
  return {
    classname: `crawlgate.${cause.rule}`,
    name: `${cause.title} (${phrases.whereOf(cause)})`,
    outcome: {
      tag: failed ? 'failure' : 'skipped',
      message: `${cause.state} ${cause.severity}: ${cause.title}`,
      details: [phrases.examplesOf(cause), phrases.fixOf(cause), cause.fix.snippet ?? ''],
    },
  };
}

function element({ classname, name, outcome }: TestCase): string {
  const start = `    <testcase ${attributes({ classname, name })}`;
  if (!outcome) return `${start}/>`;
  const { tag, message, details } = outcome;
  const body = escapeUTF8(printable(details.filter(Boolean).join('\n')));
  return `${start}>\n      <${tag} ${attributes({ message })}>${body}</${tag}>\n    </testcase>`;
}

/**
 * Renders one test case for the gate and one for each cause. The file contains failures only if the
 * gate failed, and then it has at least one.
 */
export function renderJunit(report: Report): string {
  const failed = report.verdict === 'fail';
  const failing = new Set(failed ? phrases.regressions(report) : []);
  const gate: TestCase = { classname: 'crawlgate', name: 'gate' };
  if (failed) {
    gate.outcome = { tag: 'failure', message: phrases.headline(report), details: report.reasons };
  }
  const cases = [gate, ...report.causes.map((cause) => causeCase(cause, failing.has(cause)))];
  const total = (tag: string): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  const totals = {
    name: 'crawlgate',
    tests: cases.length,
    failures: total('failure'),
    errors: 0,
    time: report.stats.seconds.toFixed(3),
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${attributes(totals)}>
  <testsuite ${attributes({ ...totals, skipped: total('skipped') })}>
${cases.map(element).join('\n')}
  </testsuite>
</testsuites>
`;
}
