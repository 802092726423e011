import { code, listOf } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { tagsInBody } from './shared.js';

export default defineRule({
  id: 'head-broken',
  category: 'document',
  severity: 'warning',
  title: 'An element ends the head early',
  why: 'The head ends at the first element that does not belong there, and Google ignores the canonical and hreflang links after it.',
  source: SOURCES.head,
  fix: 'Move the element into the body.',
  impact: 7,
  effort: 2,
  sourceHints: { line: 'head' },
  reads: [
    'alternates',
    'canonicals',
    'descriptions',
    'headClosedLate',
    'headEndedBy',
    'streamed',
    'titles',
  ],
  scope: 'content',
  check({ html }, { report }) {
    const { headEndedBy, headClosedLate, streamed } = html;
    if (!headEndedBy) return;
    const cutOff = streamed ? [] : tagsInBody(html);
    if (!headClosedLate && cutOff.length === 0) return;
    const isText = headEndedBy === '#text';
    const offendingNode = isText ? 'stray text' : code(`<${headEndedBy}>`);
    const loss = cutOff.length > 0 ? `: it cuts off the ${listOf(cutOff)}` : '';
    report({
      message: `The head is ended early by ${offendingNode}`,
      subject: headEndedBy,
      fix: `Move ${isText ? 'the text' : offendingNode} out of the head${loss}.`,
      evidence: { added: isText ? [] : [`<${headEndedBy}`] },
    });
  },
  examples: {
    pass: [
      {
        name: 'a pixel inside noscript',
        site: { '/about': { head: '<noscript><img src="/social.png" alt=""></noscript>' } },
      },
    ],
    fail: [
      {
        name: 'a banner above the metadata',
        site: { '/about': { head: '<div id="consent"></div>' } },
        message: 'ended early by `<div>`',
        also: ['canonical-outside-head'],
      },
      {
        name: 'text that a template left behind',
        site: { '/about': { head: '}}' } },
        message: 'stray text',
        also: ['canonical-outside-head'],
      },
    ],
  },
});
