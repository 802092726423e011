import { Command } from 'commander';
import { resolveOptions } from '../../config/options.js';
import { classifyTargets } from '../../config/targets.js';
import { renderRows } from '../../report/csv.js';
import { renderJson } from '../../report/json.js';
import { oneLine } from '../../report/plain.js';
import { SITEMAP_KEYS, SITEMAP_MAX_PAGES } from '../../tools/defaults.js';
import type { Sitemap } from '../../tools/library.js';
import { AuditError } from '../../util/errors.js';
import { count } from '../../util/words.js';
import { EXIT } from '../exit-codes.js';
import { addOptionFlags, flagsAndTargets } from '../flags.js';
import { progressLine } from '../terminal.js';
import { addFormatFlag, chosenFormat, REQUEST_KEYS } from '../tool-output.js';

const DEFAULT_OUT = 'crawlgate-sitemap';
const RENDERERS = {
  xml: ({ files }: Sitemap) => files['sitemap.xml'] ?? '',
  text: ({ urls }: Sitemap) => urls.map(({ url }) => `${url}\n`).join(''),
  json: ({ files, ...rest }: Sitemap) => renderJson(rest),
  csv: ({ urls }: Sitemap) =>
    renderRows([
      ['url', 'lastmod', 'alternates'],
      ...urls.map(({ url, lastmod, alternates }) => [
        url,
        lastmod ?? null,
        alternates.map((each) => `${each.lang}=${each.url}`).join(' '),
      ]),
    ]),
};
const FORMATS = Object.keys(RENDERERS) as (keyof typeof RENDERERS)[];

const HELP_FOOTER = `
Examples:
  crawlgate sitemap example.com > sitemap.xml
  crawlgate sitemap dist --site-url https://example.com --out dist

Exit codes: 0 the sitemap is complete, 1 some pages were not read, 2 no sitemap was created.`;

export function sitemapCommand(): Command {
  const command = new Command('sitemap')
    .summary('print a sitemap of the indexable, canonical pages')
    .description(
      'Crawl a site, and print a sitemap of its indexable, canonical pages. The sitemap uses production URLs.',
    )
    .argument('[url-or-directory...]', 'a URL to crawl, or a directory with a built site');
  addOptionFlags(command, [...SITEMAP_KEYS, ...REQUEST_KEYS], { maxPages: SITEMAP_MAX_PAGES })
    .option('--config <file>', 'the config file (default: crawlgate.config.yml, .yaml or .json)')
    .option(
      '--out <directory>',
      `also write sitemap.xml to this directory; a sitemap of over 50,000 URLs is split into an index and parts, which go to ${DEFAULT_OUT} by default`,
    );
  return addFormatFlag(command, FORMATS).addHelpText('after', HELP_FOOTER).action(sitemap);
}

async function sitemap(
  named: string[],
  flags: { format: string; config?: string; out?: string },
  command: Command,
): Promise<void> {
  const { runSitemap, writeSitemap } = await import('../../tools/index.js');
  const render = RENDERERS[chosenFormat(flags.format, FORMATS)];
  if (flags.out?.endsWith('.xml'))
    throw new AuditError(`--out names a directory; for one file, add "> ${flags.out}" instead.`);
  const { values, targets } = await flagsAndTargets(command, named);
  const options = await resolveOptions({
    from: 'flags',
    values: { ...values, ...classifyTargets(targets) },
    config: flags.config,
    defaults: { maxPages: SITEMAP_MAX_PAGES },
  });
  const progress = progressLine(process.stderr);
  const onProgress = (done: number, total: number): void =>
    progress.update({ done, total, side: 'site' });
  const result = await runSitemap(options, { onProgress }).finally(progress.clear);

  process.stdout.write(render(result));
  const files = Object.keys(result.files).length;
  const out = flags.out ?? (files > 1 ? DEFAULT_OUT : undefined);
  if (out) await writeSitemap(out, result);
  const written = out
    ? [`Wrote ${count(result.urls.length, 'URL')} in ${count(files, 'file')} to ${out}.`]
    : [];
  for (const note of [...result.notes, ...written])
    process.stderr.write(`crawlgate: ${oneLine(note)}\n`);
  process.exitCode = result.complete ? EXIT.passed : EXIT.failed;
}
