import type { Report } from './types.js';

// JSON.stringify leaves these as they are, and a terminal would obey them.
const UNESCAPED_CONTROLS = /[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g;

export function renderJson(report: Report): string {
  const json = JSON.stringify(report, null, 2).replace(
    UNESCAPED_CONTROLS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${json}\n`;
}
