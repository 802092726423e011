import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const TAG = '<link rel="canonical" href="https://example.com/about">';

export default defineRule({
  id: 'canonical-outside-head',
  category: 'canonical',
  severity: 'warning',
  escalates: true,
  title: 'Canonical is outside the head',
  why: 'Google ignores a canonical in the body.',
  source: SOURCES.canonical,
  fix: 'Move the canonical link into the head, above any element that does not belong there.',
  impact: 6,
  effort: 2,
  consequenceOf: ['head-broken'],
  reads: ['canonicals', 'streamed'],
  scope: 'content',
  check({ html, before }, { report }) {
    if (html.canonicals.length === 0 || html.canonicals.some(({ place }) => place !== 'body'))
      return;
    // The position of tags that a framework streams depends on timing.
    if (html.streamed) return;
    report({ message: 'Canonical is outside the head', lost: before?.canonical !== undefined });
  },
  examples: {
    pass: [
      { name: 'a canonical in the head', site: { '/about': {} } },
      {
        name: 'streamed metadata',
        before: { '/about': {} },
        site: {
          '/about': { canonical: null, body: `<script>self.__next_f.push([1])</script>${TAG}` },
        },
      },
    ],
    fail: [
      {
        name: 'a canonical that moved into the body',
        before: { '/about': {} },
        site: { '/about': { canonical: null, body: TAG } },
        severity: 'error',
      },
    ],
  },
});
