import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { FRAMEWORKS } from '../../frameworks/index.js';
import { allHosts, HOSTS } from '../../hosts/index.js';
import type { RoutingRules } from '../../hosts/routing.js';
import { isHostService } from '../../hosts/services.js';
import { readTextFile } from '../../input/text-file.js';
import { isRedirect } from '../../url/status.js';
import { messageOf } from '../../util/errors.js';
import { percentDecode } from '../../util/strings.js';
import {
  bodyStart,
  bytesToRead,
  MAX_IMAGE_START,
  NO_BODY,
  noResponse,
  tooLarge,
  type Fetcher,
  type FetchResult,
  type Purpose,
} from './fetcher.js';
import { listFiles, typeOfFile } from './files.js';

/** The placeholder URL of an audited directory. This host cannot exist. */
export const DIRECTORY_ROOT = 'https://directory.invalid/';

/** Error pages and site verification files. They are HTML files, but not pages of the site. */
const NOT_A_PAGE =
  /^(?:\/[a-z]{2}(?:-\w+)?)?\/(?:(?:200|40[134]|50[023x]|_not-found)(?:\/index)?|google[0-9a-f]{16}|yandex_\w+|baidu_verify\S+|pinterest-\w+)\.html$/;
const HEAD_BYTES = 64 * 1024;

/** Serves a built site from a directory, as a static host would. */
export class DirectoryFetcher implements Fetcher {
  requests = 0;
  readonly #files: Map<string, string>;
  readonly #host: RoutingRules;
  readonly #served = new Set<string>();

  private constructor(files: Map<string, string>, host: RoutingRules) {
    this.#files = files;
    this.#host = host;
  }

  static async open(directory: string): Promise<DirectoryFetcher> {
    const files = await listFiles(directory);
    let host: RoutingRules = { rules: [] };
    for (const file of allHosts('routingFile')) {
      const filePath = files.get(`/${file.name}`);
      if (!filePath) continue;
      const found = file.parse(await readTextFile(filePath, file.name), join(directory, file.name));
      host = { ...host, ...found, rules: [...host.rules, ...found.rules] };
    }
    return new DirectoryFetcher(files, host);
  }

  get platform(): string | undefined {
    return HOSTS.find(({ outputFile }) => outputFile && this.#files.has(`/${outputFile}`))?.name;
  }

  async fetch(url: URL, purpose: Purpose): Promise<FetchResult> {
    this.requests++;
    try {
      return await this.#respond(url, purpose);
    } catch (error) {
      return noResponse('network', messageOf(error));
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
      // Skip HTML fragments that scripts load, because they are not full documents.
      if (!/<(?:!doctype html|html|head|title|body)\b/i.test(head)) continue;
      const url = new URL(DIRECTORY_ROOT);
      url.pathname = this.#addressOf(name, head).replaceAll('%', '%25');
      urls.push(url);
    }
    return urls;
  }

  async #respond(url: URL, purpose: Purpose): Promise<FetchResult> {
    const { pathname, search } = url;
    const name = this.#fileFor(pathname);
    for (const rule of this.#host.rules) {
      const to = name && !rule.forced ? undefined : rule.match(pathname);
      if (to === undefined) continue;
      if (isRedirect(rule.status))
        return redirect(rule.status, to.includes('?') ? to : to + search);
      const rewritten = to.startsWith('/') ? this.#fileFor(to.replace(/\?.*/, '')) : undefined;
      if (rewritten) return this.#read(rewritten, purpose, rule.status);
      if (rule.status !== 200) return emptyResponse(rule.status);
      if (!to.startsWith('/') || isService(to)) return ELSEWHERE;
    }
    if (!name) return isService(pathname) ? ELSEWHERE : emptyResponse(404);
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

  /** The path at which the host serves this file. If `pathname` differs, the host redirects. */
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
    // Hosts differ on trailing slashes. The page's canonical shows which form the site expects.
    const canonical = canonicalIn(await this.#head(name));
    if (canonical?.endsWith(pathname)) return pathname;
    return isIndex ? `${stem}/` : stem;
  }

  /** The URL path that the site itself would use for a file. */
  #addressOf(name: string, head: string): string {
    const stem = name.replace(/(?:\/index)?\.html?$/, '');
    if (stem === '') return '/';
    const usual = name.replace(/(?<=\/)index\.html?$/, '');
    const canonical = percentDecode(canonicalIn(head) ?? '');
    const declared = [stem, `${stem}/`, name].find((path) => canonical.endsWith(path));
    return declared ?? (this.#host.cleanUrls && usual === name ? stem : usual);
  }

  async #head(name: string): Promise<string> {
    return bodyStart((await readStart(this.#files.get(name) ?? '', HEAD_BYTES)).body, HEAD_BYTES);
  }

  async #read(name: string, purpose: Purpose, status: number): Promise<FetchResult> {
    this.#served.add(name);
    const headers = { 'content-type': typeOfFile(name) };
    const need = bytesToRead(purpose, headers);
    const maxBytes = need === 'none' ? 0 : need === 'image' ? MAX_IMAGE_START : need;
    const { body, bytes } = await readStart(this.#files.get(name) ?? '', maxBytes);
    if (typeof need === 'number' && bytes > need) return tooLarge(status, need);
    return { status, headers, body, bytes, ms: 0 };
  }
}

const ELSEWHERE = noResponse('elsewhere', 'the host hands it to another service');

/** Whether the host or a framework's server handles this path. A directory cannot serve it. */
function isService(path: string): boolean {
  return isHostService(path) || FRAMEWORKS.some(({ servicePath }) => servicePath?.test(path));
}

function emptyResponse(status: number): FetchResult {
  return { status, headers: {}, body: NO_BODY, ms: 0 };
}

function redirect(status: number, location: string): FetchResult {
  return { ...emptyResponse(status), headers: { location } };
}

function canonicalIn(head: string): string | undefined {
  const tag = /<link\s[^<>]*\brel=["']?canonical\b[^<>]*>/i.exec(head)?.[0] ?? '';
  return /\bhref=["']?([^"'\s>]+)/i.exec(tag)?.[1];
}

async function readStart(
  filePath: string,
  maxBytes: number,
): Promise<{ body: Buffer; bytes: number }> {
  const file = await open(filePath);
  try {
    const { size } = await file.stat();
    const buffer = Buffer.allocUnsafe(Math.min(size, maxBytes));
    const { bytesRead } = buffer.length > 0 ? await file.read(buffer) : { bytesRead: 0 };
    return { body: buffer.subarray(0, bytesRead), bytes: size };
  } finally {
    await file.close();
  }
}
