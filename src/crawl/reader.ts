import { extractFacts } from '../page/extract.js';
import { isOnSite, type Ref } from '../page/facts.js';
import { header, headerLines, mediaType } from '../page/headers.js';
import { References } from '../page/references.js';
import type { Resource, RobotsFile } from '../snapshot/types.js';
import { MAX_ROBOTS_BYTES, ROBOTS_HOPS } from './robots.js';
import { isTwin } from './site/hosts.js';
import type { SiteMapping } from './site/mapping.js';
import { hostWall } from './site/walls.js';
import { imageSize } from './sources/body.js';
import type { Recording } from './sources/recording.js';
import {
  isHtml,
  isSuccess,
  locationOf,
  MAX_REDIRECTS,
  noAnswer,
  redirectOf,
  type Answer,
  type Purpose,
} from './sources/source.js';
import { giveBack } from './sources/spare-memory.js';

/** Reads the audited site by path, and turns its answers into facts. */
export class SiteReader {
  readonly references: References;
  /** Why the first URL that failed did so. */
  firstFailure: string | undefined;
  readonly #recording: Recording;
  readonly #mapping: SiteMapping;

  constructor(recording: Recording, mapping: SiteMapping) {
    this.#recording = recording;
    this.#mapping = mapping;
    this.references = new References(mapping);
  }

  /** With `quiet`, a failure is not kept as `firstFailure`. */
  async resource(path: Ref, { quiet = false } = {}): Promise<Resource> {
    let url = this.#mapping.urlOf(path);
    let answer = await this.#recording.take(url);
    // A redirect to the same path is the host's own business, such as /docs/ to /docs at the root.
    for (let hop = 0; hop < MAX_REDIRECTS; hop++) {
      const next = redirectOf(answer, url);
      if (!next || next.href === url.href || this.#mapping.locate(next).target !== path) break;
      answer = isTwin(next, url)
        ? await this.#recording.take(next)
        : noAnswer('elsewhere', `it redirects to ${next.origin}`);
      url = next;
    }
    const wall = hostWall(answer);
    if (wall) answer = noAnswer('walled', `it is behind ${wall.name}; ${wall.advice}`);
    if (answer.failure && !quiet) this.firstFailure ??= `${path}: ${answer.detail}`;
    const resource = resourceOf(
      path,
      answer,
      this.#mapping.baseOf(path, url),
      url,
      this.references,
    );
    giveBack(answer.body);
    return resource;
  }

  /** Follows redirects, and fetches from the audited host those that name production. */
  async file(first: URL, purpose: Purpose, hops = MAX_REDIRECTS): Promise<Answer> {
    let url = first;
    for (let hop = 0; ; hop++) {
      const answer = await this.#recording.peek(url, purpose);
      const wall = hostWall(answer);
      if (wall) return noAnswer('walled', `it is behind ${wall.name}; ${wall.advice}`);
      const next = redirectOf(answer, url);
      if (!next || hop === hops) return answer;
      const { target } = this.#mapping.locate(next);
      if (isTwin(next, first)) url = next;
      else if (isOnSite(target)) url = this.#mapping.urlOf(target);
      else return noAnswer('elsewhere', `it redirects to ${next.origin}`);
    }
  }

  /** Null when it is unknown. Under a base path, the file that counts is the host's. */
  async robots(): Promise<RobotsFile | null> {
    const { audited, site } = this.#mapping;
    const url = new URL(site.pathname === '/' ? 'robots.txt' : '/robots.txt', audited);
    const { status, failure, body } = await this.file(url, 'robots', ROBOTS_HOPS);
    if (failure) return null;
    if (!isSuccess(status)) return { status, text: '', bytes: 0 };
    return { status, text: body.toString('utf8', 0, MAX_ROBOTS_BYTES), bytes: body.length };
  }
}

/** `base` is where the page's relative URLs start, and `url` where it was fetched. */
export function resourceOf(
  path: Ref,
  answer: Answer,
  base: URL,
  url: URL,
  references: References,
): Resource {
  const { status, headers, body } = answer;
  const resource: Resource = { path, status };
  if (answer.failure) return { ...resource, failure: answer.failure };
  const location = locationOf(answer);
  if (location !== undefined) resource.location = references.reference(location, url);
  if (!isSuccess(status)) return resource;

  const type = mediaType(headers);
  const robots = headerLines(headers, 'x-robots-tag');
  if (type) resource.type = type;
  if (robots.length > 0) resource.robots = robots;
  if (answer.bytes !== undefined) resource.bytes = answer.bytes;
  if (isHtml(answer)) {
    resource.ms = answer.ms;
    if (/gzip|br|deflate|zstd/i.test(header(headers, 'content-encoding') ?? ''))
      resource.compressed = true;
    if (/max-age\s*=\s*"?0*[1-9]/i.test(header(headers, 'strict-transport-security') ?? ''))
      resource.hsts = true;
    resource.html = extractFacts({ url: base, headers, body }, references);
  } else if (body.length > 0) {
    resource.image = imageSize(body);
  }
  // A script that is only labelled as HTML is parsed as a page, and has no doctype.
  const noSniff = /^\s*nosniff\b/i.test(header(headers, 'x-content-type-options') ?? '');
  if (noSniff && !resource.html?.doctype) resource.nosniff = true;
  return resource;
}
