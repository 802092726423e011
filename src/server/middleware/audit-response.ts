import type { IncomingMessage, ServerResponse } from 'node:http';
import { decompress } from '../../crawl/fetch/body.js';
import { MAX_PAGE_BYTES, bodyStart } from '../../crawl/fetch/fetcher.js';
import { header, type Headers } from '../../page/headers.js';
import { auditHtml, type PageAudit } from '../../pipeline/audit-html.js';
import { oneLine } from '../../report/plain.js';
import { messageOf } from '../../util/errors.js';
import { watchResponse } from './watch.js';

const MAX_REMEMBERED = 1000;

function describe(path: string, { score, grade, findings }: PageAudit): string {
  const lines = findings
    .filter(({ severity }) => severity !== 'notice')
    .map(
      ({ severity, message, rule }) => `  ${severity.padEnd(8)}${oneLine(message, 200)} [${rule}]`,
    );
  return lines.length > 0
    ? [
        `crawlgate: ${oneLine(path, 200)}${score === null ? '' : ` scores ${score} (${grade})`}`,
        ...lines,
      ].join('\n')
    : '';
}

/** Returns undefined for an HTML fragment. Throws if the body cannot be decompressed. */
function auditBody(body: Buffer, headers: Headers, url: string): PageAudit | undefined {
  const html = decompress(
    body,
    header(headers, 'content-encoding')?.toLowerCase() ?? '',
    MAX_PAGE_BYTES,
  );
  return /<(?:!doctype html|html|head|title|body)\b/i.test(bodyStart(html, 4096))
    ? auditHtml(html, { url, headers })
    : undefined;
}

export function responseAuditor(
  log: (message: string) => void,
): (request: IncomingMessage, response: ServerResponse) => void {
  /** The last message for each path, so that a reload does not log the same message again. */
  const lastLogged = new Map<string, string>();
  return (request, response) => {
    if (request.method !== 'GET') return;
    const path = (request as { originalUrl?: string }).originalUrl ?? request.url ?? '/';
    const origin = URL.parse(`http://${request.headers.host}`)?.origin ?? 'http://localhost';
    watchResponse(response, (body, headers) => {
      try {
        const page = auditBody(body, headers, origin + path);
        if (!page) return;
        // `watchResponse` overrides `headersSent` with true while it holds the response, so read
        // the real value from the prototype.
        if (!Reflect.get(Object.getPrototypeOf(response) as object, 'headersSent', response)) {
          response.setHeader('X-SEO-Score', page.score ?? 'n/a');
          response.setHeader('X-SEO-Grade', page.grade ?? 'n/a');
        }
        const message = describe(path, page);
        if (message && lastLogged.get(path) !== message) log(message);
        if (lastLogged.size >= MAX_REMEMBERED) lastLogged.clear();
        lastLogged.set(path, message);
      } catch (error) {
        console.warn(`crawlgate: ${oneLine(`${path} could not be audited: ${messageOf(error)}`)}`);
      }
    });
  };
}
