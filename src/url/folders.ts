/** A folder is self-contained if at least this share of a page's URLs is inside it. */
const SELF_CONTAINED = 0.9;

export function folderOf(path: string): string {
  const pathname = path.split('?', 1)[0] ?? '';
  return pathname.slice(0, pathname.lastIndexOf('/') + 1);
}

/** The deepest folder that contains the page and nearly all of `paths`. */
export function enclosingFolder(pathname: string, paths: string[]): string {
  let folder = paths.length === 0 ? '/' : `${pathname.replace(/\/$/, '')}/`;
  const holdsMost = (): boolean =>
    paths.filter((path) => `${path}/`.startsWith(folder)).length >= paths.length * SELF_CONTAINED;
  while (folder !== '/' && !holdsMost()) folder = parentOf(folder);
  return folder;
}

export function parentOf(folder: string): string {
  return folderOf(folder.slice(0, -1));
}

/** The prefixes that remain after removing the trailing segments that both paths share. */
export function differingPrefixes(
  audited: string,
  site: string,
): { audited: string; site: string } {
  const segments = (path: string): string[] =>
    path
      .replace(/(?:\/index)?\.html?$/, '')
      .split('/')
      .filter(Boolean);
  const [here, there] = [segments(audited), segments(site)];
  while (here.length > 0 && here.at(-1) === there.at(-1)) {
    here.pop();
    there.pop();
  }
  const folder = (parts: string[]): string => `/${parts.map((part) => `${part}/`).join('')}`;
  return { audited: folder(here), site: folder(there) };
}
