import { expect, test } from 'vitest';
import { audit } from '../../src/index.js';
import { auditExample } from '../../src/testing/audit-example.js';
import { diffOf, NO_DIFF } from '../support/findings.js';
import { serveSite } from '../support/site.js';

const field = (name: string, more = '') => `<input name="${name}" aria-label="Field" ${more}>`;
const form = (action: string, ...fields: string[]) =>
  `<form method="post" action="${action}">${fields.join('')}</form>`;
const compare = (before: string, after: string) =>
  auditExample({ before: { '/': { body: before } }, site: { '/': { body: after } } });
const messages = async (before: string, after: string) =>
  (await compare(before, after)).findings.map(({ message }) => message);
const [EMAIL, NAME] = [field('email', 'type="email" required'), field('name')];

test.each([
  [
    'a hidden token',
    form('/a', field('t1', 'type="hidden" value="1"')),
    form('/a', field('t2', 'type="hidden" value="2"')),
  ],
  ['a token in the query', form('/a?nonce=one', EMAIL), form('/a?nonce=two', EMAIL)],
  ['a session in the path', form('/a;jsessionid=one', EMAIL), form('/a;jsessionid=two', EMAIL)],
  ['a hex name', form('/a', field('f_9c1e44ab')), form('/a', field('f_deadbeef'))],
  ['a random name', form('/a', field('url_xKqPzRtWm')), form('/a', field('url_h7Gk2LpQ9'))],
  ['a name from React', form('/a', field(':r1:')), form('/a', field(':r2f:'))],
  ['reordered fields', form('/a', EMAIL, NAME), form('/a', NAME, EMAIL)],
  ['reordered forms', form('/a', EMAIL) + form('/b', NAME), form('/b', NAME) + form('/a', EMAIL)],
  [
    'one more choice',
    form('/a', field('size', 'type="radio"')),
    form('/a', field('size', 'type="radio"').repeat(2)),
  ],
])('%s is no change', async (_, before, after) => {
  expect(diffOf(await compare(before, after))).toEqual(NO_DIFF);
});

test.each([
  ['firstName', 'lastName'],
  ['address1', 'address2'],
  ['billingZipCode', 'shippingZipCode'],
])('%s and %s are names, not tokens', async (before, after) => {
  expect(await messages(form('/a', field(before)), form('/a', field(after)))).toEqual([
    expect.stringContaining(`lost the field \`${before}\``),
  ]);
});

test('a list with a form in each row may get shorter', async () => {
  const rows = (...items: string[]) =>
    items.map((item) => form(`/cart/${item}`, field('quantity'))).join('');
  expect(await messages(rows('basil', 'beans', 'kale'), rows('leek'))).toEqual([]);
});

test('a search form does not count as a replacement for a lost signup form', async () => {
  expect(await messages(form('', EMAIL) + form('', field('q')), form('', field('q')))).toEqual([
    'The form with `email` is gone',
  ]);
});

test('the diff shows a form’s method, action and fields', async () => {
  expect((await compare(form('/join?t=1', NAME, EMAIL), form('/join?t=2', NAME))).changes).toEqual([
    {
      path: '/',
      field: 'forms',
      before: 'POST /join (email: email, required; name: text)',
      after: 'POST /join (name: text)',
    },
  ]);
});

test('no form is ever submitted', async () => {
  const body = `${form('/subscribe', EMAIL)}<form action="/search">${NAME}<button formaction="/delete">Delete</button></form>`;
  const site = await serveSite({ '/': { body: `${body}<form>${field('q')}</form>` } });
  const old = await serveSite({});
  const report = await audit({ url: site.url, baseline: old.url });
  expect(report.changes.map(({ field }) => field)).toEqual(['forms']);
  expect(site.paths().filter((path) => /subscribe|search|delete|\?/.test(path))).toEqual([]);
  expect(new Set(site.requests.map(({ method }) => method))).toEqual(new Set(['GET']));
});
