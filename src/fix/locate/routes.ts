// Maps a source file to the pages that it generates, by the conventions of file-based routing.

import { FRAMEWORKS } from '../../frameworks/index.js';
import { groupBy } from '../../util/collections.js';
import { escapeRegExp } from '../../util/strings.js';

export type Route =
  /** A single page. `keys` is empty if the file name matches no page of the site. */
  | { kind: 'page'; keys: string[] }
  /** A route with parameters, or the layout of a folder. */
  | { kind: 'dynamic' | 'layout'; pattern: RegExp }
  /** A component, a template or a setting, which any page may use. */
  | { kind: 'shared' };

const PAGES = /^(?:src\/|app\/)?pages\/(.+)\.(?:astro|vue|[jt]sx?|mdx?|html)$/;
const POST = /(?:^|\/)_posts\/(?:.*\/)?\d{4}-\d\d-\d\d-(.+)\.\w+$/;
const DOCUMENT = /^(.+?)(?:\.([a-z]{2}(?:-[a-z]{2})?))?\.(?:html?|mdx?|markdown)$/i;
const TEMPLATES =
  /(?:^|\/)_?(?:layouts|includes|partials|components|templates|themes)\/|^src\/app\.html$/;
/** Folders that may or may not be part of the URL. */
const ROOTS = /^(?:src|content|public|static|site|www|docs|_?pages|[a-z]{2})\//;

export function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

/**
 * Normalises a page's path, so that all its variants get the same key. The home page has the empty
 * key.
 */
export function keyOf(path: string): string {
  return decoded(path.replace(/\?.*/, ''))
    .toLowerCase()
    .replace(/\.html?$/, '')
    .replace(/(?:^|\/)_?index$/, '')
    .replace(/^\/|\/$/g, '');
}

function segmentPattern(segment: string): string {
  if (/^\[+\.\.\./.test(segment)) return '(?:/.+)?';
  if (segment.startsWith('[[')) return '(?:/[^/]+)?';
  return `/${segment
    .split(/\[.*?\]/)
    .map(escapeRegExp)
    .join('[^/]+')}`;
}

function routeForFolder(folder: string, isLayout: boolean): Route {
  // Route groups and slots are not part of the URL.
  const segments = keyOf(folder)
    .split('/')
    .filter((name) => !/^(?:\(.*\)|@.*|)$/.test(name));
  if (!isLayout && !folder.includes('[')) return { kind: 'page', keys: [segments.join('/')] };
  const pattern = new RegExp(
    `^${segments.map(segmentPattern).join('')}${isLayout ? '(?:/|$)' : '/?$'}`,
  );
  return { kind: isLayout ? 'layout' : 'dynamic', pattern };
}

export function covers(route: Route, key: string): boolean {
  if (route.kind === 'shared') return true;
  return route.kind === 'page' ? route.keys.includes(key) : route.pattern.test(`/${key}`);
}

/** Matches file paths to the pages of the current site and the baseline. */
export class Router {
  readonly #keys: Set<string>;
  readonly #bySlug: Map<string, string[]>;
  readonly #built: string | undefined;

  /** `built` is the audited directory. For a plain HTML site, it also contains the source files. */
  constructor(paths: string[], built?: string) {
    this.#keys = new Set(paths.map(keyOf));
    this.#bySlug = groupBy(this.#keys, (key) => key.slice(key.lastIndexOf('/') + 1));
    this.#built = built;
  }

  /** `text` is the available part of the file. It is searched for a URL in the front matter. */
  routeOf(file: string, text = ''): Route {
    const [, folder, role] =
      FRAMEWORKS.map(({ routeFile }) => routeFile?.exec(file)).find(Boolean) ?? [];
    if (folder !== undefined) return routeForFolder(folder, role !== 'page');
    const page = PAGES.exec(file)?.[1];
    const [, name, language] = DOCUMENT.exec(file) ?? [];
    if (page && /(?:^|\/)_/.test(page)) return { kind: 'shared' };
    if (page && !(name && file.startsWith('pages/'))) return routeForFolder(page, false);
    // Inside a content folder, `components` is an ordinary section of the site and holds no
    // templates.
    const isContent =
      /^(?:src\/)?content\/(?!(?:.*\/)?_\w+\/)/.test(file) || this.#keys.has(keyOf(name ?? ''));
    if (!name || (TEMPLATES.test(file) && !isContent)) return { kind: 'shared' };

    const permalinks = [...text.matchAll(/^(?:permalink|url) *[:=] *["']?(\/[^\s"']*)/gm)];
    const keys = permalinks.map(([, path = '']) => keyOf(path));
    const slug = POST.exec(file)?.[1];
    const posts = slug === undefined ? [] : (this.#bySlug.get(keyOf(slug)) ?? []);
    if (posts.length === 1) keys.push(...posts);
    else if (slug === undefined) keys.push(...this.#byName(name, language));
    // A slug, or a date in the file's name, makes the URL differ from the file's path.
    const slugs = Array.from(
      text.matchAll(/^slug *[:=] *["']?([^\s"']+)/gm),
      ([, value = '']) => value,
    );
    for (const each of [
      ...slugs,
      ...(keys.length === 0 && !posts.length && /(?:^|\/)\d+[-_]/.test(name) ? [name] : []),
    ]) {
      const found = this.#bySlug.get(
        keyOf(each)
          .replace(/^.*\//, '')
          .replace(/^(?:\d+[-_])+/, ''),
      );
      if (found?.length === 1) keys.push(...found);
    }
    return { kind: 'page', keys: [...new Set(keys)] };
  }

  #byName(name: string, language: string | undefined): string[] {
    if (this.#built && name.startsWith(this.#built)) return [keyOf(name.slice(this.#built.length))];
    // A Jekyll collection's folder starts with an underscore.
    const names = [name.replace(/^_(?=\w+\/)/, '')];
    for (const each of names) if (ROOTS.test(each)) names.push(each.replace(ROOTS, ''));
    const translated = language ? names.map((each) => `${language}/${each}`) : [];
    const key = [...translated, ...names].map(keyOf).find((each) => this.#keys.has(each));
    return key === undefined ? [] : [key];
  }
}
