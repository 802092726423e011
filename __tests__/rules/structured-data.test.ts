import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { auditHtml } from '../../src/index.js';
import { missingFrom } from '../../src/rules/structured-data/requirements.js';
import { withSchema } from '../../src/rules/structured-data/shared.js';
import { readBlock } from '../../src/site/json-ld.js';
import { readStructuredData } from '../../src/site/structured-data.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { regressions } from '../support/findings.js';

const CONTEXT = { '@context': 'https://schema.org' };
const script = (text: string) => `<script type="application/ld+json">${text}</script>`;
const findingsFor = (text: string) =>
  auditHtml(script(text), { url: 'https://example.com/' }).findings;
const missing = (...blocks: object[]) =>
  readStructuredData({
    jsonLd: blocks.map((block) => JSON.stringify({ ...CONTEXT, ...block })),
    itemTypes: [],
  })
    .items.flatMap(missingFrom)
    .flatMap(({ feature, paths }) => paths.map((path) => `${feature}.${path}`));
const thing = (type: string | string[], properties = {}) => ({ '@type': type, ...properties });
const named = (type: string | string[], properties = {}) =>
  thing(type, { name: 'Name', ...properties });

describe('required properties', () => {
  const review = { author: 'Ada', reviewRating: { ratingValue: 4 } };
  const job = { title: 'T', description: 'D', datePosted: '2026', hiringOrganization: 'O' };

  test.each([
    ['an article', [thing('Article')], []],
    [
      'one thing over two blocks',
      [named('Recipe', { '@id': '#r' }), { '@id': '#r', image: 'a.png' }],
      [],
    ],
    ['a bare reference', [thing('Product', { '@id': '#p' })], []],
    [
      'a stub in a graph',
      [
        {
          '@graph': [
            thing('Article', { about: { '@id': '#p' } }),
            named('Product', { '@id': '#p' }),
          ],
        },
      ],
      [],
    ],
    ['a reviewed product', [thing('Review', { ...review, itemReviewed: named('Product') })], []],
    ['a nested review', [named('Product', { review: thing('Review', review) })], []],
    ['an offer described elsewhere', [named('Product', { offers: { '@id': '/offers#1' } })], []],
    [
      'a price specification',
      [named('Product', { offers: { priceSpecification: { price: 0 } } })],
      [],
    ],
    ['an online event', [thing('Event', { location: thing('VirtualLocation') })], []],
    [
      'a remote job',
      [
        thing('JobPosting', {
          ...job,
          jobLocationType: 'TELECOMMUTE',
          applicantLocationRequirements: 'DE',
        }),
      ],
      [],
    ],
    [
      'a job without a country',
      [thing('JobPosting', { ...job, jobLocation: { address: { postalCode: '1' } } })],
      ['JobPosting.jobLocation.address.addressCountry'],
    ],
    ['a review of nothing', [thing('Review', review)], ['Review.itemReviewed']],
    ['a page’s main entity', [thing('WebPage', { mainEntity: named('Movie') })], ['Movie.image']],
    [
      'several types',
      [named(['Organization', 'http://schema.org/Restaurant'])],
      ['LocalBusiness.address'],
    ],
    [
      'a price range in another block',
      [
        named('Product', { offers: { '@id': '#o' } }),
        thing('AggregateOffer', { '@id': '#o', lowPrice: 1 }),
      ],
      ['Product.offers.priceCurrency'],
    ],
    [
      'a last crumb without a URL',
      [
        thing('BreadcrumbList', {
          itemListElement: [
            { position: 1, item: { '@id': '/', name: 'Home' } },
            { position: 2, name: 'Here' },
          ],
        }),
      ],
      [],
    ],
    [
      'a first crumb without a URL',
      [
        thing('BreadcrumbList', {
          itemListElement: [
            { position: 1, name: 'Home' },
            { position: 2, name: 'Here' },
          ],
        }),
      ],
      ['BreadcrumbList.itemListElement.item'],
    ],
  ])('%s', (_, blocks, expected) => {
    expect(missing(...blocks)).toEqual(expected);
  });
});

