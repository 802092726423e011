import { escapeUTF8 } from 'entities/escape';
import * as say from './phrases.js';
import { oneLine, printable, spansOf } from './plain.js';
import type { Cause, Finding, Report } from './types.js';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { max-width: 75rem; margin: 2rem auto; padding: 0 1rem }
summary { font-size: 1.2rem; font-weight: 600; margin: 1rem 0 0.5rem; cursor: pointer }
details { overflow-x: auto }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: 0.4rem 0.6rem; border-top: 1px solid #8884 }
code, pre { background: #8882; border-radius: 4px; padding: 0.1rem 0.3rem; overflow-wrap: anywhere }
pre { white-space: pre-wrap; margin: 0.4rem 0 0 }
.fail, .error { color: light-dark(#b3261e, #ff8a80) }
.warning { color: light-dark(#8a5a00, #ffd166) }
.pass { color: light-dark(#1a7f37, #7ee787) }
`;

const text = (value: string | number | null): string => escapeUTF8(oneLine(String(value ?? '')));
const place = (path: string | null): string =>
  path === null ? 'whole site' : `<code>${text(path)}</code>`;

function inline(message: string): string {
  return spansOf(oneLine(message))
    .map((span) => (span.isCode ? `<code>${escapeUTF8(span.text)}</code>` : escapeUTF8(span.text)))
    .join('');
}

function causeRow(cause: Cause): string[] {
  const { severity, fix } = cause;
  return [
    `<span class="${text(severity)}">${text(severity)}</span>`,
    `${inline(cause.title)}<br><small>${text(cause.rule)}</small>`,
    `${inline(say.whereOf(cause))}<br><small>${inline(say.examplesOf(cause))}</small>`,
    inline(say.fixOf(cause)) +
      (fix.snippet ? `<pre>${escapeUTF8(printable(fix.snippet))}</pre>` : ''),
  ];
}

function findingRow({ path, rule, message }: Finding): string[] {
  return [place(path), text(rule), inline(message)];
}

function section(title: string, columns: string[], rows: string[][], open = false): string {
  if (rows.length === 0) return '';
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return `<details${open ? ' open' : ''}><summary>${title} (${rows.length})</summary><table>
${[row('th', columns), ...rows.map((cells) => row('td', cells))].join('\n')}
</table></details>`;
}

function sections(report: Report): string[] {
  const causes = (title: string, list: Cause[], open = false): string =>
    section(title, ['Severity', 'Cause', 'Where', 'Fix'], list.map(causeRow), open);
  const findingColumns = ['Page', 'Rule', 'Finding'];
  const standing = say.causesIn(report, 'existing', 'inherited');
  const changes = report.changes.map(({ path, field, before, after }) => [
    place(path),
    ...[field, say.valueOf(before), say.valueOf(after)].map(text),
  ]);
  const findings = report.findings.map((each) => [text(each.state), ...findingRow(each)]);
  const pages = report.pages.map(({ path, status, indexable, score, title }) => [
    place(path),
    ...[status || 'no answer', indexable ? 'yes' : 'no', score, title].map(text),
  ]);
  const categories = Object.entries(report.categories).map((entry) => entry.map(text));
  return [
    causes('Regressions', say.regressions(report), true),
    causes('New advice', say.advice(report)),
    causes('Accepted', say.causesIn(report, 'accepted')),
    causes(report.baseline ? 'Already there' : 'Causes', standing, !report.baseline),
    section('Fixed', findingColumns, report.fixed.map(findingRow)),
    section('Changed', ['Page', 'Field', 'Before', 'After'], changes),
    section('Not checked again', findingColumns, report.unverified.map(findingRow)),
    section('All findings', ['State', ...findingColumns], findings),
    section('Categories', ['Category', 'Score'], categories),
    section('Pages', ['Page', 'Status', 'Indexable', 'Score', 'Title'], pages),
  ].filter(Boolean);
}

/** One file with no script, which loads nothing. */
export function renderHtml(report: Report): string {
  const title = `crawlgate: ${text(say.headline(report))}`;
  const facts = [place(report.site.auditedUrl), ...say.runFacts(report).map(inline)];
  const remarks = [...report.reasons, ...report.notes].map((each) => `<li>${inline(each)}</li>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1 class="${text(report.verdict)}">${title}</h1>
<p>${facts.join(' · ')}</p>
<ul>${remarks.join('')}</ul>
${sections(report).join('\n')}
</body>
</html>
`;
}
