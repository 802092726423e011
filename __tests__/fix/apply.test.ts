// Pastes every proposed snippet into its page, as a developer would, and audits again.

import { parse, parseFragment, serialize, type DefaultTreeAdapterMap } from 'parse5';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/rules/catalogue.js';
import type { Example, ExamplePage, ExampleSite } from '../../src/rules/example.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { buildSite } from '../../src/testing/example-site.js';
import type { Finding } from '../../src/types/report.js';

type Element = DefaultTreeAdapterMap['element'];
type Parent = DefaultTreeAdapterMap['parentNode'];

const elements = (node: Parent): Element[] =>
  node.childNodes.flatMap((child) => ('tagName' in child ? [child, ...elements(child)] : []));
const attribute = ({ attrs }: Element, name: string) =>
  attrs.find((each) => each.name === name)?.value;

/** Tags with the same key have the same purpose, so the pasted tag replaces the others. */
function keyOf(element: Element) {
  if (element.tagName === 'script' || element.tagName === 'h1') return Symbol();
  if (attribute(element, 'charset')) return 'charset';
  const naming = ['name', 'property', 'rel', 'hreflang', 'src'].map((name) =>
    attribute(element, name)?.replace('https://example.com', ''),
  );
  return [element.tagName, ...naming].join();
}

function paste(html: string, snippet: string) {
  if (/^<!doctype/i.test(snippet)) return snippet + html;
  if (snippet.startsWith('<html')) return html.replace(/<html[^>]*>/, snippet);
  const document = parse(html);
  const all = elements(document);
  for (const tag of parseFragment(snippet).childNodes.filter((node) => 'tagName' in node)) {
    const inHead = ['title', 'meta', 'link', 'script'].includes(tag.tagName);
    for (const old of all.filter((each) => keyOf(each) === keyOf(tag))) {
      old.parentNode?.childNodes.splice(old.parentNode.childNodes.indexOf(old), 1);
    }
    all.find(({ tagName }) => tagName === (inHead ? 'head' : 'main'))?.childNodes.unshift(tag);
  }
  return serialize(document);
}

function withFixes({ site, url }: Example, findings: Finding[]): ExampleSite {
  const result = { ...site };
  for (const { rule, path, subject, fix } of findings) {
    const snippet = fix.snippet ?? '';
    const redirect = /^(\/\S*) (\S+) 301$/.exec(snippet);
    // A return link belongs on the other page, as its fix says.
    const at = rule === 'hreflang-no-return' ? subject : (path ?? '/');
    const page = (result[at] ?? {}) as ExamplePage;
    const listed =
      !fix.text.includes('out of the sitemap') &&
      String(buildSite(result, url).get('/sitemap.xml')?.body).includes(`${at}</loc>`);
    const raw = paste(String(buildSite(result, url).get(at)?.body), snippet);
    result[at] = redirect
      ? { redirect: redirect[2], linked: false }
      : { ...page, raw, listed, linked: page.linked ?? true };
  }
  return result;
}

const isPasteable = ({ fix }: Finding) =>
  /^<(?!url|loc|\?xml)|^\/\S* \S+ 301$/.test(fix.snippet ?? '');
const keyOfFinding = ({ rule, path, subject }: Finding) => `${rule} ${path} ${subject}`;

const audited = await Promise.all(
  CATALOGUE.flatMap((rule) =>
    rule.examples.fail.map(async (example) => {
      const settings = {
        rules: { [rule.id]: { options: example.options } },
        externalLinks: rule.needs?.includes('external') ?? false,
      };
      const { findings } = await auditExample(example, settings);
      return {
        id: rule.id,
        example,
        settings,
        findings,
        own: findings.filter((each) => each.rule === rule.id && isPasteable(each)),
      };
    }),
  ),
);
const cases = audited.filter(({ own }) => own.length > 0);

test('the rules for missing tags suggest a tag', () => {
  const proposing = cases.map(({ id }) => id);
  for (const id of ['title', 'description', 'canonical', 'h1', 'viewport'])
    expect(proposing).toContain(`${id}-missing`);
});

test.each(cases)(
  '$id, $example.name: the finding is gone and none is new',
  async ({ example, settings, findings, own }) => {
    const after = await auditExample({ ...example, site: withFixes(example, own) }, settings);
    const earlier = new Set(findings.map(keyOfFinding));
    const fixedKeys = own.map(keyOfFinding);
    expect(after.findings.map(keyOfFinding).filter((key) => fixedKeys.includes(key))).toEqual([]);
    expect(
      after.findings.filter(
        (each) => each.severity !== 'notice' && !earlier.has(keyOfFinding(each)),
      ),
    ).toEqual([]);
  },
);
