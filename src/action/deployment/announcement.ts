import type { Announcement } from '../../hosts/announcement.js';

/** Matches the whole name or a whole word in it, so that `web` does not also select `web-admin`. */
export function isSelected({ name, project }: Announcement, selector: string): boolean {
  const spellings = [name, project, ...name.split(/[\s/:()]+/)];
  return !selector || spellings.some((each) => each?.toLowerCase() === selector.toLowerCase());
}
