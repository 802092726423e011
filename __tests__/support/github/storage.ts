import type { Reply, Request } from './http.js';
import type { State } from './state.js';

const CONTAINER = '/account/container/';
const SIGNATURE = 'stand-in';

export const signedUrl = (state: State, blob: string) =>
  `${state.storageUrl}${CONTAINER}${blob}?sig=${SIGNATURE}`;

function put(state: State, blob: string, { url, body }: Request): Reply {
  const upload = state.uploads.get(blob);
  if (!upload) return { status: 403 };
  if (url.searchParams.get('comp') === 'block') {
    upload.blocks.set(url.searchParams.get('blockid')!, body);
    return { status: 201 };
  }
  const order = [...body.toString().matchAll(/<(?:Latest|Uncommitted)>([^<]+)</g)];
  const blocks = order.map(([, id]) => upload.blocks.get(id));
  if (!blocks.every((block) => block !== undefined)) return { status: 400 };
  upload.zip = Buffer.concat(blocks);
  return { status: 201 };
}

/** Blob storage: another origin, which takes a signed URL and no other credential. */
export function answerStorage(state: State, request: Request): Reply {
  const { url, headers, method } = request;
  if (headers.authorization) return { status: 400 };
  if (url.searchParams.get('sig') !== SIGNATURE) return { status: 403 };
  const blob = url.pathname.slice(CONTAINER.length);
  if (method === 'PUT') return put(state, blob, request);
  const artifact = state.artifacts.find(({ id }) => `${id}.zip` === blob);
  if (!artifact) return { status: 404 };
  return { status: 200, headers: { 'content-type': 'application/zip' }, body: artifact.zip };
}
