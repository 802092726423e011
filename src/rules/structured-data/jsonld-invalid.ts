import type { JsonLdError } from '../../site/json-ld.js';
import { structuredData } from '../../site/structured-data.js';
import { code } from '../../util/words.js';
import type { ExamplePage } from '../example.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const FIXES: Record<JsonLdError['kind'], string> = {
  syntax: 'Write the block with a JSON serialiser, and print it unescaped',
  shape: 'Serialise the data once, not twice',
  depth: 'Flatten the data, with `@id` references in place of nesting',
  context: 'Add `"@context": "https://schema.org"` to the block',
};

const block = (text: string): ExamplePage => ({
  head: `<script type="application/ld+json">${text}</script>`,
});

export default defineRule({
  id: 'jsonld-invalid',
  category: 'structured-data',
  severity: 'error',
  title: 'JSON-LD cannot be read',
  why: 'Google ignores a block that it cannot parse, so the page loses every rich result that depends on that block.',
  source: SOURCES.structuredData,
  fix: 'Write the block with a JSON serialiser, and give it a `@context`.',
  impact: 6,
  effort: 2,
  reads: ['itemTypes', 'jsonLd'],
  sourceHints: { topic: 'structured-data' },
  scope: 'content',
  check({ html }, { report }) {
    for (const { text, fault } of structuredData(html).blocks) {
      if (!fault) continue;
      const type =
        /@type\W{1,20}?(?:(?:quot|#34|#x22);\W{0,9}){0,2}(?:https?:\/\/schema\.org\/)?([A-Z]\w{0,60})/.exec(
          text,
        )?.[1];
      report({
        message: `JSON-LD ${type ? `for ${code(type)} ` : ''}${fault.message}`,
        subject: type ? `${type} ${fault.kind}` : fault.kind,
        fix: `${FIXES[fault.kind]}${fault.near ? `; it fails near ${code(fault.near)}` : ''}.`,
        evidence: { added: [...(fault.near ? [fault.near] : []), 'application/ld+json'] },
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a block in CDATA marks',
        site: {
          '/a': block('//<![CDATA[\n{"@context":"https://schema.org","@type":"Article"}\n//]]>'),
        },
      },
      {
        name: 'another vocabulary',
        site: {
          '/a': block('{"@context":"https://www.w3.org/ns/activitystreams","@type":"Note"}'),
        },
      },
    ],
    fail: [
      {
        name: 'a trailing comma',
        site: { '/a': block('{"@context":"https://schema.org","@type":"Article",}') },
        message: 'JSON-LD for `Article` has a trailing comma',
      },
      {
        name: 'a quote in a headline',
        site: { '/a': block('{"@type":"Article","headline":"A 5" pot"}') },
        message: 'is not valid JSON',
      },
      {
        name: 'a template that escapes it',
        site: { '/a': block('{&quot;@type&quot;:&quot;Article&quot;}') },
        message: 'for `Article` is HTML-escaped',
      },
      {
        name: 'no context',
        site: { '/a': block('{"@type":"Article"}') },
        message: 'has no `@context`',
      },
    ],
  },
});
