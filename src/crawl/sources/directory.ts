import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../config/errors.js';
import { readTextFile } from '../../config/text-file.js';
import { percentDecode } from '../../page/strings.js';
import { listFiles, typeOfFile } from './files.js';
import { parseRedirectsFile, parseVercelConfig, type HostRules } from './host-rules.js';
import {
  bodyNeed,
  isRedirect,
  MAX_IMAGE_START,
  NO_BODY,
  noAnswer,
  start,
  tooLarge,
  type Answer,
  type Purpose,
  type Source,
} from './source.js';

/** The address that a directory is given. No such host can exist. */
export const DIRECTORY_ROOT = 'https://directory.invalid/';

/** Error pages and ownership proofs, which are files but not pages of the site. */
const NOT_A_PAGE =
  /^(?:\/[a-z]{2}(?:-\w+)?)?\/(?:(?:200|40[134]|50[023x]|_not-found)(?:\/index)?|google[0-9a-f]{16}|yandex_\w+|baidu_verify\S+|pinterest-\w+)\.html$/;
/** Answered by the host's own services, which a directory cannot stand in for. */
const HOST_SERVICE = /^\/(?:_next\/image|_vercel\/|\.netlify\/|cdn-cgi\/|_image\b)/;
const HEAD_BYTES = 64 * 1024;

/** A built site, answered as a static host would. */
export class DirectorySource implements Source {
  requests = 0;
  readonly #files: Map<string, string>;
  readonly #host: HostRules;
  readonly #served = new Set<string>();

  private constructor(files: Map<string, string>, host: HostRules) {
    this.#files = files;
    this.#host = host;
  }

  static async open(directory: string): Promise<DirectorySource> {
    const files = await listFiles(directory);
    const read = async (name: string): Promise<string | undefined> => {
      const place = files.get(`/${name}`);
      return place && readTextFile(place, name);
    };
    const vercel = (await read('vercel.json')) ?? '{}';
    const host = parseVercelConfig(vercel, join(directory, 'vercel.json'));
    host.rules.push(...parseRedirectsFile((await read('_redirects')) ?? ''));
    return new DirectorySource(files, host);
  }

