// The content that all the projects share.

export const SITE_URL = 'https://www.example.com';

export const PAGES = {
  home: {
    title: 'Seeds and tools for small gardens',
    description:
      'We sell seeds, soil and hand tools that suit balconies, window boxes and very small gardens.',
    text: 'A balcony can feed you all summer. We test every variety in pots before we sell it, and we list how much sun and soil it needs. Start with herbs, move on to tomatoes, and ask us whenever a leaf turns yellow. Orders leave our shed within two working days, packed in paper and never in plastic.',
  },
  pricing: {
    title: 'What our seed boxes cost each month',
    description:
      'Compare the three monthly seed boxes by price, by number of packets and by delivery time.',
    text: 'The small box holds four packets and costs six pounds. The medium box adds compost pellets and labels for nine. The large one is meant for allotments and costs fifteen. You can pause any plan over winter, change its size between deliveries, or cancel by replying to any email that we have sent you.',
  },
  basil: {
    title: 'How to grow basil on a windowsill',
    description:
      'Sow, water and harvest basil indoors, and keep one plant productive for half a year.',
    text: 'Basil wants warmth above all else. Sow it thinly in March, cover the pot with a plate, and wait a week. Water from below in the morning, because wet roots at night invite mould. Once six leaves have opened, pinch out the tip so that the stem branches, and remove flower buds as soon as they appear.',
  },
  mint: {
    title: 'How to keep mint from taking over',
    description:
      'Mint spreads through its roots, so give it a pot of its own and divide it every spring.',
    text: 'Nobody plants mint in an open bed twice. Its runners travel under paths and come up among the lettuces. Choose a deep container, stand it on a slab, and cut the whole plant back after midsummer. Every April, tip it out, throw away the woody centre, and replant a few fresh pieces from the edge.',
  },
  chives: {
    title: 'Chives come back year after year',
    description:
      'One sowing of chives gives leaves and edible flowers for a decade, even in partial shade.',
    text: 'Few herbs ask for less than chives. Scatter a pinch of seed, ignore the thin green threads that follow, and by next season you will own a sturdy clump. Snip with scissors close to the ground. The purple heads bring bees to the railing and taste mildly of onion when pulled apart over a salad.',
  },
};

/** A page in Markdown. `heading` is for frameworks whose layout does not write the h1. */
export function markdown({ title, description, text }, { heading = false, more = '' } = {}) {
  return `---\ntitle: ${title}\ndescription: ${description}\n---\n\n${heading ? `# ${title}\n\n` : ''}${text}\n${more && `\n${more}\n`}`;
}

export const ROBOTS = (sitemap = 'sitemap.xml') =>
  `User-agent: *\nAllow: /\nSitemap: ${SITE_URL}/${sitemap}\n`;

/** A PNG of one pixel. */
export const IMAGE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
