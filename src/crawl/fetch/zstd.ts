import { Decompress } from 'fzstd';

const FRAME_START = 0xfd2fb528;
/** The largest window that browsers accept in a response (RFC 9659). */
const MAX_WINDOW = 8 * 1024 * 1024;

/** Decodes zstd. Like Node's own decoders, it throws a RangeError past `maxOutputLength`. */
export function zstdDecompress(data: Buffer, options: { maxOutputLength: number }): Buffer {
  const limit = options.maxOutputLength;
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (const frame of framesOf(data, limit)) {
    new Decompress((chunk) => {
      length += chunk.length;
      if (length > limit) throw new RangeError('The decoded body is too large');
      chunks.push(chunk);
    }).push(frame, true);
  }
  return Buffer.concat(chunks);
}

/**
 * Splits the data into frames. The decoder reserves as much memory as a frame's header asks for,
 * so each header is checked first.
 */
function* framesOf(data: Buffer, limit: number): Generator<Buffer> {
  const numberAt = (at: number, bytes: number): number => {
    if (at + bytes > data.length) throw new Error('The zstd data is cut short');
    return data.subarray(at, at + bytes).reduceRight((sum, byte) => sum * 256 + byte, 0);
  };
  for (let start = 0, at = 0; at < data.length; start = at) {
    const magic = numberAt(at, 4);
    // A skippable frame holds no content.
    if (magic >>> 4 === 0x184d2a5) {
      at += 8 + numberAt(at + 4, 4);
      continue;
    }
    if (magic !== FRAME_START) throw new Error('The data is not zstd');

    const flags = numberAt(at + 4, 1);
    const hasWindow = (flags & 0x20) === 0;
    const window = hasWindow ? numberAt(at + 5, 1) : 0;
    if (2 ** (10 + (window >> 3)) > MAX_WINDOW) throw new Error('The zstd window is too large');
    at += 5 + Number(hasWindow) + ([0, 1, 2, 4][flags & 3] ?? 0);
    const sizeBytes = [Number(!hasWindow), 2, 4, 8][flags >> 6] ?? 0;
    if (numberAt(at, sizeBytes) > limit) throw new RangeError('The decoded body is too large');
    at += sizeBytes;

    for (let isLast = false; !isLast;) {
      const block = numberAt(at, 3);
      const repeatsOneByte = ((block >> 1) & 3) === 1;
      isLast = (block & 1) === 1;
      at += 3 + (repeatsOneByte ? 1 : block >> 3);
    }
    const hasChecksum = (flags & 4) !== 0;
    if (hasChecksum) at += 4;
    yield data.subarray(start, at);
  }
}
