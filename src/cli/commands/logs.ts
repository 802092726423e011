import { Command } from 'commander';
import { AuditError } from '../../util/errors.js';
import { quote } from '../../util/hints.js';
import { collect } from '../flags.js';
import { addFormatFlag, printerFor } from '../tool-output.js';

interface Flags {
  format: string;
  snapshot?: string;
  bot?: string[];
  pattern?: string[];
}

const HELP_FOOTER = `
Examples:
  crawlgate logs /var/log/nginx/access.log*
  zstdcat access.log.zst | crawlgate logs --bot Googlebot --format json
  crawlgate logs access.log --snapshot crawlgate-report --pattern 'print=/**/print' --pattern tags=off`;

export function logsCommand(): Command {
  const command = new Command('logs')
    .summary('read access logs and show which URLs crawlers request')
    .description(
      'Report on search engine and AI crawlers from access logs. The logs can be in combined format or JSON lines, and can be gzipped.',
    )
    .argument('[file...]', 'log files to read; with - or no file, read stdin')
    .option('--snapshot <path>', "an audit's snapshot or output folder, to compare with the logs")
    .option('--bot <name>', 'count only this bot (repeatable)', collect)
    .option(
      '--pattern <name=glob>',
      'count matching URLs as low-value; name=off disables a built-in pattern (repeatable)',
      collect,
    );
  return addFormatFlag(command).addHelpText('after', HELP_FOOTER).action(logs);
}

function patternsOf(written: string[]): Record<string, string[] | false> {
  const patterns = new Map<string, string[] | false>();
  for (const each of written) {
    const [, name, glob] = /^([^=/*?]+)=(.+)$/.exec(each) ?? [];
    if (!name || !glob)
      throw new AuditError(`--pattern must be written as name=glob, not ${quote(each)}.`);
    patterns.set(name, glob === 'off' ? false : [...(patterns.get(name) || []), glob]);
  }
  return Object.fromEntries(patterns);
}

async function logs(
  named: string[],
  { format, snapshot, bot, pattern = [] }: Flags,
): Promise<void> {
  const { analyzeLogs, logRows, logSheet } = await import('../../tools/index.js');
  const print = printerFor(format, logSheet, logRows);
  const files = (named.length > 0 || process.stdin.isTTY ? [...new Set(named)] : ['-']).map(
    (file) => (file === '-' ? process.stdin : file),
  );
  print(await analyzeLogs({ files, snapshot, bots: bot, patterns: patternsOf(pattern) }));
}
