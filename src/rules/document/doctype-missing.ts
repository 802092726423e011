import { defineRule } from '../rule.js';

export default defineRule({
  id: 'doctype-missing',
  category: 'document',
  severity: 'notice',
  title: 'Doctype is missing',
  why: 'Without a doctype, browsers render the page in quirks mode.',
  source: 'https://html.spec.whatwg.org/multipage/syntax.html#the-doctype',
  fix: 'Start the page with `<!doctype html>`.',
  impact: 2,
  effort: 1,
  reads: ['doctype', 'type'],
  scope: 'content',
  check({ html, resource }, { report }) {
    // XHTML has no quirks mode.
    if (html.doctype || resource.type === 'application/xhtml+xml') return;
    report({ message: 'Consider adding a doctype', snippet: '<!doctype html>' });
  },
  examples: {
    pass: [{ name: 'the usual doctype', site: { '/about': {} } }],
    fail: [{ name: 'no doctype', site: { '/about': { without: ['doctype'] } } }],
  },
});
