import { CATALOGUE } from '../../src/rules/catalogue.js';
import { ruleSummary, severityOf } from '../../src/rules/describe.js';
import type { Rule } from '../../src/rules/rule.js';
import { groupBy } from '../../src/util/collections.js';

/** Escapes Markdown and HTML characters in a rule's text, except inside code spans. */
const prose = (text: string) =>
  text.replace(/`[^`]*`|[<*_]/g, (part) => (part.length > 1 ? part : `\\${part}`));

function section(rule: Rule) {
  const names = (kind: 'pass' | 'fail') =>
    prose(rule.examples[kind].map(({ name }) => name).join('; '));
  return `### ${rule.id}

**${prose(rule.title)}.** ${prose(rule.why)} ([source](${rule.source}))

- Fix: ${prose(rule.fix)}
- Fails: ${names('fail')}.
- Passes: ${names('pass')}.
- ${ruleSummary(rule).slice(1).join(' · ')}`;
}

export function rulesPage() {
  const categories = [...groupBy(CATALOGUE, ({ category }) => category)];
  const index = categories.map(([category, rules]) => {
    const links = (severity: string) =>
      rules
        .filter((rule) => rule.severity === severity)
        .map((rule) => `[${rule.id}](#${rule.id})${severityOf(rule).slice(severity.length)}`)
        .join(', ');
    return `- **${category}.** ${['error', 'warning', 'notice'].flatMap((each) => (links(each) ? `${each}: ${links(each)}.` : [])).join(' ')}`;
  });
  return `<!-- Generated from src/rules by \`npm run docs\`. -->

# Rules

There are ${CATALOGUE.length}. \`crawlgate explain <rule>\` shows a rule's examples in full, the [config](configuration.md#rules) changes its severity and options, and you can [add your own](custom-rules.md). [Accuracy](accuracy.md) shows how the rules perform on real sites.

- **error**: search engines lose the page or one of its signals, according to their own documentation.
- **warning**: likely harm. It fails the gate only with \`fail-on: warning\`.
- **notice**: advice. It never fails the gate.
- **↑**: an error if it is a regression from the baseline.

Impact is how much harm a finding does, and effort is how much work its fix takes. Both go from 1 to 10.

## Index

${index.join('\n')}

${categories.map(([category, rules]) => `## ${category}\n\n${rules.map(section).join('\n\n')}`).join('\n\n')}
`;
}