describe('against a baseline', () => {
  const article = thing('Article', { headline: 'Basil' });
  const before = { '/a': withSchema(article) };

  test('a block that broke is one finding, not a lost type too', async () => {
    const site = { '/a': { head: script('{"@context":"https://schema.org","@type":"Article",}') } };
    expect(regressions(await auditExample({ before, site }))).toEqual(['jsonld-invalid /a']);
  });

  test('a lost type comes with the baseline’s block, and shows in the diff', async () => {
    const { findings, changes } = await auditExample({ before, site: { '/a': {} } });
    expect(findings.map(({ fix }) => fix.snippet)).toEqual([before['/a'].head]);
    expect(changes).toEqual([
      { path: '/a', field: 'schema', before: 'Article, WebSite', after: 'WebSite' },
    ]);
  });

  test('an item that another now points at is not lost', async () => {
    const shop = named('Corporation', { '@id': '#shop', logo: 'logo.png' });
    const site = {
      '/a': withSchema({ '@graph': [{ ...article, publisher: { '@id': '#shop' } }, shop] }),
    };
    const { findings, changes } = await auditExample({
      before: { '/a': withSchema(article, shop) },
      site,
    });
    expect([...findings, ...changes]).toEqual([]);
  });

  test('an optional part that was a separate node in a graph is not a lost type', async () => {
    const image = thing('ImageObject', { '@id': '#image', width: 800 });
    const graph = { '@graph': [{ ...article, image: { '@id': '#image' } }, image] };
    expect(
      regressions(await auditExample({ before: { '/a': withSchema(graph) }, site: before })),
    ).toEqual([]);
  });

  test('a move into a graph is no change', async () => {
    const { findings, changes } = await auditExample({
      before,
      site: { '/a': withSchema({ '@graph': [article] }) },
    });
    expect([...findings, ...changes]).toEqual([]);
  });
});

describe('any input', () => {
  test.each([
    ['[', ']'],
    ['{"@graph":', '}'],
    ['{"about":[', ']}'],
  ])('%s nested 100,000 deep is rejected with a message about its depth', (open, close) => {
    const found = findingsFor(`${open.repeat(100_000)}1${close.repeat(100_000)}`);
    expect(found.find(({ rule }) => rule === 'jsonld-invalid')?.message).toContain(
      'nested over 100 levels',
    );
  });

  test('a chain of 20,000 references that forms a loop is read', () => {
    const link = (index: number) =>
      thing('Thing', { '@id': `#${index}`, mainEntity: { '@id': `#${(index + 1) % 20_000}` } });
    const text = JSON.stringify({
      ...CONTEXT,
      '@graph': Array.from({ length: 20_000 }, (_, index) => link(index)),
    });
    expect(readStructuredData({ jsonLd: [text], itemTypes: [] }).items).toHaveLength(20_000);
  });

  test('a block is a syntax fault exactly when it is not JSON', () => {
    const cut = fc
      .tuple(fc.json(), fc.nat(40), fc.constantFrom('', ',', '"', '\\', '}'))
      .map(([json, at, extra]) => json.slice(0, at) + extra + json.slice(at));
    const parses = (text: string) => {
      try {
        JSON.parse(text);
        return true;
      } catch {
        return false;
      }
    };
    fc.assert(
      fc.property(cut, (text) => (readBlock(text).fault?.kind === 'syntax') !== parses(text)),
      { seed: 4, numRuns: 1000 },
    );
  });

  test('no rule throws on any shape of data', () => {
    const key = fc.constantFrom(
      ...'@type @type @id @graph @value @list @context __proto__ constructor name offers review mainEntity itemListElement item location position ratingValue bestRating answerCount price'.split(
        ' ',
      ),
    );
    const word = fc.constantFrom(
      ...'Product Review BreadcrumbList Event QAPage ItemList Dataset JobPosting constructor #a #b'.split(
        ' ',
      ),
      '',
      0,
      null,
      true,
    );
    const data = fc.object({ key, values: [word], maxDepth: 4, maxKeys: 6 });
    fc.assert(
      fc.property(data, word, (object, type) => {
        const text = JSON.stringify({ '@type': type, ...object, ...CONTEXT });
        expect(
          findingsFor(text).filter(
            ({ rule, subject }) => rule === 'jsonld-invalid' && !subject.endsWith('context'),
          ),
        ).toEqual([]);
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});
