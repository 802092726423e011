import { get } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import compression from 'compression';
import connect from 'connect';
import express from 'express';
import { createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bundleDir } from '../support/bundle.js';
import { tempFolder } from '../support/folder.js';
import { serve, siteFiles } from '../support/site.js';

const { default: seo } = await import(pathToFileURL(join(bundleDir, 'middleware.js')).href);
const HTML = `${siteFiles({ '/': { title: null, canonical: null } })['index.html']}<!-- é -->`;

async function read(url: string) {
  const response = await fetch(url);
  const { headers, status } = response;
  return {
    status,
    body: await response.text(),
    score: headers.get('x-seo-score'),
    grade: headers.get('x-seo-grade'),
    headers,
  };
}

function appWith(...order: string[]) {
  const logged: string[] = [];
  const app = express();
  for (const name of order)
    app.use(
      name === 'seo'
        ? seo({ log: (line: string) => logged.push(line) })
        : compression({ threshold: 0 }),
    );
  app.get('/sent', (_, response) => response.send(HTML));
  app.get('/packed', (_, response) =>
    response.type('html').set('content-encoding', 'gzip').end(gzipSync(HTML)),
  );
  app.get('/corrupt', (_, response) =>
    response.type('html').set('content-encoding', 'gzip').end('no gzip'),
  );
  app.get('/data', (_, response) => response.json({ html: HTML }));
  app.get('/fragment', (_, response) => response.send('<li>One</li>'));
  app.get('/throws', (_, response) => {
    response.type('html').write('<html>');
    throw new Error('Halfway');
  });
  app.use(express.static(tempFolder({ 'file.html': HTML })));
  return { app, logged };
}

test.each([[['seo']], [['seo', 'compression']], [['compression', 'seo']]])(
  'in Express, in the order %j, pages are scored and their bodies are unchanged',
  async (order) => {
    const { app, logged } = appWith(...order);
    app.set('env', 'test');
    const { url } = await serve(app);
    // With fake timers, the middleware's hold on a response never times out, even on a slow
    // machine.
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    for (const path of ['sent', 'sent', 'packed', 'file.html'])
      expect(await read(url + path), path).toMatchObject({ body: HTML, score: '67', grade: 'D' });
    expect(logged).toHaveLength(3);
    expect(logged[0]).toMatch(
      /^crawlgate: \/sent scores 67 \(D\)\n {2}error +Title is missing \[title-missing\]/,
    );
    expect(await read(`${url}data`)).toMatchObject({
      body: JSON.stringify({ html: HTML }),
      score: null,
    });
    expect(await read(`${url}fragment`)).toMatchObject({ body: '<li>One</li>', score: null });
    expect(await read(`${url}missing`)).toMatchObject({ status: 404, score: null });
    await expect(read(`${url}throws`)).rejects.toThrow();
  },
);

test('a streamed page starts to arrive before it ends, and is logged after it ends', async () => {
  const { app, logged } = appWith('seo');
  let finish = () => {};
  app.get('/stream', (_, response) => {
    response.type('html').write(HTML.slice(0, 200));
    finish = () => void response.end(HTML.slice(200));
  });
  const { url } = await serve(app);
  const response = await fetch(`${url}stream`);
  expect(logged).toEqual([]);
  finish();
  expect([await response.text(), logged.length]).toEqual([HTML, 1]);

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  const [corrupt] = await new Promise<Buffer[]>((resolve) =>
    get(`${url}corrupt`, (answer) => resolve(answer.toArray())),
  );
  expect([String(corrupt), warn.mock.calls[0]?.[0]]).toEqual([
    'no gzip',
    expect.stringContaining('could not be audited'),
  ]);
});

test('in Connect, headers given to writeHead are kept', async () => {
  const app = connect()
    .use(seo({ log() {} }))
    .use((_, response) => {
      response
        .writeHead(200, [
          'Content-Type',
          'text/html; charset=utf-8',
          'Set-Cookie',
          'a=1',
          'Set-Cookie',
          'b=2',
        ])
        .end(HTML);
    });
  const { score, headers } = await read((await serve(app)).url);
  expect([score, headers.getSetCookie()]).toEqual(['67', ['a=1', 'b=2']]);
});

test('in Vite', async () => {
  const plugin = {
    name: 'seo',
    configureServer: (server) => void server.middlewares.use(seo({ log() {} })),
  };
  const vite = await createServer({
    root: tempFolder({ 'index.html': HTML }),
    configFile: false,
    logLevel: 'silent',
    plugins: [plugin],
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => vite.close());
  expect(await read((await serve(vite.middlewares)).url)).toMatchObject({
    score: '67',
    body: expect.stringContaining('/@vite/client'),
  });
});

test('in production it does nothing', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const { app, logged } = appWith('seo');
  vi.unstubAllEnvs();
  expect([(await read(`${(await serve(app)).url}sent`)).score, logged]).toEqual([null, []]);
});
