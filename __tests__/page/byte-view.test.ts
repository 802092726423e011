import { expect, test } from 'vitest';
import { readPage } from '../../src/crawl/read-page.js';
import { ABSOLUTE } from '../../src/crawl/site-mapping.js';
import { References } from '../../src/page/references.js';

test.each([
  ['<script>', '</script>'],
  ['<style>', '</STYLE >'],
  ['<!--', '--!>'],
  ['<p title="', '">'],
])('the end of a long %s is found wherever a window of the page ends', (open, close) => {
  for (let length = 32_730; length < 32_790; length++) {
    const body = Buffer.from(`${open}${'x'.repeat(length)}${close}<a href="/next">Next</a>`);
    const page = { url: new URL('https://example.com/'), headers: {}, body };
    expect(readPage(page, new References(ABSOLUTE)).links).toEqual([
      { target: 'https://example.com/next', text: 'Next' },
    ]);
  }
});
