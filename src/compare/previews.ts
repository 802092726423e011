import type { HtmlPage } from '../site/page.js';
import type { Site } from '../site/site.js';
import type { Fact } from '../snapshot/facts.js';
import type { Appearance, Change, Preview } from '../types/report.js';
import { stableName } from '../url/paths.js';
import { compareText } from '../util/collections.js';
import type { ComparedFinding } from './states.js';

const MAX_PREVIEWS = 100;

/**
 * Shows how new and changed pages look in search results and social cards. Changed pages with a new
 * finding come first, and new pages come last.
 */
export function previewsOf(
  site: Site<Fact>,
  changes: Change[],
  findings: ComparedFinding[],
): Preview[] {
  const added = new Set(changes.filter(({ field }) => field === 'page').map(({ path }) => path));
  const withNewFindings = new Set(
    findings.filter(({ state }) => state === 'new').map(({ path }) => path),
  );
  const rank = ({ path }: HtmlPage<Fact>): number =>
    added.has(path) ? 2 : withNewFindings.has(path) ? 0 : 1;
  return site.htmlPages
    .filter((page) => (page.before?.isHtml() ? differ(page, page.before) : added.has(page.path)))
    .sort((a, b) => rank(a) - rank(b) || compareText(a.path, b.path))
    .slice(0, MAX_PREVIEWS)
    .map((page) => ({
      path: page.path,
      before: page.before?.isHtml() ? appearanceOf(page.before, site) : null,
      after: appearanceOf(page, site),
    }));
}

const VISIBLE_FIELDS: ((page: HtmlPage<Fact>) => unknown)[] = [
  (page) => page.indexable,
  (page) => page.title,
  (page) => page.description,
  ({ html }) => html.social['og:title'],
  ({ html }) => html.social['og:description'],
  ({ html }) => html.ogImage?.target && stableName(html.ogImage.target),
];

function differ(page: HtmlPage<Fact>, old: HtmlPage<Fact>): boolean {
  return VISIBLE_FIELDS.some((read) => read(page) !== read(old));
}

function appearanceOf(page: HtmlPage<Fact>, site: Site<Fact>): Appearance {
  const { social, ogImage } = page.html;
  return {
    url: site.url(page.path),
    indexable: page.indexable,
    title: page.title ?? null,
    description: page.description ?? null,
    social: {
      title: social['og:title'] || null,
      description: social['og:description'] || null,
      image: ogImage?.target ? site.url(ogImage.target) : null,
    },
  };
}
