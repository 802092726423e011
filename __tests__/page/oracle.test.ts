import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extracted, facts, parsed } from './oracle.js';

const SIGNALS = [
  '<title>Fish &amp; chips</title>',
  '<TITLE>a <b>bold</b>\n one</TITLE >',
  '<meta name=description content="caf&eacute; &lt;3 &notit;">',
  "<META CONTENT='It is > all' NAME='Description' name=robots>",
  '<meta name="robots" content=noindex/>',
  '<link rel="canonical" href="/c?a=1&copy=2&amp;b">',
  '<link href=../up REL="Alternate CANONICAL">',
  '<base href="/other/">',
  '<base target=_blank>',
  '<a href="x">x</a>',
  '<a href=/un/quoted/ id=top>open',
  '<A HREF=" /späce d " NAME=old>y</A>',
  '<a href="https://bücher.example/">z</a>',
  '<area href="/map">',
  '<img src=a.png alt="An &quot;A&quot;">',
  '<img src=b.png>',
  '<h1 id="main">Head',
  '<h2>Sub</h2>',
  '<script type="application/ld+json">{"a":"<title>&amp;"}</script>',
];

const NOISE = [
  ...[
    '<html lang=en>',
    '<head>',
    '</head>',
    '<body>',
    '</body>',
    '</html>',
    '<!doctype html>',
    '<?xml x?>',
  ],
  ...[
    '<div>',
    '</div>',
    '<p>',
    '</p>',
    '<br/>',
    '</br>',
    '<span>',
    '<my-widget>',
    '</h1>',
    '</a>',
    '<ul><li>',
  ],
  ...[
    ' \n',
    'text',
    '&nbsp;',
    '&#32;',
    '1 < 2',
    '<!---->',
    '<!-->',
    '<!-- -- --!>',
    '</ >',
    '<![CDATA[x]]>',
    '</>',
    '<3',
    '<!--->',
    '<é>',
    '</p x=">">',
    '<p =a b= c/="d>">',
    '<i/ id="é"/>',
  ],
];

const WRAPPERS = [
  ['<!--', '-->'],
  ['<script>', '</script>'],
  ['<script><!--<script>', '</script>--></script>'],
  ['<style>', '</STYLE>'],
  ['<noscript>', '</noscript>'],
  ['<template id=row>', '</template>'],
  ['<textarea>', '</textarea>'],
  ['<iframe>', '</iframe>'],
  ['<noframes>', '</noframes>'],
  ['<xmp>', '</xmp>'],
  ['<svg>', '</svg>'],
  ['<svg><title>Icon</title><path/></svg><i>', '</i>'],
  ['<svg><foreignObject>', '</foreignObject></svg>'],
  ['<math><mi>', '</mi></math>'],
  ['<table><tr><td>', '</td></tr></table>'],
  ['<div title="', '">'],
];

const signal = fc.constantFrom(...SIGNALS);
// An unclosed element inside inline SVG keeps the SVG open. The extractor cannot detect that
// without a tree.
const closed = signal.filter((markup) => !/>(?:open|Head)$/.test(markup));
const wrapped = fc
  .tuple(fc.constantFrom(...WRAPPERS), fc.array(closed, { maxLength: 3 }))
  .map(([[open, close], inside]) => open + inside.join('') + close);
const documents = fc
  .array(fc.oneof(signal, fc.constantFrom(...NOISE), wrapped), { maxLength: 14 })
  .map((parts) => Buffer.from(parts.join('')));

test('the extractor agrees with parse5 on tag soup', () => {
  fc.assert(
    fc.property(documents, (body) => {
      expect(extracted(body), String(body)).toEqual(parsed(body));
    }),
    { seed: 4, numRuns: Number(process.env.ORACLE_RUNS ?? 3000) },
  );
});

// Set ORACLE_SITE to a folder of real pages to compare those too.
test('the extractor agrees with parse5 on whole sites', { timeout: 600_000 }, () => {
  const folder = process.env.ORACLE_SITE ?? 'examples';
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(
    (entry) => entry.isFile() && entry.name.endsWith('.html'),
  );
  expect(files.length).toBeGreaterThan(0);
  for (const { parentPath, name } of files) {
    const body = readFileSync(join(parentPath, name));
    expect.soft(extracted(body), join(parentPath, name)).toEqual(parsed(body));
  }
});

test('the extractor does not throw on arbitrary bytes', () => {
  const soup = fc.array(
    fc.oneof(
      fc.constantFrom(...SIGNALS, ...NOISE, ...WRAPPERS.flat()),
      fc.string({ unit: 'binary' }),
    ),
  );
  const bytes = fc.oneof(
    fc.uint8Array().map(Buffer.from),
    soup.map((parts) => parts.join('')),
  );
  fc.assert(
    fc.property(bytes, (body) => facts(body).content.words >= 0),
    { seed: 5, numRuns: 1000 },
  );
});

// With a quadratic algorithm, these inputs would take far longer than the test timeout.
test.each([
  '<div>',
  '<svg>',
  '<a href=x>',
  '<template>',
  '<svg><foreignObject>',
  '<script></script>',
  '<label><form><input>',
  '</b>',
  '<picture><source srcset=a>',
  '<a ',
  '&',
  '<!--',
])('100,000 of %s are read', (markup) => {
  expect(facts(`<title>Deep</title>${markup.repeat(100_000)}`).titles[0]?.text).toBe('Deep');
});
