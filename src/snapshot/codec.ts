import { gunzipSync, gzipSync } from 'node:zlib';
import { AuditError } from '../config/errors.js';
import type { Link } from '../page/facts.js';
import { storedSnapshot, type StoredSnapshot } from './schema.js';
import type { Resource, Snapshot } from './types.js';

export const SNAPSHOT_FILE = 'snapshot.json.gz';
const FORMAT = 'crawlgate-snapshot';
const FORMAT_VERSION = 1;
// Just under the longest string that V8 can hold.
const MAX_UNPACKED_MB = 500;

/** Gzipped JSON, in which each distinct link stands once and pages refer to it by number. */
export function encodeSnapshot(snapshot: Snapshot): Buffer {
  const numbers = new Map<Link, number>();
  const numberOf = (link: Link): number => {
    let number = numbers.get(link);
    if (number === undefined) numbers.set(link, (number = numbers.size));
    return number;
  };
  const resources = snapshot.resources.map(({ html, ...resource }) =>
    html ? { ...resource, html: { ...html, links: html.links.map(numberOf) } } : resource,
  );
  const stored: StoredSnapshot = { ...snapshot, resources, links: [...numbers.keys()] };
  return gzipSync(JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, ...stored }));
}

/** Opens a snapshot, gzipped or unpacked. `name` is what errors call it. */
export function decodeSnapshot(bytes: Uint8Array, name: string): Snapshot {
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
  if (!parsed.success) throw damaged(name, `${parsed.error.issues[0]?.path.join('.')} is invalid`);

  const { links, resources, ...rest } = parsed.data;
  const linkAt = (number: number): Link => {
    const link = links[number];
    if (!link) throw damaged(name, `link ${number} is missing`);
    return link;
  };
  return {
    ...rest,
    resources: resources.map(({ html, ...resource }): Resource =>
      html ? { ...resource, html: { ...html, links: html.links.map(linkAt) } } : resource,
    ),
  };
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

function damaged(name: string, why: string): AuditError {
  return new AuditError(`The snapshot ${name} is damaged: ${why}.`);
}
