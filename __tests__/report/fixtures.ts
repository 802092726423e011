import fc from 'fast-check';
import type { Cause, Finding, Report } from '../../src/types/report.js';

export function cause(overrides: Partial<Cause> = {}): Cause {
  return {
    rule: 'description-missing',
    state: 'new',
    severity: 'error',
    title: 'Meta description was removed',
    pageCount: 212,
    pattern: '/blog/**',
    examples: ['/blog/a', '/blog/b'],
    consequences: [],
    priority: 1,
    fix: { text: 'Restore the `<meta>` tag.', snippet: '<meta name="description" content="A">' },
    ...overrides,
  };
}

export function finding(overrides: Partial<Finding> = {}): Finding {
  const { rule, state, severity, title: message, fix } = cause();
  return { rule, state, severity, message, fix, path: '/blog/a', subject: '', ...overrides };
}

/** Returns the report of a clean run, with the overrides applied. */
export function report(overrides: Partial<Report> = {}): Report {
  return {
    schemaVersion: 1,
    toolVersion: '1.0.0',
    time: '2026-01-02T00:00:00.000Z',
    commit: null,
    verdict: 'pass',
    reasons: [],
    score: 91,
    grade: 'A',
    categories: { title: 91 },
    site: {
      auditedUrl: 'http://localhost:3000/',
      siteUrl: 'https://a.example:8443/docs/',
      environment: 'preview',
    },
    baseline: { source: 'main', commit: 'a1b2c3d4e5', time: '2026-01-01T00:00:00.000Z', score: 91 },
    stats: { pages: 530, requests: 552, seconds: 2.14, partial: false },
    pages: [],
    findings: [],
    fixed: [],
    unverified: [],
    changes: [],
    previews: [],
    history: [],
    causes: [],
    rules: {
      'description-missing': {
        title: 'No description',
        category: 'description',
        why: 'It is the snippet.',
        source: 'https://a.example/why',
      },
    },
    notes: [],
    ...overrides,
  };
}

export function failing(overrides: Partial<Report> = {}) {
  const reasons = ['The audit found 212 new errors.'];
  const reasonKinds = ['new-findings' as const];
  return report({
    verdict: 'fail',
    reasons,
    reasonKinds,
    score: 84,
    grade: 'B',
    causes: [cause()],
    findings: [finding()],
    ...overrides,
  });
}

/** Returns a report with this text in every field that can contain text from a page. */
export function reportSaying(text: string) {
  const fix = { text, snippet: text };
  const words = { title: text, description: text };
  const looks = { ...words, url: text, indexable: true, social: { ...words, image: text } };
  const found = finding({ path: text, subject: text, message: text, fix });
  const caused = cause({ title: text, pattern: text, examples: [text], fix });
  return failing({
    reasons: [text],
    previews: [{ path: text, before: looks, after: looks }],
    history: [{ time: text, commit: text, score: 1 }],
    notes: [text],
    causes: [
      caused,
      { ...caused, state: 'existing' },
      { ...caused, state: 'accepted', reason: text },
    ],
    findings: [found],
    fixed: [found],
    unverified: [found],
    changes: [{ path: text, field: 'title', before: text, after: text }],
    pages: [
      {
        path: text,
        status: 200,
        indexable: true,
        score: 1,
        grade: 'F',
        title: text,
        description: text,
        canonical: text,
      },
    ],
  });
}

const PIECES = [
  ...'`|\\ \n\r\t*_~$"\'<>&;,=+-#@![]():a1é😀',
  ...[
    '```',
    '\\|',
    '\0',
    '\x1b[2J',
    '\x9b',
    '\u202E',
    '\ud800',
    '\uFFFF',
    ']]>',
    '##[error]',
    '::error::',
  ],
  ...[
    '@octocat',
    '#12',
    'GH-12',
    'www.a.example',
    'https://a.example',
    'a@b.example',
    '&#64;octocat',
  ],
  ...[
    '<img src=x>',
    '<script>',
    '</details>',
    '<!--',
    '![a](b)',
    '[a](b)',
    '[a]: b',
    '# a',
    '---',
    '1. a',
  ],
];

export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 })
  .map((pieces) => pieces.join(''));
