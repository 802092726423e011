import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { AuditError } from '../util/errors.js';

// Chrome comes first because on Ubuntu runners AppArmor blocks the sandbox of the other browsers.
const NAMES = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'microsoft-edge-stable',
  'chrome.exe',
  'msedge.exe',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

function defaultPaths(env: NodeJS.ProcessEnv): string[] {
  const under = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
  return [
    ...under((env.PATH ?? '').split(delimiter), NAMES),
    ...under(
      ['/Applications', env.HOME && join(env.HOME, 'Applications')],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...under([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_APPS),
  ];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Returns the path of the browser to use. `configured` is the value of the `browser` option. */
export function findBrowser(configured: string | undefined, env = process.env): string {
  const given = configured ?? env.CHROME_BIN;
  if (given && !isExecutable(given)) {
    const setting = configured ? 'The browser' : 'CHROME_BIN';
    throw new AuditError(
      `${setting} ${given} is not a program; set it to the executable of Chrome, Chromium or Edge.`,
    );
  }
  const found = given || defaultPaths(env).find(isExecutable);
  if (found) return found;
  throw new AuditError(
    'No browser was found for render or vitals; install Chrome, Chromium or Edge (on Debian, apt-get install chromium), or set CHROME_BIN to the path of one.',
  );
}
