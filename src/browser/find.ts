import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { AuditError } from '../util/errors.js';

// Chrome comes first: on Ubuntu's runners, it is the only one whose sandbox AppArmor lets start.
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

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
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

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path of the browser to use. `named` is the `browser` option. */
export function findBrowser(named: string | undefined, env = process.env): string {
  const given = named ?? env.CHROME_BIN;
  if (given && !isProgram(given)) {
    const setting = named ? 'The browser' : 'CHROME_BIN';
    throw new AuditError(
      `${setting} ${given} is not a program; name the executable of Chrome, Chromium or Edge.`,
    );
  }
  const found = given || usualPlaces(env).find(isProgram);
  if (found) return found;
  throw new AuditError(
    'No browser was found for render or vitals; install Chrome, Chromium or Edge (on Debian, apt-get install chromium), or name one in CHROME_BIN.',
  );
}
