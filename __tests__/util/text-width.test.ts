import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { widthOf } from '../../src/util/text-width.js';

const WORDS =
  'Anvil|Größe|cafe\u0301|Наковальня|金床の価格|ｶﾞｲﾄﾞ|모루|\u1106\u1169\u1105\u116e|निहाई की कीमत|ทั่งตีเหล็ก|سِندان|סַדָּן|தமிழ்|©|®️|→|…|\u00ad|\u200b|🔨|❤️|❤|👍🏽|☝🏽|👩‍🔧|🏳️‍🌈|🇩🇪|1️⃣|#| ';

test('widths agree with string-width in many scripts', () => {
  const text = fc.array(fc.constantFrom(...WORDS.split('|'))).map((words) => words.join(''));
  fc.assert(
    fc.property(text, (each) => void expect(widthOf(each)).toBe(stringWidth(each))),
    { seed: 13, numRuns: 500 },
  );
});
