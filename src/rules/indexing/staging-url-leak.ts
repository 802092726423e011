import { code } from '../../config/words.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { leakedHost } from '../model/leaks.js';
import type { Ref } from '../../page/facts.js';

export default defineRule({
  id: 'staging-url-leak',
  category: 'indexing',
  severity: 'error',
  title: 'A development or preview URL is published',
  why: 'Search engines and visitors are sent to an address that they cannot reach, or that will vanish.',
  source: SOURCES.canonical,
  fix: 'Set the production URL in the site’s build configuration.',
  impact: 9,
  effort: 2,
  deindexes: true,
  scope: 'site',
  check(site, { report }) {
    // A URL outside the base path is spelled with the site's own host, which may be a stand-in.
    const isLeak = (target: Ref | null | undefined): boolean =>
      ![undefined, site.root?.host].includes(leakedHost(target));
    const look = (
      subject: string,
      things: ({ target: Ref | null } | undefined)[],
      path?: Ref,
    ): void => {
      const host = leakedHost(things.find((thing) => isLeak(thing?.target))?.target);
      if (!host) return;
      const message = `${subject === 'asset' ? 'An asset' : `The ${subject}`} points at ${code(host)}`;
      report({ message, subject, path, group: host, evidence: { added: [host] } });
    };
    for (const { path, html, redirect } of site.pages) {
      if (redirect) look('redirect', [{ target: redirect.to }], path);
      if (!html) continue;
      look('canonical', html.canonicals, path);
      look('hreflang', html.alternates, path);
      look('og:url', [html.ogUrl], path);
      look('og:image', [html.ogImage], path);
      look('asset', [...html.assets, ...html.images], path);
    }
    look(
      'sitemap',
      site.snapshot.sitemaps.flatMap(({ location, entries }) => [{ target: location }, ...entries]),
    );
  },
  examples: {
    pass: [
      {
        name: 'a link to localhost in a tutorial',
        site: { '/start': { body: '<a href="http://localhost:4000/">Open your new site</a>' } },
      },
    ],
    fail: [
      {
        name: 'a canonical from a development build',
        site: { '/about': { canonical: 'http://localhost:3000/about' } },
        message: 'The canonical points at `localhost:3000`',
      },
      {
        name: 'a script on an old preview',
        site: {
          '/about': {
            head: '<script defer src="https://deploy-preview-7--acme.netlify.app/app.js"></script>',
          },
        },
      },
    ],
  },
});
