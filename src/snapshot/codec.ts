import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGzip, gunzipSync, type Gzip } from 'node:zlib';
import type { Link, PageFacts } from '../page/facts.js';
import { AuditError } from '../util/errors.js';
import { stopHeapGrowth } from '../util/heap.js';
import { jsonPieces } from '../util/json-pieces.js';
import { storedResource, storedSnapshot, type StoredPage, type StoredResource } from './schema.js';
import type { Resource, Snapshot } from './types.js';

export const SNAPSHOT_FILE = 'snapshot.json.gz';
const FORMAT = 'crawlgate-snapshot';
const FORMAT_VERSION = 1;
// Just under the longest string that V8 can hold.
const MAX_UNPACKED_MB = 500;
/** Large enough for any one compressed piece, so gzip needs the main thread only once a piece. */
const GZIP_CHUNK = 1024 * 1024;
const LARGE_BYTES = 1024 * 1024;

/**
 * Encodes a snapshot as gzipped JSON. Each distinct link is stored once, and pages refer to it by
 * its index.
 */
export function encodeSnapshot(snapshot: Snapshot): Promise<Buffer> {
  const numbers = new Map<Link, number>();
  const numberOf = (link: Link): number => {
    let number = numbers.get(link);
    if (number === undefined) numbers.set(link, (number = numbers.size));
    return number;
  };
  const store = (page?: PageFacts): StoredPage | undefined =>
    page && { ...page, links: page.links.map(numberOf) };
  function* resources(): Generator<StoredResource> {
    for (const { html, rendering, ...resource } of snapshot.resources)
      yield {
        ...resource,
        html: store(html),
        rendering: rendering && { ...rendering, raw: store(rendering.raw) },
      };
  }
  // `links` must come last, because the links get their numbers while `resources` is written.
  const stored = { ...snapshot, resources: resources(), links: numbers.keys() };
  const text = jsonPieces({ format: FORMAT, version: FORMAT_VERSION, ...stored });
  const chunkSize = Math.min(GZIP_CHUNK, 4096 * (snapshot.resources.length + 1));
  return buffer(Readable.from(text).compose<Gzip>(createGzip({ chunkSize })));
}

/** Decodes a snapshot, gzipped or not. `name` identifies it in error messages. */
export function decodeSnapshot(bytes: Uint8Array, name: string): Snapshot {
  if (bytes.length > LARGE_BYTES) stopHeapGrowth();
  const data = readJson(bytes, name);
  if (typeof data !== 'object' || data === null || !('format' in data) || data.format !== FORMAT) {
    throw new AuditError(`${name} is not a crawlgate snapshot; use a run's ${SNAPSHOT_FILE}.`);
  }
  const version = 'version' in data ? data.version : undefined;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new AuditError(
      `${name} has snapshot format ${version}, and this release reads up to ${FORMAT_VERSION}; upgrade crawlgate.`,
    );
  }
  const parsed = storedSnapshot.safeParse(data);
  if (!parsed.success) throw invalid(name, parsed.error.issues[0]?.path ?? []);

  const { links, resources, ...rest } = parsed.data;
  const linkAt = (number: number): Link => {
    const link = links[number];
    if (!link) throw damaged(name, `link ${number} is missing`);
    return link;
  };
  // Validate each resource separately, and keep the original object. Keeping zod's copy of every
  // resource would double the memory use.
  const restore = (stored: unknown, index: number): Resource => {
    const { data: checked, error } = storedResource.safeParse(stored);
    if (error) throw invalid(name, ['resources', index, ...(error.issues[0]?.path ?? [])]);
    const resource = stored as Resource;
    if (resource.html) resource.html.links = checked.html?.links.map(linkAt) ?? [];
    const raw = resource.rendering?.raw;
    if (raw) raw.links = checked.rendering?.raw?.links.map(linkAt) ?? [];
    return resource;
  };
  return { ...rest, resources: resources.map(restore) };
}

function readJson(bytes: Uint8Array, name: string): unknown {
  let unpacked = bytes;
  try {
    if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
      unpacked = gunzipSync(bytes, { maxOutputLength: MAX_UNPACKED_MB * 1024 * 1024 });
    }
  } catch (error) {
    if (error instanceof RangeError) {
      throw new AuditError(`The snapshot ${name} unpacks past the limit of ${MAX_UNPACKED_MB} MB.`);
    }
    throw damaged(name, 'its gzip data is corrupt or cut short');
  }
  try {
    return JSON.parse(new TextDecoder().decode(unpacked));
  } catch {
    throw damaged(name, 'it is not valid JSON');
  }
}

function invalid(name: string, path: PropertyKey[]): AuditError {
  return damaged(name, `${path.join('.')} is invalid`);
}

function damaged(name: string, why: string): AuditError {
  return new AuditError(`The snapshot ${name} is damaged: ${why}.`);
}
