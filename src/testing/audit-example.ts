import { assess } from '../compare/assess.js';
import { buildReport } from '../report/build.js';
import { defaultOptions } from '../config/options.js';
import type { Options } from '../config/types.js';
import { crawl } from '../crawl/crawl.js';
import { readTargets } from '../crawl/targets/targets.js';
import type { Report } from '../report/types.js';
import { CATALOGUE } from '../rules/catalogue.js';
import type { Example, ExampleSite } from '../rules/example.js';
import type { Rule } from '../rules/rule.js';
import { RuleBook } from '../rules/settings.js';
import { decodeSnapshot, encodeSnapshot } from '../snapshot/codec.js';
import type { Snapshot } from '../snapshot/types.js';
import { addVitals, rendererOf } from './example-browser.js';
import { buildSite, EXAMPLE_URL } from './example-site.js';
import { MemorySource } from './memory-source.js';

/** Puts an example through the real crawler, stored format, rules and gate, with no I/O. */
export async function auditExample(
  {
    site,
    before,
    url = EXAMPLE_URL,
    redirects = {},
  }: Pick<Example, 'site' | 'before' | 'url' | 'redirects'>,
  settings: Partial<Options> = {},
  rules: readonly Rule[] = CATALOGUE,
): Promise<Report> {
  const options: Options = { ...defaultOptions(), url: [url], siteUrl: url, ...settings };
  const redirectMap = Object.entries(redirects).map(([from, to]) => ({ from, to }));
  const snap = async (example: ExampleSite, baseline?: Snapshot): Promise<Snapshot> => {
    const source = new MemorySource(buildSite(example, url), url);
    const renderer = rendererOf(example, url);
    const { snapshot } = await crawl(
      await readTargets(options),
      { ...options, render: renderer ? 'always' : 'never' },
      { source, baseline, renderer, redirectMap },
    );
    addVitals(snapshot, example);
    return frozen(decodeSnapshot(await encodeSnapshot(snapshot), 'the example'));
  };
  const baseline = before && (await snap(before));
  const book = new RuleBook(rules, options);
  const run = {
    baselineSource: 'before',
    stats: { requests: 0, seconds: 0, partial: false },
    notes: [],
  };
  return buildReport(
    assess(await snap(site, baseline), baseline, book, options, redirectMap),
    book,
    options,
    run,
  );
}

/** So that a rule which changes the facts fails loudly. */
function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(frozen);
  }
  return value;
}
