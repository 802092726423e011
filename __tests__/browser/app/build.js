import { join } from 'node:path';
import { build } from 'rolldown';

/** The files of the built app, as they would be deployed to a static host. */
export async function buildApp(plants = ['basil', 'fern']) {
  const { output } = await build({ input: join(import.meta.dirname, 'main.js'), write: false });
  return {
    ...Object.fromEntries(output.map(({ fileName, code }) => [`assets/${fileName}`, code])),
    'index.html': `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>App</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<script type="module" src="/assets/main.js"></script></head><body><div id="root"></div></body></html>`,
    'plants.json': JSON.stringify(plants),
    _redirects: '/* /index.html 200',
  };
}
