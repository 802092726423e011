import { expect, test } from 'vitest';
import { progressLine, wantsColor } from '../../src/cli/terminal.js';

function stream(isTTY: boolean) {
  const written: string[] = [];
  return { isTTY, written, write: (text: string) => written.push(text) };
}

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('on a terminal: %s, with %j, colour is %s', (isTTY, env, expected) => {
  expect(wantsColor(stream(isTTY), env)).toBe(expected);
});

test.each([
  [true, ['\r\x1b[KCrawling the site: 3/9', '\r\x1b[K']],
  [false, []],
])('on a terminal: %s, progress writes %j', (isTTY, expected) => {
  const stderr = stream(isTTY);
  const progress = progressLine(stderr, {});
  progress.update({ done: 3, total: 9, side: 'site' });
  progress.clear();
  expect(stderr.written).toEqual(expected);
});
