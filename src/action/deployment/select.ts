import type { Announcement } from '../../hosts/announcement.js';

// Applies the `deployment` input, which chooses one of the sites that a commit is deployed as.

/** Identifies a site. It is also a valid value of the `deployment` input. */
export function siteKey({ host, project, name }: Announcement): string {
  return host ? [host, project].filter(Boolean).join('/') : name;
}

function isAmong(selector: string, values: (string | undefined)[]): boolean {
  return values.some((value) => value?.toLowerCase() === selector.toLowerCase());
}

function matchesExactly(found: Announcement, selector: string): boolean {
  return isAmong(selector, [found.name, found.project, siteKey(found)]);
}

/** Matches the whole name or a whole word in it, so that `web` does not also select `web-admin`. */
export function isSelected(found: Announcement, selector: string): boolean {
  const words = (found.selectable ?? found.name).split(/[\s/:()]+/);
  return !selector || matchesExactly(found, selector) || isAmong(selector, [found.host, ...words]);
}

/** An exact match wins, so that `docs` selects the site "docs" and not "api docs" as well. */
export function select<T extends Announcement>(all: T[], selector: string): T[] {
  const exact = all.filter((each) => matchesExactly(each, selector));
  return exact.length > 0 ? exact : all.filter((each) => isSelected(each, selector));
}

/** The shortest value of the `deployment` input that selects each of the sites, and no other. */
export function selectorsOf(sites: Announcement[]): string[] {
  const values = sites.map((site) => {
    const { project } = site;
    const isUnique =
      project && select(sites, project).every((each) => siteKey(each) === siteKey(site));
    return isUnique ? project : siteKey(site);
  });
  return [...new Set(values)].sort();
}
