import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';

/** Performance problems that a change might add to the page. */
export const FAULTS = {
  'a 500-pixel shift': {
    script: `setTimeout(() => hero.insertAdjacentHTML('beforebegin', '<div style="height:500px"></div>'), 1200)`,
    metric: 'cls',
  },
  'a 2-second hero delay': { heroDelayMs: 2000, metric: 'lcp' },
  'a 600 ms long task': {
    script:
      'onload = () => setTimeout(() => { for (const end = Date.now() + 600; Date.now() < end; ); }, 100)',
    metric: 'tbt',
  },
};

// The page has a 60 kB hero image, and a script that keeps a phone busy for a while, like the
// start-up code of a framework.
const HERO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><!--${randomBytes(45_000).toString('base64')}--><rect width="4" height="3" fill="teal"/></svg>`;
const APP = `for (let row = 0; row < 400; row++) {
  list.insertAdjacentHTML('beforeend', '<li>Plant ' + row + '</li>');
  if (row % 10 === 0) list.offsetHeight;
}`;

/** Serves a one-page site on a loopback address. Each response has an extra delay of 0 to 80 ms. */
export async function vitalsSite({ script = '', heroDelayMs = 0 } = {}) {
  const files = {
    '/': [
      'text/html',
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Fernhill Nursery</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="stylesheet" href="/site.css">
<main><h1>Fernhill Nursery</h1><img id="hero" src="/hero.svg" alt="" width="400" height="300">
<p>Seeds and young plants, sent within a week.</p><ul id="list"></ul></main>
<script defer src="/app.js"></script><script>${script}</script>`,
    ],
    '/site.css': ['text/css', 'body { margin: 0; font: 16px/1.5 sans-serif }'],
    '/hero.svg': ['image/svg+xml', HERO, heroDelayMs],
    '/app.js': ['text/javascript', APP],
  };
  const server = createServer(({ url }, response) => {
    const [type = 'text/plain', body, delayMs = 0] = files[url] ?? [];
    const send = () => response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
    setTimeout(send, delayMs + Math.random() * 80);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}
