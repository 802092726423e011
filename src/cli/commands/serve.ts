import { once } from 'node:events';
import { Command } from 'commander';
import { wholeNumber } from '../../config/values.js';
import { AuditError } from '../../util/errors.js';
import { collect } from '../flags.js';
import { untilInterrupted } from '../interrupt.js';

interface Flags {
  port: string;
  host: string;
  db: string;
  apiKey?: string;
  allowPrivate?: true;
  allowedHost?: string[];
  rateLimit?: string;
}

const EPILOGUE = `
Examples:
  crawlgate serve
  CRAWLGATE_API_KEY=$KEY crawlgate serve --host 0.0.0.0 --allowed-host seo.example.com`;

export function serveCommand(): Command {
  return new Command('serve')
    .summary('run an audit API, monitors and a dashboard')
    .description('Run an audit API, scheduled monitors and a dashboard on this machine.')
    .option('--port <number>', 'the port; 0 takes a free one', '8787')
    .option(
      '--host <address>',
      'the address to listen on; any but loopback needs an API key',
      '127.0.0.1',
    )
    .option('--db <file>', 'the SQLite database', 'crawlgate.db')
    .option('--api-key <key>', 'what clients must send, in place of CRAWLGATE_API_KEY')
    .option('--allow-private', 'let audits and webhooks reach loopback and private addresses')
    .option(
      '--allowed-host <name>',
      'a host name that clients may call it by (repeatable)',
      collect,
    )
    .option(
      '--rate-limit <count>',
      'API requests a minute from one address; 0 is no limit (default: 600, and none on loopback)',
    )
    .addHelpText('after', EPILOGUE)
    .action(serve);
}

function numberOf(flag: string, text: string, most?: number): number {
  const { data, error } = wholeNumber(0, most).safeParse(text);
  if (error) throw new AuditError(`${flag} ${error.issues[0]?.message}`);
  return data;
}

async function serve(flags: Flags): Promise<void> {
  const { host, db, allowPrivate = false, allowedHost = [], rateLimit } = flags;
  if (!host || !db) throw new AuditError(`${host ? '--db' : '--host'} must not be empty.`);
  const settings = {
    host,
    db,
    allowPrivate,
    port: numberOf('--port', flags.port, 65_535),
    apiKey: flags.apiKey ?? process.env.CRAWLGATE_API_KEY,
    allowedHosts: allowedHost.map(
      (name) => URL.parse(name.includes('//') ? name : `http://${name}`)?.hostname ?? name,
    ),
    rateLimit: rateLimit === undefined ? undefined : numberOf('--rate-limit', rateLimit),
  };
  const { startServer } = await import('../../server/main.js');
  await untilInterrupted(async (signal) => {
    const server = await startServer(settings);
    process.stdout.write(`crawlgate is serving ${server.url}, with its data in ${db}\n`);
    if (!signal.aborted) await once(signal, 'abort');
    await server.close();
  });
}
