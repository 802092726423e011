import { launch } from 'puppeteer-core';
import { findBrowser } from '../../src/browser/find.js';

/** The browser that an audit would use, or else the Linux one that a package carries. */
export async function browserPath(): Promise<string> {
  try {
    return findBrowser(undefined);
  } catch {
    const { default: chromium } = await import('@sparticuz/chromium');
    return chromium.executablePath();
  }
}

export async function launchBrowser() {
  return launch({
    executablePath: await browserPath(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
}
