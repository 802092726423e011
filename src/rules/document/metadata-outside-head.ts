import { STREAMED_METADATA_FIX } from '../../frameworks/next.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { tagsInBody } from './shared.js';

const DESCRIPTION =
  '<meta name="description" content="Who we are, where we work and why we began to sell seeds for small gardens.">';

export default defineRule({
  id: 'metadata-outside-head',
  category: 'document',
  severity: 'notice',
  title: 'Title or description is outside the head',
  why: 'Metadata belongs in the head, and a crawler or link preview may read no further.',
  source: SOURCES.head,
  fix: 'Move the tag into the head.',
  impact: 3,
  effort: 2,
  consequenceOf: ['head-broken'],
  reads: ['alternates', 'canonicals', 'descriptions', 'streamed', 'titles'],
  scope: 'content',
  check({ html }, { report }) {
    const tags = tagsInBody(html);
    if (html.streamed && tags.length > 0) {
      // Whether tags are streamed depends on timing, so the baseline may have streamed them too.
      const message = 'Consider sending the metadata in the head; it is streamed into the body';
      report({ message, unstable: true, unchanged: true, fix: STREAMED_METADATA_FIX });
      return;
    }
    for (const subject of tags.filter((tag) => tag === 'title' || tag === 'description'))
      report({ message: `Consider moving the ${subject}, which is outside the head`, subject });
  },
  examples: {
    pass: [
      {
        name: 'the title of an SVG',
        site: { '/about': { body: '<svg><title>Logo</title></svg>' } },
      },
    ],
    fail: [
      {
        name: 'a description in the body',
        site: { '/about': { description: null, body: DESCRIPTION } },
      },
      {
        name: 'streamed metadata',
        site: {
          '/about': {
            description: null,
            body: `<script>self.__next_f.push([1])</script>${DESCRIPTION}`,
          },
        },
        message: 'streamed',
      },
    ],
  },
});