  get platform(): string | undefined {
    if (this.#files.has('/vercel.json')) return 'vercel';
    return this.#files.has('/_redirects')
      ? 'netlify'
      : this.#files.has('/.nojekyll')
        ? 'github-pages'
        : undefined;
  }

  async fetch(url: URL, purpose: Purpose): Promise<Answer> {
    this.requests++;
    try {
      return await this.#answer(url, purpose);
    } catch (error) {
      return noAnswer('network', messageOf(error));
    }
  }

  markVisited({ pathname }: URL): void {
    this.#served.add(this.#fileFor(pathname) ?? '');
  }

  async unvisited(): Promise<URL[]> {
    const urls: URL[] = [];
    for (const name of this.#files.keys()) {
      if (this.#served.has(name) || !/\.html?$/.test(name) || NOT_A_PAGE.test(name)) continue;
      const head = await this.#head(name).catch(() => '');
      // Fragments that scripts load are not documents.
      if (!/<(?:!doctype html|html|head|title|body)\b/i.test(head)) continue;
      const url = new URL(DIRECTORY_ROOT);
      url.pathname = this.#addressOf(name, head).replaceAll('%', '%25');
      urls.push(url);
    }
    return urls;
  }

  async #answer(url: URL, purpose: Purpose): Promise<Answer> {
    const { pathname, search } = url;
    const name = this.#fileFor(pathname);
    for (const rule of this.#host.rules) {
      const to = name && !rule.forced ? undefined : rule.match(pathname);
      if (to === undefined) continue;
      if (isRedirect(rule.status))
        return redirect(rule.status, to.includes('?') ? to : to + search);
      const rewritten = to.startsWith('/') ? this.#fileFor(to.replace(/\?.*/, '')) : undefined;
      if (rewritten) return this.#read(rewritten, purpose, rule.status);
      if (rule.status !== 200) return bare(rule.status);
      if (!to.startsWith('/') || HOST_SERVICE.test(to)) return ELSEWHERE;
    }
    if (!name) return HOST_SERVICE.test(pathname) ? ELSEWHERE : bare(404);
    const proper = await this.#properPath(pathname, name);
    return proper === pathname ? this.#read(name, purpose, 200) : redirect(301, proper + search);
  }

  #fileFor(pathname: string): string | undefined {
    const path = percentDecode(pathname)
      .normalize('NFC')
      .replace(/\/{2,}/g, '/');
    const stem = path.replace(/\/$/, '');
    const indexes = [`${stem}/index.html`, `${stem}/index.htm`];
    const names = path === stem ? [path, `${stem}.html`, ...indexes] : [...indexes, `${stem}.html`];
    return names.find((name) => this.#files.has(name));
  }

  /** Where the host would send a visitor who asked for this file by this path. */
  async #properPath(pathname: string, name: string): Promise<string> {
    const { cleanUrls, trailingSlash } = this.#host;
    if (pathname === '/' || !/\.html?$/.test(name)) return pathname;
    if (/\.html?$/.test(pathname)) {
      return cleanUrls ? pathname.replace(/(?:(?<=\/)index)?\.html$/, '') : pathname;
    }
    const stem = pathname.replace(/\/$/, '');
    if (trailingSlash !== undefined) return trailingSlash ? `${stem}/` : stem;
    const isIndex = /\/index\.html?$/.test(name);
    if (isIndex === pathname.endsWith('/')) return pathname;
    // Hosts differ here, and the page's canonical tells which kind it was built for.
    const canonical = canonicalIn(await this.#head(name));
    if (canonical?.endsWith(pathname)) return pathname;
    return isIndex ? `${stem}/` : stem;
  }

  /** The path by which the site itself would name a file. */
  #addressOf(name: string, head: string): string {
    const stem = name.replace(/(?:\/index)?\.html?$/, '');
    if (stem === '') return '/';
    const usual = name.replace(/(?<=\/)index\.html?$/, '');
    const canonical = percentDecode(canonicalIn(head) ?? '');
    const declared = [stem, `${stem}/`, name].find((path) => canonical.endsWith(path));
    return declared ?? (this.#host.cleanUrls && usual === name ? stem : usual);
  }

  async #head(name: string): Promise<string> {
    return start((await readStart(this.#files.get(name) ?? '', HEAD_BYTES)).body, HEAD_BYTES);
  }

  async #read(name: string, purpose: Purpose, status: number): Promise<Answer> {
    this.#served.add(name);
    const headers = { 'content-type': typeOfFile(name) };
    const need = bodyNeed(purpose, headers);
    const most = need === 'none' ? 0 : need === 'image' ? MAX_IMAGE_START : need;
    const { body, bytes } = await readStart(this.#files.get(name) ?? '', most);
    if (typeof need === 'number' && bytes > need) return tooLarge(status, need);
    return { status, headers, body, bytes, ms: 0 };
  }
}

const ELSEWHERE = noAnswer('elsewhere', 'the host hands it to another service');

function bare(status: number): Answer {
  return { status, headers: {}, body: NO_BODY, ms: 0 };
}

function redirect(status: number, location: string): Answer {
  return { ...bare(status), headers: { location } };
}

function canonicalIn(head: string): string | undefined {
  const tag = /<link\s[^<>]*\brel=["']?canonical\b[^<>]*>/i.exec(head)?.[0] ?? '';
  return /\bhref=["']?([^"'\s>]+)/i.exec(tag)?.[1];
}

async function readStart(place: string, most: number): Promise<{ body: Buffer; bytes: number }> {
  const file = await open(place);
  try {
    const { size } = await file.stat();
    const buffer = Buffer.allocUnsafe(Math.min(size, most));
    const { bytesRead } = buffer.length > 0 ? await file.read(buffer) : { bytesRead: 0 };
    return { body: buffer.subarray(0, bytesRead), bytes: size };
  } finally {
    await file.close();
  }
}
