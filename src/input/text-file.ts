import { isAscii, isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { decodeBuffer } from 'encoding-sniffer';
import { AuditError } from '../util/errors.js';
import { describeFileError } from '../util/file-error.js';

export interface TextFile {
  /** The file's path, as messages show it. */
  name: string;
  text: string;
}

/** Decodes UTF-8 or UTF-16, with or without a BOM. Anything else is decoded as windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  // Node's TextDecoder is not used, because some releases decode windows-1252 as Latin-1.
  return decodeBuffer(buffer, { userEncoding: encodingOf(buffer) }).replace(/^\uFEFF+/, '');
}

/**
 * Encodes a text as `original` is encoded, with its BOM if it has one. Undefined if that encoding
 * cannot hold the text, or if `original` has bytes that decoding would lose. A file that is all
 * ASCII shows no encoding, so `ifAscii` decides.
 */
export function encodeLike(text: string, original: Buffer, ifAscii = 'UTF-8'): Buffer | undefined {
  const detected = encodingOf(original);
  const encoding = detected === 'UTF-8' && isAscii(original) ? ifAscii : detected;
  const encode = (content: string): Buffer => {
    if (encoding === 'UTF-8') return Buffer.from(content);
    if (encoding === 'UTF-16LE') return Buffer.from(content, 'utf16le');
    if (encoding === 'UTF-16BE') return Buffer.from(content, 'utf16le').swap16();
    const allBytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const characters = decodeBuffer(allBytes, { userEncoding: encoding });
    return Buffer.from(Array.from(content, (character) => characters.indexOf(character)));
  };
  const bom = ['', '\uFEFF'].find((start) => encode(start + decodeText(original)).equals(original));
  const bytes = encode((bom ?? '') + text);
  const isExact = decodeBuffer(bytes, { userEncoding: encoding }) === text;
  return bom !== undefined && isExact ? bytes : undefined;
}

export function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'UTF-8';

  // In UTF-16, every other byte of an ASCII character is zero.
  const sample = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 8) return 'UTF-16LE';
  if (zerosAt(0) > sample.length / 8) return 'UTF-16BE';
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'UTF-8' : 'windows-1252';
}

/**
 * One invalid byte must not change the encoding of the whole file. The test is safe because text in
 * a legacy encoding is almost never valid UTF-8 by chance.
 */
function isMostlyUtf8(bytes: Buffer): boolean {
  const wide = bytes.toString().match(/\P{ASCII}/gu) ?? [];
  return wide.filter((character) => character === '\uFFFD').length <= wide.length / 2;
}

/** `description` names the file in error messages, for example "the URL list". */
export async function readBytes(path: string, description: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    const named = /^the /i.test(description) ? `the${description.slice(3)}` : `the ${description}`;
    throw new AuditError(`Cannot read ${named} ${path}: ${describeFileError(error)}.`, {
      cause: error,
    });
  }
}

export async function readTextFile(path: string, description: string): Promise<string> {
  return decodeText(await readBytes(path, description));
}
