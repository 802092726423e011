// The bundler replaces this file with one that contains the library's source as a string.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const main = createRequire(import.meta.url).resolve('web-vitals');

/** A script that declares `webVitals`. */
export const WEB_VITALS = readFileSync(join(main, '../web-vitals.attribution.iife.js'), 'utf8');
