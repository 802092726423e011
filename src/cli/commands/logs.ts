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

const EPILOGUE = `
Examples:
  crawlgate logs /var/log/nginx/access.log*
  zstdcat access.log.zst | crawlgate logs --bot Googlebot --format json
  crawlgate logs access.log --snapshot crawlgate-report --pattern 'print=/**/print' --pattern tags=off`;

export function logsCommand(): Command {
  const command = new Command('logs')
    .summary('show where crawlers spend their requests, from access logs')
    .description(
      'Read access logs, combined or JSON lines, plain or gzipped, and report on search and AI crawlers.',
    )
    .argument('[file...]', 'logs to read; - or none is stdin')
    .option('--snapshot <path>', "an audit's snapshot or output folder, to hold the log against")
    .option('--bot <name>', 'count only this bot (repeatable)', collect)
    .option(
      '--pattern <name=glob>',
      'low-value URLs; name=off turns a built-in pattern off (repeatable)',
      collect,
    );
  return addFormatFlag(command).addHelpText('after', EPILOGUE).action(logs);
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
