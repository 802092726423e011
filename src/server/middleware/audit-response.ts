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

/** Undefined for a fragment. Throws for an encoding that cannot be read. */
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
  /** By path, so that a reload does not say it all again. */
  const said = new Map<string, string>();
  return (request, response) => {
    if (request.method !== 'GET') return;
    const path = (request as { originalUrl?: string }).originalUrl ?? request.url ?? '/';
    const origin = URL.parse(`http://${request.headers.host}`)?.origin ?? 'http://localhost';
    watchResponse(response, (body, headers) => {
      try {
        const page = auditBody(body, headers, origin + path);
        if (!page) return;
        // The prototype's answer, since the response's own says "sent" while it is held.
        if (!Reflect.get(Object.getPrototypeOf(response) as object, 'headersSent', response)) {
          response.setHeader('X-SEO-Score', page.score ?? 'n/a');
          response.setHeader('X-SEO-Grade', page.grade ?? 'n/a');
        }
        const message = describe(path, page);
        if (message && said.get(path) !== message) log(message);
        if (said.size >= MAX_REMEMBERED) said.clear();
        said.set(path, message);
      } catch (error) {
        console.warn(`crawlgate: ${oneLine(`${path} could not be audited: ${messageOf(error)}`)}`);
      }
    });
  };
}
