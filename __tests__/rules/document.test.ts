import { expect, test } from 'vitest';
import { auditHtml } from '../../src/index.js';

const findings = (html: string, rule: string) =>
  auditHtml(html, { url: 'https://example.com/a' }).findings.filter((each) => each.rule === rule);
const TITLE = '<title>Basil</title>';
const STREAM = '<script>self.__next_f.push([1])</script>';

test.each([
  ['no head tags, and content before the body tag', `${TITLE}<div>Hello</div><body>`, []],
  ['no head or body tags', `${TITLE}<p>Hello`, []],
  ['metadata between head and body', `<head></head>${TITLE}<body>`, []],
  ['streamed metadata', `<div></div><body>${STREAM}${TITLE}`, []],
  ['no head tags, and a title cut off', `<img src="a.png">${TITLE}<body>`, ['img']],
  ['an element before the closing tag', `<head>${TITLE}<iframe></iframe></head><body>`, ['iframe']],
])('head-broken, with %s', (_, html, culprits) => {
  expect(findings(html, 'head-broken').map(({ subject }) => subject)).toEqual(culprits);
});

test('a streamed title is outside the head, not missing, and does not lower the score', () => {
  const [streamed, inHead] = [`<body>${STREAM}${TITLE}`, `${TITLE}<body>${STREAM}`];
  expect(findings(streamed, 'metadata-outside-head')).toHaveLength(1);
  expect(findings(streamed, 'title-missing')).toEqual([]);
  const score = (html: string) => auditHtml(html, { url: 'https://example.com/a' }).score;
  expect(score(streamed)).toBe(score(inHead));
});
