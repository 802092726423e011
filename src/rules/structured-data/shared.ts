import type { ExamplePage } from '../example.js';

/** An example page with this JSON-LD, in addition to the default page's JSON-LD. */
export function withSchema(...blocks: object[]): ExamplePage {
  const scripts = blocks.map(
    (block) =>
      `<script type="application/ld+json">${JSON.stringify({ '@context': 'https://schema.org', ...block })}</script>`,
  );
  return { head: scripts.join('') };
}
