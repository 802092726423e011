import { launch, type Browser } from 'puppeteer-core';
import type { Options } from '../types/options.js';
import { AuditError, messageOf } from '../util/errors.js';
import { findBrowser } from './find.js';

const ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--no-pings',
  '--deny-permission-prompts',
  // The rest load Chrome's own pages, or keep old ones alive, on the cores that the audit needs.
  '--disable-features=BackForwardCache,SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,Prerender2,NetworkTimeServiceQuerying',
];
/** The browser runs strangers' code, and needs none of the job's secrets. */
const SECRET_VARIABLE = /^(?:INPUT|ACTIONS|CRAWLGATE)_|TOKEN|SECRET|PASSWORD|KEY/i;
const CLOSE_MS = 3000;

/** One browser, started when first wanted and again if it dies. */
export class Chrome {
  readonly #options: Options;
  #started: Promise<Browser> | undefined;

  constructor(options: Options) {
    this.#options = options;
  }

  get(): Promise<Browser> {
    return (this.#started ??= this.#start());
  }

  async close(): Promise<void> {
    const browser = await this.#started?.catch(() => undefined);
    if (!browser) return;
    const impatience = setTimeout(() => browser.process()?.kill('SIGKILL'), CLOSE_MS);
    await browser.close().catch(() => undefined);
    clearTimeout(impatience);
  }

  async #start(): Promise<Browser> {
    const executablePath = findBrowser(this.#options.browser);
    const sandboxed = this.#options.browserSandbox && process.getuid?.() !== 0;
    try {
      const browser = await launch({
        executablePath,
        // A browser ends when its pipe closes, so not even a killed run leaves one behind.
        pipe: true,
        args: [...ARGS, ...(sandboxed ? [] : ['--no-sandbox'])],
        ignoreDefaultArgs: ['--disable-popup-blocking'],
        env: Object.fromEntries(
          Object.entries(process.env).filter(([name]) => !SECRET_VARIABLE.test(name)),
        ),
        defaultViewport: null,
        networkEnabled: false,
        handleSIGINT: false,
        handleSIGTERM: false,
        handleSIGHUP: false,
      });
      browser.once('disconnected', () => (this.#started = undefined));
      return browser;
    } catch (error) {
      const hint = sandboxed
        ? ' Where its sandbox is forbidden, as by AppArmor on Ubuntu, use google-chrome or set browser-sandbox to false.'
        : '';
      const [why] = messageOf(error).split('\n');
      throw new AuditError(`The browser ${executablePath} did not start (${why}).${hint}`, {
        cause: error,
      });
    }
  }
}
