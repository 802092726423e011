import { isAscii, isUtf8 } from 'node:buffer';
import { decodeBuffer } from 'encoding-sniffer';
import { ResultType, Sniffer } from 'encoding-sniffer/sniffer';
import type { Charset } from './facts.js';

// The HTML standard looks for the charset in the first 1,024 bytes only, but browsers also accept a
// later tag in the head.
const SNIFFED_BYTES = 64 * 1024;

const SOURCES: Record<ResultType, Charset['source']> = {
  [ResultType.BOM]: 'bom',
  [ResultType.PASSED]: 'header',
  [ResultType.XML_PREFIX]: 'meta',
  [ResultType.META_TAG]: 'meta',
  [ResultType.XML_ENCODING]: 'meta',
  [ResultType.DEFAULT]: 'none',
};

/**
 * Picks the encoding as a browser does: from the BOM, then the header, then the meta tag. Without
 * any of these, it uses UTF-8 if the bytes are valid UTF-8, and windows-1252 otherwise.
 */
export function toUtf8(bytes: Buffer, contentType = ''): { utf8: Buffer; charset: Charset } {
  const ascii = isAscii(bytes);
  const validUtf8 = ascii || isUtf8(bytes);
  const { encoding, resultType } = sniff(bytes, contentType, validUtf8);
  const charset: Charset = { used: encoding, source: SOURCES[resultType] };
  if (!ascii) charset.wide = true;

  if (encoding === 'UTF-8') {
    if (!validUtf8) charset.malformed = true;
    return { utf8: resultType === ResultType.BOM ? bytes.subarray(3) : bytes, charset };
  }
  const html = decodeBuffer(bytes, { userEncoding: encoding });
  if (html.includes('\uFFFD')) charset.malformed = true;
  return { utf8: Buffer.from(html), charset };
}

function sniff(bytes: Buffer, contentType: string, validUtf8: boolean): Sniffer {
  const sniffer = new Sniffer({
    maxBytes: SNIFFED_BYTES,
    transportLayerEncodingLabel: /charset\s*=\s*["']?([^\s;"']+)/i.exec(contentType)?.[1],
    defaultEncoding: validUtf8 ? 'UTF-8' : 'windows-1252',
  });
  // Read in small chunks, because most pages declare their encoding in the first few hundred bytes.
  for (let start = 0; start < Math.min(bytes.length, SNIFFED_BYTES); start += 256) {
    sniffer.write(bytes.subarray(start, start + 256));
    if (sniffer.resultType <= ResultType.META_TAG) break;
  }
  return sniffer;
}
