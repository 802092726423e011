import { join } from 'node:path';
import { Command } from 'commander';
import { FLAG_GROUPS } from '../../config/option-table.js';
import { resolveOptions, withoutBaselineKeyword } from '../../config/options.js';
import { sortTargets } from '../../config/targets.js';
import { runAudit } from '../../pipeline/audit.js';
import { FORMATS, RENDERERS } from '../../report/formats.js';
import { writeOutputs } from '../../report/outputs.js';
import { oneLine } from '../../report/plain.js';
import { notify } from '../../report/webhook/send.js';
import type { Options } from '../../types/options.js';
import { AuditError } from '../../util/errors.js';
import { either } from '../../util/hints.js';
import { count } from '../../util/words.js';
import { EXIT } from '../exit-codes.js';
import { addOptionFlags, flagsAndTargets } from '../flags.js';
import { untilInterrupted } from '../interrupt.js';
import { progressLine, wantsColor } from '../terminal.js';
import { chosenFormat } from '../tool-output.js';

interface Flags {
  config?: string;
  out: string;
  format: string;
}

const EPILOGUE = `
Examples:
  Audit a live site, or a built one:
    crawlgate audit example.com
    crawlgate audit dist --site-url https://example.com

  Fail for what a preview broke, compared with production:
    crawlgate audit https://preview.example.com --baseline https://example.com

  Save a baseline now, and compare with it later:
    crawlgate audit dist --out seo-baseline
    crawlgate audit dist --baseline seo-baseline

  Audit a client-rendered app, and hold its loading to a budget:
    crawlgate audit localhost:3000 --render --vitals --budget lcp=2500

  Get past a login wall, and print JSON:
    crawlgate audit preview.example.com --header "Authorization: Bearer $TOKEN" --format json

Exit codes: 0 the gate passed, 1 it failed, 2 no audit could be made.`;

export function auditCommand(): Command {
  const command = new Command('audit')
    .summary('audit a site and compare it with a baseline')
    .description('Audit a site, compare it with a baseline, and fail for new findings.')
    .argument('[url-or-directory...]', 'URLs to crawl, or a built site');
  return addOptionFlags(command)
    .optionsGroup(FLAG_GROUPS.common)
    .helpOption('-h, --help', 'show this help')
    .option('--config <file>', 'the config file (default: crawlgate.config.yml, .yaml or .json)')
    .option('--out <directory>', 'where reports and the snapshot go', 'crawlgate-report')
    .option('--format <format>', `what goes to stdout: ${either(FORMATS)}`, 'text')
    .addHelpText('after', EPILOGUE)
    .action(audit);
}

async function readOptions(named: string[], flags: Flags, command: Command): Promise<Options> {
  const { values, targets } = await flagsAndTargets(command, named);
  const options = await resolveOptions({
    from: 'flags',
    values: { ...values, ...sortTargets(targets) },
    config: flags.config,
  });
  return withoutBaselineKeyword(options);
}

async function audit(targets: string[], flags: Flags, command: Command): Promise<void> {
  const format = chosenFormat(flags.format, FORMATS);
  if (!flags.out) throw new AuditError('--out must name a directory.');
  const options = await readOptions(targets, flags, command);

  await untilInterrupted(async (signal) => {
    const progress = progressLine(process.stderr);
    const context = { signal, onProgress: progress.update };
    const { report, snapshot } = await runAudit(options, context).finally(progress.clear);

    if (snapshot.shard && format === 'text') {
      await writeOutputs(flags.out, report, snapshot);
      const done = `Read ${count(report.stats.pages, 'page')} for shard ${options.shard} into ${flags.out}.`;
      process.stdout.write(`${oneLine(done)} Finish with --merge.\n`);
      return;
    }
    // Printed first, so that the result is not lost when the folder cannot be written.
    process.stdout.write(RENDERERS[format](report, { color: wantsColor(process.stdout) }));
    await writeOutputs(flags.out, report, snapshot);
    if (format === 'text') {
      process.stdout.write(`  Full report: ${oneLine(join(flags.out, 'report.html'))}\n`);
    }
    if (report.stats.partial && !snapshot.shard) {
      process.stderr.write('crawlgate: The audit was cut short, so no snapshot was saved.\n');
    }
    const unsent = await notify(report, options);
    if (unsent) process.stderr.write(`crawlgate: ${unsent}\n`);
    if (signal.aborted && report.stats.partial && !snapshot.shard) process.exitCode = EXIT.noAudit;
    else process.exitCode = report.verdict === 'pass' ? EXIT.passed : EXIT.failed;
  });
}
