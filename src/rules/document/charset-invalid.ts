import type { Markup } from '../../page/markup.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';

function encodingOf(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function charsetTag(charset: string): Markup {
  return { element: 'meta', attributes: { charset: charset.toLowerCase() } };
}

export default defineRule({
  id: 'charset-invalid',
  category: 'document',
  severity: 'warning',
  title: 'Character encoding is wrong or undeclared',
  why: 'If a page is read with the wrong encoding, its text is garbled in browsers and in the index.',
  source: 'https://html.spec.whatwg.org/multipage/semantics.html#charset',
  fix: 'Save the page as UTF-8, and put `<meta charset="utf-8">` first in the head.',
  impact: 5,
  effort: 2,
  reads: ['charset'],
  scope: 'content',
  check({ html, before }, { report }) {
    const { used, source, meta, wide, malformed } = html.charset;
    const earlier = before?.html?.charset;
    const declared = meta === undefined || source === 'meta' ? used : encodingOf(meta);
    if (meta !== undefined && !declared) {
      report({
        message: `Charset ${code(meta)} is not a known encoding`,
        subject: 'label',
        markup: [charsetTag(used)],
        evidence: { added: [meta] },
      });
    } else if (malformed) {
      report({ message: `Page has bytes that are not valid ${used}`, subject: 'bytes' });
    } else if (wide && source === 'header' && declared === 'utf-8' && used !== 'UTF-8') {
      report({
        message: `The Content-Type header says ${used}, and overrides the page’s UTF-8`,
        subject: 'header',
        fix: 'Send `Content-Type: text/html; charset=utf-8`.',
      });
    } else if (wide && source === 'none' && (earlier?.meta || earlier?.source !== 'header')) {
      // Another host may declare the encoding in a header. The site is certainly the cause only if
      // it removed the tag.
      report({
        message: earlier?.meta
          ? 'Charset tag was removed'
          : 'Page has text outside ASCII and declares no encoding',
        subject: 'undeclared',
        unstable: !earlier?.meta,
        needsBaseline: true,
        markup: [charsetTag(earlier?.meta ?? used)],
      });
    }
  },
  examples: {
    pass: [
      { name: 'plain ASCII with no declaration', site: { '/about': { without: ['charset'] } } },
      {
        name: 'a declaration in the header',
        site: {
          '/about': {
            without: ['charset'],
            h1: 'Café',
            headers: { 'content-type': 'text/html; charset=utf-8' },
          },
        },
      },
    ],
    fail: [
      {
        name: 'an unknown label',
        site: { '/about': { without: ['charset'], head: '<meta charset="uft-8">' } },
        message: '`uft-8` is not a known encoding',
      },
      {
        name: 'a lost tag',
        before: { '/about': { h1: 'Café' } },
        site: { '/about': { without: ['charset'], h1: 'Café' } },
        message: 'removed',
      },
      {
        name: 'a header that contradicts the page',
        site: {
          '/about': { h1: 'Café', headers: { 'content-type': 'text/html; charset=iso-8859-1' } },
        },
        message: 'overrides',
      },
      {
        name: 'UTF-8 declared as another encoding',
        site: { '/about': { without: ['charset'], head: '<meta charset="euc-kr">', h1: 'A — B' } },
        message: 'not valid EUC-KR',
      },
    ],
  },
});
