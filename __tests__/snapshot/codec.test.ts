import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { defaultOptions } from '../../src/config/options.js';
import { audit } from '../../src/index.js';
import { runAudit } from '../../src/pipeline/audit.js';
import { decodeSnapshot, encodeSnapshot } from '../../src/snapshot/codec.js';
import { diffOf, NO_DIFF } from '../support/findings.js';
import { tempFolder } from '../support/folder.js';
import { serveSite } from '../support/site.js';

const SITE = {
  '/a': {
    head: '<link rel="alternate" hreflang="de" href="/de"><link rel="stylesheet" href="/a.css">',
    body: '<img src="/social.png" srcset="/b.png 2x"><form action="/send"><label>Mail <input name="mail" required></label></form><a href="/old#x" rel="nofollow">Old</a>',
  },
  '/old': { redirect: '/a' },
};

async function stored() {
  const { snapshot } = await runAudit({ ...defaultOptions(), url: [(await serveSite(SITE)).url] });
  return { snapshot, bytes: await encodeSnapshot(snapshot) };
}

test('encoding and decoding a snapshot keeps every fact', async () => {
  const { snapshot, bytes } = await stored();
  expect(decodeSnapshot(bytes, 'x')).toEqual(snapshot);
  expect(decodeSnapshot(gunzipSync(bytes), 'x')).toEqual(snapshot);
});

test('a damaged, unrelated or newer file is rejected with an error that names it', async () => {
  const { bytes } = await stored();
  const edited = (change: object) =>
    gzipSync(JSON.stringify({ ...JSON.parse(String(gunzipSync(bytes))), ...change }));
  const open = (data: Buffer) => () => decodeSnapshot(data, 'old.gz');
  expect(open(bytes.subarray(0, 200))).toThrow('The snapshot old.gz is damaged');
  expect(open(edited({ resources: 7 }))).toThrow('resources is invalid');
  expect(open(edited({ resources: [{ path: '/', status: '200' }] }))).toThrow(
    'resources.0.status is invalid',
  );
  expect(open(edited({ version: 99 }))).toThrow('old.gz has snapshot format 99');
  expect(open(Buffer.from('{"schemaVersion":1}'))).toThrow('old.gz is not a crawlgate snapshot');
});

test('a baseline may be the output folder or its snapshot file', async () => {
  const { url } = await serveSite(SITE);
  const out = tempFolder();
  await audit({ url, out });
  const renamed = join(out, 'main.bin');
  writeFileSync(renamed, readFileSync(join(out, 'snapshot.json.gz')));
  for (const baseline of [out, renamed])
    expect(diffOf(await audit({ url, baseline }))).toEqual(NO_DIFF);
  await expect(audit({ url, baseline: join(out, 'nope.gz') })).rejects.toThrow('nope.gz');
});
