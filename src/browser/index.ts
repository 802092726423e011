// All that needs puppeteer, in one chunk that loads on use.

export { BrowserMeter } from './vitals/browser-meter.js';
export { BrowserRenderer } from './renderer.js';
