import { similarity, sketchBins } from '../../page/fingerprint.js';
import { competingPages, localeOf } from '../../site/duplicates.js';
import type { HtmlPage } from '../../site/page.js';
import { addTo, compareText } from '../../util/collections.js';
import { code } from '../../util/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';

const MIN_WORDS = 100;
const ALIKE = 0.9;
/** Sketches so alike differ in at most three of 32 bins, so one of four bands is equal. */
const BANDS = 4;
/** Keeps the work linear where much boilerplate puts unlike pages in one bucket. */
const MAX_BUCKET = 16;

function bandsOf(sketch: string): string[] {
  const bins = sketchBins(sketch);
  const width = bins.length / BANDS;
  return Array.from(
    { length: BANDS },
    (_, band) => ` ${band} ${bins.subarray(band * width, (band + 1) * width).join()}`,
  );
}

function isAlike(
  { html: { content: a } }: HtmlPage<'content'>,
  { html: { content: b } }: HtmlPage<'content'>,
): boolean {
  return (
    Math.min(a.words, b.words) >= Math.max(a.words, b.words) * ALIKE &&
    similarity(a.sketch, b.sketch) >= ALIKE
  );
}

function numbered(from: number, length: number): string {
  return Array.from({ length }, (_, index) => `w${from + index}`).join(' ');
}

export default defineRule({
  id: 'content-near-duplicate',
  category: 'content',
  severity: 'notice',
  title: 'Pages have nearly the same content',
  why: 'Google may take them for one page, and show only one.',
  source: SOURCES.canonical,
  fix: 'Merge the pages, or give each more content of its own.',
  impact: 3,
  effort: 6,
  reads: ['alternates', 'content', 'lang', 'paginated', 'refresh'],
  scope: 'site',
  check(site, { report }) {
    const pages = site
      .derive(competingPages)
      .filter(({ html }) => html.content.words >= MIN_WORDS)
      .sort((a, b) => compareText(a.path, b.path));
    const texts = new Set<string>();
    const buckets = new Map<string, HtmlPage<'content'>[]>();
    for (const page of pages) {
      const edition = localeOf(page, site);
      const { hash, sketch } = page.html.content;
      // Exact copies are the finding of `content-duplicate`.
      if (texts.has(edition + hash)) continue;
      texts.add(edition + hash);
      const keys = bandsOf(sketch).map((band) => edition + band);
      const twin = keys
        .flatMap((key) => buckets.get(key) ?? [])
        .find((other) => isAlike(page, other));
      if (twin) {
        report({
          message: `Consider merging with ${code(twin.path)}, which has nearly the same content`,
          path: page.path,
          group: twin.path,
        });
        continue;
      }
      for (const key of keys)
        if ((buckets.get(key)?.length ?? 0) < MAX_BUCKET) addTo(buckets, key, page);
    }
  },
  examples: {
    pass: [
      {
        name: 'pages that share a third',
        site: { '/a': { text: numbered(0, 150) }, '/b': { text: numbered(100, 150) } },
      },
    ],
    fail: [
      {
        name: 'one text under two headings',
        site: { '/leeds': { text: numbered(0, 200) }, '/york': { text: numbered(0, 200) } },
        message: '`/leeds`',
      },
    ],
  },
});
