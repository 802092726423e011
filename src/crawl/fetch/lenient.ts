// undici refuses a response that has a control character in a header, but browsers load it.
// Such a request is made again with Node's own HTTP client, which has a lenient parser.

import type { Socket } from 'node:net';
import type { buildConnector, Dispatcher } from 'undici';

type Connector = buildConnector.connector;
type Handler = Dispatcher.DispatchHandler;

/** `connect` must apply the same address checks as the dispatcher. */
export function withLenientRetry(
  dispatcher: Dispatcher,
  connect: Connector,
  maxHeaderSize: number,
): Dispatcher {
  return dispatcher.compose((dispatch) => (options, handler) => {
    if (options.method !== 'GET') return dispatch(options, handler);
    let started = false;
    return dispatch(options, {
      onRequestStart: (...args) => handler.onRequestStart?.(...args),
      onResponseData: (...args) => handler.onResponseData?.(...args),
      onResponseEnd: (...args) => handler.onResponseEnd?.(...args),
      onResponseStart(...args) {
        started = true;
        handler.onResponseStart?.(...args);
      },
      onResponseError(controller, error) {
        if (started || error.name !== 'HTTPParserError')
          return handler.onResponseError?.(controller, error);
        requestLeniently(options, handler, connect, maxHeaderSize).catch((failure: Error) =>
          handler.onResponseError?.(controller, failure),
        );
      },
    });
  });
}

async function requestLeniently(
  { origin, path, headers }: Dispatcher.DispatchOptions,
  handler: Handler,
  connect: Connector,
  maxHeaderSize: number,
): Promise<void> {
  const { request } = await import('node:http');
  const { host, hostname, port, protocol } = new URL(String(origin));
  const socket = await new Promise<Socket>((resolve, reject) =>
    connect({ host, hostname: hostname.replace(/^\[|\]$/g, ''), port, protocol }, (...result) =>
      result[0] === null ? resolve(result[1]) : reject(result[0]),
    ),
  );
  // The connection is used only once, so a malformed response cannot corrupt the next one.
  const sent = request({
    path,
    headers: { host, ...(headers as Record<string, string>), connection: 'close' },
    createConnection: () => socket,
    insecureHTTPParser: true,
    maxHeaderSize,
  });
  const controller: Dispatcher.DispatchController = {
    aborted: false,
    paused: false,
    reason: null,
    abort: (reason) => void sent.destroy(reason),
    pause: () => void socket.pause(),
    resume: () => void socket.resume(),
  };
  const fail = (error: Error): void => handler.onResponseError?.(controller, error);
  sent.on('error', fail).on('response', (response) => {
    const lines = Object.entries(response.headersDistinct).map(
      ([name, values = []]) => [name, values.length === 1 ? values[0] : values] as const,
    );
    handler.onResponseStart?.(controller, response.statusCode ?? 0, Object.fromEntries(lines));
    response
      .on('data', (chunk: Buffer) => handler.onResponseData?.(controller, chunk))
      .on('end', () => handler.onResponseEnd?.(controller, {}))
      .on('error', fail);
  });
  sent.end();
  handler.onRequestStart?.(controller, {});
}
