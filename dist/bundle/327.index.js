export const id = 327;
export const ids = [327];
export const modules = {

/***/ 79708:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  responseAuditor: () => (/* binding */ responseAuditor)
});

// EXTERNAL MODULE: ./src/audit-html.js
var audit_html = __webpack_require__(3);
// EXTERNAL MODULE: ./src/config/errors.js
var errors = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/crawl/sources/body.js + 10 modules
var sources_body = __webpack_require__(73191);
// EXTERNAL MODULE: ./src/crawl/sources/source.js
var source = __webpack_require__(346);
// EXTERNAL MODULE: ./src/page/headers.js
var page_headers = __webpack_require__(6246);
// EXTERNAL MODULE: ./src/report/plain.js
var plain = __webpack_require__(32585);
;// CONCATENATED MODULE: ./src/server/middleware/watch.js

/** Long enough for a file or a compressor to finish. A page that streams for longer is let go. */
const HOLD_MS = 100;
const METHODS = ['writeHead', 'write', 'end', 'flushHeaders'];
/** What `writeHead` was given, as an object or as a list, with each name once. */
function givenHeaders(given) {
    const list = Array.isArray(given) ? given : Object.entries(given);
    const flat = Array.isArray(list[0]) ? list.flat() : list;
    const headers = {};
    for (let at = 0; at + 1 < flat.length; at += 2)
        (headers[String(flat[at]).toLowerCase()] ??= []).push(...[flat[at + 1]].flat().map(String));
    return headers;
}
/**
 * Shows `onPage` the bytes of an HTML response, and changes none of them. The response is held back
 * for a moment, so that `onPage` can still set headers if it ends by then.
 */
function watchResponse(response, onPage) {
    const target = response;
    let headers;
    let chunks;
    let bytes = 0;
    let held;
    let timer;
    const begin = (method, args) => {
        const at = method === 'writeHead'
            ? args.findIndex((each) => typeof each === 'object' && each !== null)
            : -1;
        const given = at < 0 ? {} : givenHeaders(args[at]);
        headers = { ...givenHeaders(response.getHeaders()), ...given };
        const status = method === 'writeHead' ? args[0] : response.statusCode;
        if (status !== 200 || !/^\s*text\/html/i.test(String(headers['content-type'])))
            return;
        // Once any header is set, Node 20 keeps only the last of a list's equal names.
        if (Array.isArray(args[at]))
            args[at] = given;
        [chunks, held] = [[], []];
        timer = setTimeout(release, HOLD_MS);
        // To an error handler, and to a compressor, the response has begun.
        Object.defineProperty(response, 'headersSent', { value: true, configurable: true });
    };
    const release = () => {
        const calls = held ?? [];
        held = undefined;
        clearTimeout(timer);
        Reflect.deleteProperty(response, 'headersSent');
        try {
            for (const call of calls)
                call();
        }
        catch (error) {
            // The caller that would have caught it is gone.
            response.destroy(error);
        }
    };
    const gather = ([chunk, encoding]) => {
        if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array))
            return;
        const copy = typeof chunk === 'string'
            ? Buffer.from(chunk, typeof encoding === 'string' ? encoding : 'utf8')
            : Buffer.from(chunk);
        if ((bytes += copy.length) > source/* MAX_PAGE_BYTES */.rd)
            chunks = undefined;
        chunks?.push(copy);
    };
    for (const method of METHODS) {
        const original = target[method].bind(response);
        target[method] = (...args) => {
            if (!headers)
                begin(method, args);
            if (chunks && (method === 'write' || method === 'end'))
                gather(args);
            if (chunks && headers && method === 'end') {
                const body = Buffer.concat(chunks);
                chunks = undefined;
                onPage(body, headers);
            }
            if (held && chunks && method !== 'flushHeaders') {
                held.push(() => original(...args));
                return method === 'write' ? true : response;
            }
            if (held)
                release();
            return original(...args);
        };
    }
}

;// CONCATENATED MODULE: ./src/server/middleware/audit-response.js







const MAX_REMEMBERED = 1000;
function describe(path, { score, grade, findings }) {
    const lines = findings
        .filter(({ severity }) => severity !== 'notice')
        .map(({ severity, message, rule }) => `  ${severity.padEnd(8)}${(0,plain/* oneLine */.TN)(message, 200)} [${rule}]`);
    return lines.length > 0
        ? [
            `crawlgate: ${(0,plain/* oneLine */.TN)(path, 200)}${score === null ? '' : ` scores ${score} (${grade})`}`,
            ...lines,
        ].join('\n')
        : '';
}
/** Undefined for a fragment. Throws for an encoding that cannot be read. */
function auditBody(body, headers, url) {
    const html = (0,sources_body/* unpack */.l1)(body, (0,page_headers/* header */.wx)(headers, 'content-encoding')?.toLowerCase() ?? '', source/* MAX_PAGE_BYTES */.rd);
    return /<(?:!doctype html|html|head|title|body)\b/i.test((0,source/* start */.ni)(html, 4096))
        ? (0,audit_html/* auditHtml */.f)(html, { url, headers })
        : undefined;
}
function responseAuditor(log) {
    /** By path, so that a reload does not say it all again. */
    const said = new Map();
    return (request, response) => {
        if (request.method !== 'GET')
            return;
        const path = request.originalUrl ?? request.url ?? '/';
        const origin = URL.parse(`http://${request.headers.host}`)?.origin ?? 'http://localhost';
        watchResponse(response, (body, headers) => {
            try {
                const page = auditBody(body, headers, origin + path);
                if (!page)
                    return;
                // The prototype's answer, since the response's own says "sent" while it is held.
                if (!Reflect.get(Object.getPrototypeOf(response), 'headersSent', response)) {
                    response.setHeader('X-SEO-Score', page.score ?? 'n/a');
                    response.setHeader('X-SEO-Grade', page.grade ?? 'n/a');
                }
                const message = describe(path, page);
                if (message && said.get(path) !== message)
                    log(message);
                if (said.size >= MAX_REMEMBERED)
                    said.clear();
                said.set(path, message);
            }
            catch (error) {
                console.warn(`crawlgate: ${(0,plain/* oneLine */.TN)(`${path} could not be audited: ${(0,errors/* messageOf */.b)(error)}`)}`);
            }
        });
    };
}


/***/ })

};
