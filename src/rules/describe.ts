// Describes a rule as text, for the docs and the command line.

import type { Example, ExampleSite } from './example.js';
import type { Rule } from './rule.js';

const MAX_VALUE_LENGTH = 110;

export function severityOf({ severity, escalates }: Rule): string {
  return severity + (escalates ? '↑' : '');
}

export function ruleSummary(rule: Rule): string[] {
  const { category, severity, escalates, impact, effort, options = {}, gates, hostBound } = rule;
  return [
    category,
    escalates ? `${severity}, or error if it is a regression from the baseline` : severity,
    ...(severity === 'notice' && !escalates
      ? ['advice only']
      : rule.budget
        ? [`fails the gate only through the budget \`${rule.budget}\``]
        : gates === false
          ? ['never fails the gate']
          : []),
    ...(hostBound ? ['about the host, so not scored'] : []),
    `impact ${impact}`,
    `effort ${effort}`,
    ...Object.entries(options).map(
      ([name, value]) => `option \`${name}\` (${JSON.stringify(value)})`,
    ),
  ];
}

/** Returns one line for each path where the example differs from the default example site. */
export function describeExample({ site, before }: Example): string[] {
  return before
    ? [...describeSite(before, 'before '), ...describeSite(site, 'after  ')]
    : describeSite(site, '');
}

function describeSite(site: ExampleSite, side: string): string[] {
  const lines = Object.entries(site).map(([path, page]) => {
    if (page === null || typeof page === 'string')
      return `${path} ${page === null ? 'is missing' : describeValue(page)}`;
    const differences = Object.entries(page).map(([name, value]) =>
      value === null ? `no ${name}` : `${name} ${describeValue(value)}`,
    );
    return `${path} ${differences.join('; ') || 'is a normal page'}`;
  });
  const shown = lines.length > 5 ? [...lines.slice(0, 4), `… and ${lines.length - 4} more`] : lines;
  return (shown.length > 0 ? shown : ['only the home page']).map((line) => side + line);
}

function describeValue(value: unknown): string {
  if (value instanceof Uint8Array) return `(${value.length} bytes)`;
  const text =
    typeof value === 'string'
      ? value.replace(/\s*\n\s*/g, ' ⏎ ') || '(empty)'
      : JSON.stringify(value);
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}
