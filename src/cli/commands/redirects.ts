import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { resolveOptions } from '../../config/options.js';
import { checkUrl } from '../../config/targets.js';
import { AuditError } from '../../util/errors.js';
import { quote } from '../../util/hints.js';
import { EXIT } from '../exit-codes.js';
import { addOptionFlags, typedFlags } from '../flags.js';
import { addFormatFlag, printerFor, REQUEST_KEYS } from '../tool-output.js';

const EPILOGUE = `
Examples:
  crawlgate redirects http://example.com/old
  crawlgate redirects --file map.csv --site-url https://example.com --format csv

Exit codes: 0 all passed, 1 a loop, a bad destination or a wrong landing, 2 nothing could be checked.`;

export function redirectsCommand(): Command {
  const command = new Command('redirects')
    .summary('follow URLs hop by hop, or check a redirect map')
    .description(
      'Follow each URL hop by hop, and class its chain. A second column in the file names where it must land.',
    )
    .argument('[url...]', 'URLs to follow')
    .option('--file <file>', 'a list of URLs or paths, with or without expected targets')
    .option('--site-url <url>', "what the list's paths lie under");
  return addFormatFlag(addOptionFlags(command, REQUEST_KEYS))
    .addHelpText('after', EPILOGUE)
    .action(redirects);
}

async function redirects(
  urls: string[],
  flags: { format: string },
  command: Command,
): Promise<void> {
  const { redirectRows, redirectSheet, runRedirects } = await import('../../tools/index.js');
  const print = printerFor(flags.format, redirectSheet, redirectRows);
  const options = await resolveOptions({
    from: 'flags',
    values: typedFlags(command),
    config: false,
  });
  const file = urls.find((url) => existsSync(url));
  if (file) throw new AuditError(`${quote(file)} is no URL; put --file before a list.`);
  const report = await runRedirects({ ...options, url: urls.map(checkUrl) });
  print(report);
  process.exitCode = report.verdict === 'pass' ? EXIT.passed : EXIT.failed;
}
