// Says when a pass means less than it seems to, because few pages are protected.

import { wasDown } from '../site/lookalikes.js';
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
      `This run audits none of the baseline’s ${count(leftOut, 'search page')}, so it cannot tell whether any is lost.`,
    ];
  const hasMoved = isPublished && before.isPublished && root?.href !== before.root?.href;
  return hasMoved && before.snapshot.site.siteUrlFrom !== 'assumed'
    ? [
        `The site URL changed from ${code(before.url('/'))} to ${code(root?.href ?? '')}. Pages were compared by path, so make sure that the old URLs redirect.`,
      ]
    : [];
}

function pageCautions(site: Site<Fact>): string[] {
  if (site.derive(wasDown)) {
    return [
      'The baseline holds one notice in place of the site, so it shows nothing to compare with. Findings count as existing until there is a new baseline.',
    ];
  }
  // Where the whole site is kept out of the index, a finding says so already.
  if (site.snapshot.scope.alone ?? site.shutOut?.everywhere) return [];
  const caution =
    fewSearchPages(site, '') ?? (site.before && fewSearchPages(site.before, ' in the baseline'));
  return caution ? [caution] : [];
}

function fewSearchPages(site: Site, where: string): string | undefined {
  // The spellings of one URL, and its variants with a query, are one page here.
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
    `The gate protects little: search pages are only ${protectedPages} of the ${count(pages.length, 'HTML page')}${where}. ` +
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
