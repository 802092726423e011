import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeText, readTextFile } from '../../src/input/text-file.js';
import { writeWholeFile } from '../../src/util/write-file.js';
import { tempFolder } from '../support/folder.js';

const TEXT = 'user-agent: café “bot” €\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8 with two BOMs', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a BOM', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a BOM', utf16(`\uFEFF${TEXT}`).swap16()],
  ['windows-1252', Buffer.from('user-agent: caf\xe9 \x93bot\x94 \x80\n', 'latin1')],
])('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('a stray byte in UTF-8 affects only one character', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.of(0x92)]))).toBe(`${TEXT}\uFFFD`);
});

test('decodes an empty file', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});

test('says why a file cannot be read', async () => {
  const folder = tempFolder();
  await expect(readTextFile(join(folder, 'urls.txt'), 'the URL list')).rejects.toThrow(
    `Cannot read the URL list ${join(folder, 'urls.txt')}: it does not exist.`,
  );
  await expect(readTextFile(folder, 'URL list')).rejects.toThrow('it is a directory');
});

test('replaces a file, creates its folder and leaves no temporary file', async () => {
  const folder = join(tempFolder(), 'a/b');
  await writeWholeFile(join(folder, 'file'), 'one');
  await writeWholeFile(join(folder, 'file'), 'two');
  expect(readdirSync(folder)).toEqual(['file']);
  expect(readFileSync(join(folder, 'file'), 'utf8')).toBe('two');
});

test('a failed write names the file and changes nothing', async () => {
  const folder = tempFolder({ 'taken/keep': 'kept' });
  await expect(writeWholeFile(join(folder, 'taken'), 'new')).rejects.toThrow(
    /Cannot write .*taken/,
  );
  expect(readdirSync(folder, { recursive: true })).toEqual(['taken', join('taken', 'keep')]);
});
