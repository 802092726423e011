// Finds pages that share a title or a description, and those that had a unique one in the baseline.

import { metaTag, titleTag } from '../../page/markup.js';
import { titleParts } from '../../page/title-patterns.js';
import { duplicatesBy, localeOf, isLaterPage, type DuplicateFact } from '../../site/duplicates.js';
import type { HtmlPage } from '../../site/page.js';
import { isHomePage } from '../../site/replacement.js';
import type { Site } from '../../site/site.js';
import { pageKey, withoutQuery } from '../../url/paths.js';
import { groupBy } from '../../util/collections.js';
import { count, quoted } from '../../util/words.js';
import type { Problem } from '../rule.js';

type Field = 'title' | 'description';
type ComparedPage = HtmlPage<DuplicateFact>;
type ComparedSite = Site<DuplicateFact>;

/** Two pages may share a value by chance. With three, it is assumed to be the layout's default. */
const MIN_DEFAULT_PAGES = 3;

/** Groups the search pages by locale and value. Later pages of a paginated list are left out. */
function pagesByValue(site: ComparedSite, field: Field): ComparedPage[][] {
  const pages = site.htmlPages.filter(
    (page) => page.indexable && page[field] && !isLaterPage(page.path, site),
  );
  const groups = groupBy(pages, (page) => `${localeOf(page, site)}\n${page[field]?.toLowerCase()}`);
  return [...groups.values()];
}

function countDistinctPages(pages: ComparedPage[]): number {
  if (pages.length < 2) return pages.length;
  return new Set(pages.map(({ path }) => pageKey(withoutQuery(path)).toLowerCase())).size;
}

/** The parts that most of the site's titles have, such as the site's name. */
function commonTitleParts({ htmlPages }: Site): Set<string> {
  const parts = htmlPages.flatMap(({ title }) => [...new Set(titleParts(title ?? ''))]);
  const common = [...groupBy(parts, (part) => part)].filter(
    ([, uses]) => uses.length >= MIN_DEFAULT_PAGES && uses.length > htmlPages.length / 2,
  );
  return new Set(common.map(([part]) => part));
}

/** The pages whose unique value was replaced by the layout's default. */
function findReplaced(site: ComparedSite, field: Field): Set<ComparedPage> {
  const { before, home } = site;
  const hasChanged = (page: ComparedPage): boolean =>
    !!page.before?.[field] && page.before[field].toLowerCase() !== page[field]?.toLowerCase();
  if (!before || !site.htmlPages.some(hasChanged)) return new Set();

  const hadOwnValue = new Set<unknown>(
    pagesByValue(before, field)
      .filter((pages) => countDistinctPages(pages) === 1)
      .flat(),
  );
  const isOnlySiteName = (title: string): boolean =>
    titleParts(title).every((part) => !part || before.derive(commonTitleParts).has(part));
  const replaced = pagesByValue(site, field).flatMap((pages) => {
    const changed = pages.filter((page) => hasChanged(page) && hadOwnValue.has(page.before));
    const value = changed[0]?.[field];
    if (value === undefined) return [];
    if (countDistinctPages(pages) >= MIN_DEFAULT_PAGES || countDistinctPages(changed) > 1)
      return changed;
    const isDefault = value === home?.[field] || (field === 'title' && isOnlySiteName(value));
    return isDefault ? changed.filter((page) => !isHomePage(page, site)) : [];
  });
  return new Set(replaced);
}

/** The problems of `title-duplicate` or `description-duplicate`. */
export function sharedValueProblems(site: ComparedSite, field: Field): Problem[] {
  const replaced = findReplaced(site, field);
  const groups = duplicatesBy(site, (page) => page[field]);
  const inGroup = new Set(groups.flat());
  const show = (page: ComparedPage | undefined): string =>
    quoted(page?.[field] ?? '', field === 'title' ? 80 : 60);

  const losses = [...replaced].map((page): Problem => {
    const earlier = page.before?.[field] ?? '';
    return {
      message: `The page’s own ${field} was replaced by the default ${show(page)}`,
      path: page.path,
      group: page[field],
      lost: true,
      needsBaseline: !inGroup.has(page),
      fix: `Restore the page’s own ${field}.`,
      markup: [field === 'title' ? titleTag(earlier) : metaTag(field, earlier)],
    };
  });
  const duplicates = groups.flatMap((pages) => {
    const shared: Problem = {
      message: `${count(pages.length, 'page')} share the ${field} ${show(pages[0])}`,
      group: pages[0]?.path,
      // A page that the baseline's crawl did not reach may always have had this value.
      unchanged: site.before && pages.filter((page) => site.baselineSaw(page)).length < 2,
    };
    const cause = pages.find((page) => replaced.has(page));
    const consequence = cause && { target: cause.path, consequenceOf: [`${field}-duplicate`] };
    return pages
      .filter((page) => !replaced.has(page))
      .map(({ path }) => ({ ...shared, ...consequence, path }));
  });
  return [...losses, ...duplicates];
}
