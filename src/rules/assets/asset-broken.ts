import { URL_ERROR_RULES } from '../../site/redirects.js';
import type { HtmlWith } from '../../snapshot/facts.js';
import { code } from '../../util/words.js';
import { brokenFiles, stableNameOf, type LoadedFile } from '../loaded-files.js';
import { defineRule } from '../rule.js';
import { SOURCES } from '../sources.js';
import { browserRejection } from './media-types.js';

function scriptsAndStyles({ assets }: HtmlWith<'assets'>): LoadedFile[] {
  return assets
    .filter(({ kind }) => kind === 'script' || kind === 'stylesheet')
    .map(({ kind, target }) => ({ noun: kind === 'script' ? 'Script' : 'Stylesheet', target }));
}

export default defineRule({
  id: 'asset-broken',
  category: 'assets',
  severity: 'error',
  title: 'Script or stylesheet is broken',
  why: 'Visitors and Google get the page without its styles or behaviour, and without any content that the script adds.',
  source: SOURCES.javascript,
  fix: 'Correct the URL, or have the build publish the file.',
  impact: 8,
  effort: 2,
  travels: true,
  consequenceOf: URL_ERROR_RULES,
  reads: ['assets', 'doctype', 'modules', 'nosniff', 'titles', 'type'],
  scope: 'html',
  check(page, { site, report }) {
    for (const problem of brokenFiles(page, site, scriptsAndStyles))
      report({ ...problem, reads: ['assets'] });
    for (const asset of page.html.assets) {
      const rejection = browserRejection(asset, page, site);
      if (!rejection) continue;
      const { kind, target } = asset;
      report({
        message: `${kind === 'script' ? 'Script' : 'Stylesheet'} ${code(target)} ${rejection.why}`,
        subject: stableNameOf(target, site),
        target,
        group: `${kind} type`,
        reads: rejection.reads,
        fix: `Serve it with \`Content-Type: ${kind === 'script' ? 'text/javascript' : 'text/css'}\`.`,
      });
    }
  },
  examples: {
    pass: [
      {
        name: 'a file on another site, which is not checked',
        site: { '/': { head: '<script defer src="https://cdn.example.org/a.js"></script>' } },
      },
      {
        name: 'a script that is only labelled as HTML',
        site: {
          '/': { head: '<script defer src="/config"></script>' },
          '/config': { raw: 'var a = 1;' },
        },
      },
    ],
    fail: [
      {
        name: 'a missing stylesheet',
        site: { '/': { head: '<link rel="stylesheet" href="/site.css">' } },
        message: 'Stylesheet `/site.css` returns 404',
      },
      {
        name: 'a host that responds with its catch-all page',
        site: {
          '/': { head: '<script defer src="/app.js"></script>' },
          '/app.js': { linked: false, listed: false },
        },
        message: 'returns an HTML page',
      },
      {
        name: 'a build without its base path',
        url: 'https://example.com/docs/',
        before: {
          '/': { head: '<script defer src="/docs/app.1a2b3c4d.js"></script>' },
          '/app.1a2b3c4d.js': '',
        },
        site: {
          '/': { head: '<script defer src="/app.5e6f7a8b.js"></script>' },
          '/app.5e6f7a8b.js': '',
        },
        message: 'Script has lost the base path `/docs/`',
      },
      {
        name: 'a stylesheet with a type that browsers refuse',
        site: {
          '/a': { head: '<link rel="stylesheet" href="/site.css">' },
          '/site.css': { raw: 'p {}', headers: { 'content-type': 'text/plain' } },
        },
        message: 'is served as `text/plain`',
      },
    ],
  },
});
