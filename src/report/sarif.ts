import { createHash } from 'node:crypto';
import type { Finding, Report } from '../types/report.js';
import { count, pathSpan } from './phrases.js';
import { oneLine } from './plain.js';

// GitHub code scanning rejects a file that exceeds either limit.
const MAX_RESULTS = 25_000;
const MAX_DESCRIPTION = 1024;

const PARTIAL = 'The audit covered only part of the site, so some findings may be missing.';
const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
const SEVERITY_ORDER = Object.keys(LEVELS);

/** Returns `host/path`, because a location with an `https:` scheme makes the whole upload fail. */
function siteRoot({ site }: Report): string {
  if (!site.siteUrl || !URL.canParse(site.siteUrl)) return 'site';
  const { hostname, pathname } = new URL(site.siteUrl);
  return encodeURIComponent(hostname) + pathname.replace(/\/$/, '');
}

function locationOf({ fix, path }: Finding, root: string): object {
  const uri = fix.source
    ? fix.source.file.split('/').map(encodeURIComponent).join('/')
    : oneLine(root + (path ?? '/')).replace(
        /%(?![\da-f]{2})|[^\w%/.~!$&'()*+,;=:@-]/giu,
        encodeURIComponent,
      );
  const startLine = fix.source?.line ?? 1;
  const region = { startLine, startColumn: 1, endLine: startLine, endColumn: 1 };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

function resultOf(finding: Finding, root: string, compared: boolean): object {
  const { rule, path, subject, state, message, fix } = finding;
  const identity = createHash('sha256').update(JSON.stringify([rule, path, subject]));
  const sentence = /[.!?]$/.test(message) ? message : `${message}.`;
  return {
    ruleId: rule,
    level: LEVELS[finding.severity],
    // If the location is a source file, it does not identify the page, so the message names it.
    // Brackets and braces are escaped, because SARIF uses them for links and placeholders.
    message: {
      text: oneLine(
        `${fix.source && path !== null ? `${pathSpan(path)}: ` : ''}${sentence} ${fix.text}`,
      )
        .replace(/[\\[\]]/g, '\\$&')
        .replace(/[{}]/g, '$&$&'),
    },
    locations: [locationOf(finding, root)],
    partialFingerprints: { primaryLocationLineHash: identity.digest('hex').slice(0, 32) },
    ...(compared && { baselineState: state === 'new' ? 'new' : 'unchanged' }),
  };
}

/** Renders SARIF 2.1.0. New findings come first, and then the findings are sorted by severity. */
export function renderSarif(report: Report): string {
  const rank = ({ state, severity }: Finding): number =>
    (state === 'new' ? 0 : SEVERITY_ORDER.length) + SEVERITY_ORDER.indexOf(severity);
  // Code scanning ignores `suppressions`, and would show an accepted finding as an open alert.
  const open = report.findings.filter(({ state }) => state !== 'accepted');
  const findings = open.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_RESULTS);
  const [accepted, leftOut] = [report.findings.length - open.length, open.length - findings.length];
  const notes = [...report.notes];
  if (accepted > 0)
    notes.push(`Left out because they are accepted: ${count(accepted, 'finding')}.`);
  if (leftOut > 0) notes.push(`Left out to fit: ${count(leftOut, 'finding')}.`);

  const rules = Object.entries(report.rules).map(([id, { title, why, category, source }]) => ({
    id,
    shortDescription: { text: oneLine(title, MAX_DESCRIPTION) },
    fullDescription: { text: oneLine(why, MAX_DESCRIPTION) },
    help: { text: `${why}\n${source}` },
    ...(URL.canParse(source) && { helpUri: source }),
    properties: { tags: [...new Set(['seo', category])] },
  }));
  const root = siteRoot(report);
  const run = {
    tool: { driver: { name: 'crawlgate', semanticVersion: report.toolVersion, rules } },
    invocations: [
      {
        // Code scanning rejects an unsuccessful run, so a partial audit gets a warning instead.
        executionSuccessful: true,
        toolExecutionNotifications: [
          ...(report.stats.partial ? [{ level: 'warning', message: { text: PARTIAL } }] : []),
          ...notes.map((note) => ({ level: 'note', message: { text: oneLine(note) } })),
        ],
      },
    ],
    results: findings.map((finding) => resultOf(finding, root, report.baseline !== null)),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return `${JSON.stringify({ $schema, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
