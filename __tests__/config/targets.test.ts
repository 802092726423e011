import { join } from 'node:path';
import { expect, test } from 'vitest';
import { classifyTargets } from '../../src/config/targets.js';
import { tempFolder } from '../support/folder.js';

test.each([
  ['example.com', 'https://example.com/'],
  ['example.com:8443/docs/a.html#top', 'https://example.com:8443/docs/a.html'],
  ['bücher.example', 'https://xn--bcher-kva.example/'],
  ['localhost', 'http://localhost/'],
  ['localhost:3000', 'http://localhost:3000/'],
  ['app.localhost:3000/a', 'http://app.localhost:3000/a'],
  ['127.0.0.1:8080', 'http://127.0.0.1:8080/'],
  ['[::1]:8080', 'http://[::1]:8080/'],
  ['localhost.example.com', 'https://localhost.example.com/'],
  ['HTTP://Example.com/a b', 'http://example.com/a%20b'],
])('%s is the URL %s', (target, url) => {
  expect(classifyTargets([target])).toEqual({ url: [url] });
});

test('a directory named like a host is treated as a directory', () => {
  const directory = join(tempFolder({ 'example.com/index.html': '' }), 'example.com');
  expect(classifyTargets([directory])).toEqual({ directory });
});

test('says what is wrong with anything else', () => {
  const folder = tempFolder({ 'public/index.html': '', 'urls.txt': '' });
  expect(() => classifyTargets([join(folder, 'pubilc')])).toThrow('exists; did you mean public?');
  expect(() => classifyTargets(['missing.xml'])).toThrow('neither a URL nor a directory');
  expect(() => classifyTargets([join(folder, 'urls.txt')])).toThrow('use --file for a URL list');
  expect(() => classifyTargets([folder, join(folder, 'public')])).toThrow(
    'one directory at a time',
  );
  expect(() => classifyTargets(['https:/example.com'])).toThrow('did you mean https://?');
});
