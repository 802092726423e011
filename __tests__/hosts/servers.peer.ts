// Pastes suggested redirects into real nginx and Apache. Both must be installed.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { apache } from '../../src/hosts/apache.js';
import { nginx } from '../../src/hosts/nginx.js';
import type { Move } from '../../src/url/redirect-syntax.js';
import { tempFolder } from '../support/folder.js';
import { serve } from '../support/site.js';

const NAMES = [
  'plain',
  "men's-shoes",
  'summer%20sale',
  'caf%C3%A9',
  '%E9%87%91%E5%BA%8A',
  'say%22hi%22',
  'c++(old)',
  'a.html',
  '50%25-off',
  '$5;&more',
  '%7Bx%7D',
  'a%5Cb',
  'c%23',
];
// nginx decodes a backslash in the target of a folder's rule, so it is left out there.
const MOVES: Move[] = NAMES.flatMap((name, index) => [
  { from: `/${name}`, to: `/new/${index}` },
  { from: `/old/${index}`, to: `/to/${name}` },
  { from: `/in/${name}/`, to: `/moved/${name.replace('%5C', '')}/`, folder: true },
]);
const MODULES = '/usr/lib/apache2/modules';

const SERVERS = {
  nginx: (lines: string, port: string) => ({
    files: {
      conf: `daemon off; pid pid; error_log stderr; events {} http { access_log off; server { listen 127.0.0.1:${port};\n${lines}\n} }`,
    },
    command: (folder: string) => ['nginx', '-p', folder, '-c', 'conf'],
  }),
  apache: (lines: string, port: string) => ({
    files: {
      conf: [
        ...['mpm_event', 'authz_core', 'alias'].map(
          (name) => `LoadModule ${name}_module ${MODULES}/mod_${name}.so`,
        ),
        ...[
          `Listen 127.0.0.1:${port}`,
          'ServerName 127.0.0.1',
          'PidFile pid',
          'ErrorLog log',
          'DocumentRoot site',
        ],
        '<Directory />\nAllowOverride All\n</Directory>',
      ].join('\n'),
      'site/.htaccess': lines,
    },
    command: (folder: string) => [
      existsSync('/usr/sbin/apache2') ? '/usr/sbin/apache2' : 'httpd',
      '-X',
      '-d',
      folder,
      '-f',
      'conf',
    ],
  }),
};

test.each([nginx, apache])('each line works in $name', async ({ name, redirectSyntax }) => {
  const free = await serve(() => {});
  free.close();
  const lines = MOVES.map((move) => redirectSyntax!.write(move)).join('\n');
  const { files, command } = SERVERS[name as 'nginx'](lines, new URL(free.origin).port);
  const folder = tempFolder(files);
  chmodSync(folder, 0o755);
  const [program, ...args] = command(folder);
  const server = spawn(program, args, { stdio: 'inherit' });
  await once(server, 'spawn');
  onTestFinished(() => void server.kill());
  await vi.waitFor(() => fetch(free.origin), 10_000);

  const targetOf = async (path: string) => {
    const { status, headers } = await fetch(free.origin + path, { redirect: 'manual' });
    if (status !== 301) return status;
    return decodeURIComponent(
      new URL(Buffer.from(headers.get('location')!, 'latin1').toString()).pathname,
    );
  };
  for (const { from, to, folder: isFolder } of MOVES) {
    const rest = isFolder ? 'caf%C3%A9%20x/' : '';
    expect.soft(await targetOf(from + rest), from).toBe(decodeURIComponent(to + rest));
  }
  expect(await targetOf('/aXhtml')).toBe(404);
});
