// Warns the user when the gate protects few pages, because a pass then proves little.

import { baselineWasDown } from '../site/lookalikes.js';
import type { Page } from '../site/page.js';
import type { Site } from '../site/site.js';
import type { Fact } from '../snapshot/facts.js';
import { pageKey, withoutQuery } from '../url/paths.js';
import { isOnSite } from '../url/ref.js';
import { mostCommon, groupBy } from '../util/collections.js';
import { code, count } from '../util/words.js';

export function protectionCautions(site: Site<Fact>): string[] {
  return [...scopeCautions(site), ...pageCautions(site)];
}

function scopeCautions({ before, root, isPublished, outcomes }: Site): string[] {
  if (!before) return [];
  const leftOut = before.outOfScope.filter(({ indexable }) => indexable).length;
  if (outcomes.size === 0 && leftOut > 0)
    return [
      `This run audits none of the baseline’s ${count(leftOut, 'search page')}, so it cannot detect lost pages.`,
    ];
  const hasMoved = isPublished && before.isPublished && root?.href !== before.root?.href;
  return hasMoved && before.snapshot.site.siteUrlFrom !== 'assumed'
    ? [
        `The site URL changed from ${code(before.url('/'))} to ${code(root?.href ?? '')}. Pages were compared by path, so make sure that the old URLs redirect.`,
      ]
    : [];
}

function pageCautions(site: Site<Fact>): string[] {
  if (site.derive(baselineWasDown)) {
    return [
      'The baseline contains only a notice, such as a maintenance page, so there is nothing to compare with. Findings count as existing until there is a new baseline.',
    ];
  }
  // No caution is needed for a single-page audit, or if the whole site is blocked from the index,
  // because a finding already reports that.
  if (site.snapshot.scope.alone ?? site.shutOut?.everywhere) return [];
  const caution =
    fewSearchPages(site, '') ?? (site.before && fewSearchPages(site.before, ' in the baseline'));
  return caution ? [caution] : [];
}

function fewSearchPages(site: Site, where: string): string | undefined {
  // All spellings of a URL count as one page here, with or without a query string.
  const candidates = site.pages.filter((page) => page.html ?? page.blockedBy);
  const pages = [...groupBy(candidates, ({ path }) => pageKey(withoutQuery(path))).values()];
  const others = pages.flatMap((urls) =>
    urls.some((url) => url.indexable) ? [] : (urls[0] ?? []),
  );
  const example = mostCommon(others, reasonOf);
  if (!example || others.length <= pages.length / 2) return undefined;

  const reason = reasonOf(example);
  const affected = others.filter((page) => reasonOf(page) === reason).length;
  const protectedPages = (pages.length - others.length).toLocaleString('en-US');
  return (
    `The gate protects few pages: search engines can index only ${protectedPages} of the ${count(pages.length, 'HTML page')}${where}. ` +
    `The main reason is ${reason} on ${count(affected, 'page')}, such as ${code(example.path)}.`
  );
}

function reasonOf({ blockedBy, directives, canonical = '' }: Page): string {
  if (blockedBy) return 'a Disallow rule in robots.txt';
  if (directives.noindex) return 'noindex';
  return isOnSite(canonical)
    ? 'a canonical that names another page'
    : `a canonical that names ${code(new URL(canonical).host)} (see \`site-url\`)`;
}
