import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { imageDimensionsFromData } from 'image-dimensions';
import { header, headerLines, type Headers } from '../../page/headers.js';
import { quote } from '../../util/hints.js';
import { MAX_IMAGE_START, NO_BODY } from './fetcher.js';
import { joinChunks } from './spare-memory.js';
import { zstdDecompress } from './zstd.js';

/** A body up to this size is read to the end, which is cheaper than opening a new connection. */
const CHEAP_TO_DRAIN = 128 * 1024;

/** Servers put these in `Content-Encoding` by mistake. None of them changes the body. */
const NOT_AN_ENCODING = /^(?:|identity|none|utf-?8|iso-8859-1|binary|[78]bit|aws-chunked)$/;

export class UnknownEncoding extends Error {}

export class BodyTooLarge extends Error {
  readonly limit: number;

  constructor(limit: number) {
    super('The body is too large');
    this.limit = limit;
  }
}

export function imageSize(start: Buffer): { width: number; height: number } | undefined {
  try {
    const size = imageDimensionsFromData(start);
    return size && { width: size.width, height: size.height };
  } catch {
    return undefined;
  }
}

/** Collects only as much of a response body as is needed. */
export class BodyReader {
  readonly #need: number | 'image' | 'none';
  readonly #codings: string[];
  readonly #declared: number | undefined;
  readonly #chunks: Buffer[] = [];
  #received = 0;
  #satisfied: boolean;

  constructor(need: number | 'image' | 'none', headers: Headers) {
    this.#codings = headerLines(headers, 'content-encoding')
      .flatMap((line) =>
        line
          .trim()
          .toLowerCase()
          .split(/\s*,\s*/),
      )
      .filter((coding) => !NOT_AN_ENCODING.test(coding));
    const length = header(headers, 'content-length');
    this.#declared = length && /^\d+$/.test(length) ? Number(length) : undefined;
    this.#need = need;
    this.#satisfied = need === 'none' || (need === 'image' && this.#codings.length > 0);
  }

  /** Returns whether to go on reading. */
  add(chunk: Buffer): boolean {
    this.#received += chunk.length;
    const size = Math.max(this.#received, this.#declared ?? 0);
    if (typeof this.#need === 'number' && size > this.#need) throw new BodyTooLarge(this.#need);
    if (!this.#satisfied) {
      this.#chunks.push(chunk);
      this.#satisfied =
        this.#need === 'image' &&
        (this.#received >= MAX_IMAGE_START || imageSize(Buffer.concat(this.#chunks)) !== undefined);
    }
    return !this.#satisfied || size <= CHEAP_TO_DRAIN;
  }

  /** `whole` is true if the response was read to the end. */
  finish(whole: boolean): { body: Buffer; bytes?: number } {
    const [first = NO_BODY, second] = this.#chunks;
    const body = second ? joinChunks(this.#chunks) : first;
    const limit = this.#need;
    if (typeof limit !== 'number') {
      const sent = whole ? this.#received : this.#declared;
      return { body, bytes: this.#codings.length === 0 ? sent : undefined };
    }
    const decoded = this.#codings.reduceRight(
      (data, coding) => decompress(data, coding, limit),
      body,
    );
    return { body: decoded, bytes: decoded.length };
  }
}

type Decoder = (data: Buffer, options: { maxOutputLength: number; chunkSize: number }) => Buffer;

const DECODERS: Record<string, Decoder> = {
  gzip: gunzipSync,
  'x-gzip': gunzipSync,
  br: brotliDecompressSync,
  zstd: zstdDecompress,
  // Some servers leave out the zlib wrapper, and browsers accept both.
  deflate: (data, options) =>
    (((data[0] ?? 0) & 0x0f) === 8 ? inflateSync : inflateRawSync)(data, options),
};

export function decompress(data: Buffer, coding: string, limit: number): Buffer {
  if (data.length === 0 || NOT_AN_ENCODING.test(coding)) return data;
  const decode = Object.hasOwn(DECODERS, coding) ? DECODERS[coding] : undefined;
  if (!decode) throw new UnknownEncoding(`its Content-Encoding ${quote(coding)} is unknown`);
  try {
    return decode(data, { maxOutputLength: limit, chunkSize: 64 * 1024 });
  } catch (error) {
    if (error instanceof RangeError) throw new BodyTooLarge(limit);
    throw new Error(`its ${coding} data is corrupt or cut short`, { cause: error });
  }
}
