import { STREAMED_METADATA_FIX } from '../../frameworks/next.js';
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
    if (html.streamed) {
      const fix = STREAMED_METADATA_FIX;
      report({
        message: 'Canonical is streamed into the body, outside the head',
        unstable: true,
        fix,
      });
      return;
    }
    report({ message: 'Canonical is outside the head', lost: before?.canonical !== undefined });
  },
  examples: {
    pass: [{ name: 'a canonical in the head', site: { '/about': {} } }],
    fail: [
      {
        name: 'a canonical that moved into the body',
        before: { '/about': {} },
        site: { '/about': { canonical: null, body: TAG } },
        severity: 'error',
      },
      {
        name: 'streamed metadata, which is never an error',
        before: { '/about': {} },
        site: {
          '/about': { canonical: null, body: `<script>self.__next_f.push([1])</script>${TAG}` },
        },
        message: 'streamed',
      },
    ],
  },
});
