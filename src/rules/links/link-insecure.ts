import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

export default defineRule({
  id: 'link-insecure',
  category: 'links',
  severity: 'notice',
  title: 'Link names this site with http',
  why: 'The visit starts unencrypted, and costs a redirect.',
  source: SOURCES.canonical,
  fix: 'Link with https, or with a path alone.',
  impact: 2,
  effort: 1,
  travels: true,
  reads: ['links'],
  scope: 'html',
  check({ html }, { report }) {
    for (const { target, insecure } of html.links) {
      if (insecure)
        report({
          message: `Consider https for the link to ${code(target)}`,
          subject: target,
          evidence: { added: ['http://'] },
        });
    }
  },
  examples: {
    pass: [
      {
        name: 'another site',
        site: { '/': { body: '<a href="http://example.org/">An old friend</a>' } },
      },
    ],
    fail: [
      {
        name: 'its own http URL',
        site: { '/': { body: '<a href="http://example.com/a">About</a>' }, '/a': {} },
      },
    ],
  },
});
