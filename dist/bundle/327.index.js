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

// EXTERNAL MODULE: ./src/crawl/fetch/body.js + 10 modules
var fetch_body = __webpack_require__(32369);
// EXTERNAL MODULE: ./src/crawl/fetch/fetcher.js
var fetcher = __webpack_require__(18050);
// EXTERNAL MODULE: ./src/page/headers.js
var page_headers = __webpack_require__(6246);
// EXTERNAL MODULE: ./src/pipeline/audit-html.js
var audit_html = __webpack_require__(5198);
// EXTERNAL MODULE: ./src/report/plain.js
var plain = __webpack_require__(32585);
// EXTERNAL MODULE: ./src/util/errors.js
var errors = __webpack_require__(36920);
;// CONCATENATED MODULE: ./src/server/middleware/watch.js

/**
 * How long a response is held back. This is enough for a static file or for compression to finish.
 * A page that streams for longer is sent without the score headers.
 */
const HOLD_MS = 100;
const METHODS = ['writeHead', 'write', 'end', 'flushHeaders'];
/** Converts headers in any form that `writeHead` accepts to one list of values per header name. */
function givenHeaders(given) {
    const list = Array.isArray(given) ? given : Object.entries(given);
    const flat = Array.isArray(list[0]) ? list.flat() : list;
    const headers = {};
    for (let at = 0; at + 1 < flat.length; at += 2)
        (headers[String(flat[at]).toLowerCase()] ??= []).push(...[flat[at + 1]].flat().map(String));
    return headers;
}
/**
 * Passes the body of an HTML response to `onPage`, without changing it. The response is held back
 * for `HOLD_MS`. If it ends within that time, `onPage` can still set headers.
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
        // If any header is already set, Node 20 keeps only the last value of a name that repeats in a
        // list. Passing an object keeps all the values.
        if (Array.isArray(args[at]))
            args[at] = given;
        [chunks, held] = [[], []];
        timer = setTimeout(release, HOLD_MS);
        // Error handlers and compression middleware must see the response as already started.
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
            // The original caller has already returned, so it cannot catch this error.
            response.destroy(error);
        }
    };
    const gather = ([chunk, encoding]) => {
        if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array))
            return;
        const copy = typeof chunk === 'string'
            ? Buffer.from(chunk, typeof encoding === 'string' ? encoding : 'utf8')
            : Buffer.from(chunk);
        if ((bytes += copy.length) > fetcher/* MAX_PAGE_BYTES */.rd)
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
/** Returns undefined for an HTML fragment. Throws if the body cannot be decompressed. */
function auditBody(body, headers, url) {
    const html = (0,fetch_body/* decompress */.mF)(body, (0,page_headers/* header */.wx)(headers, 'content-encoding')?.toLowerCase() ?? '', fetcher/* MAX_PAGE_BYTES */.rd);
    return /<(?:!doctype html|html|head|title|body)\b/i.test((0,fetcher/* bodyStart */.ld)(html, 4096))
        ? (0,audit_html/* auditHtml */.f)(html, { url, headers })
        : undefined;
}
function responseAuditor(log) {
    /** The last message for each path, so that a reload does not log the same message again. */
    const lastLogged = new Map();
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
                // `watchResponse` overrides `headersSent` with true while it holds the response, so read
                // the real value from the prototype.
                if (!Reflect.get(Object.getPrototypeOf(response), 'headersSent', response)) {
                    response.setHeader('X-SEO-Score', page.score ?? 'n/a');
                    response.setHeader('X-SEO-Grade', page.grade ?? 'n/a');
                }
                const message = describe(path, page);
                if (message && lastLogged.get(path) !== message)
                    log(message);
                if (lastLogged.size >= MAX_REMEMBERED)
                    lastLogged.clear();
                lastLogged.set(path, message);
            }
            catch (error) {
                console.warn(`crawlgate: ${(0,plain/* oneLine */.TN)(`${path} could not be audited: ${(0,errors/* messageOf */.b)(error)}`)}`);
            }
        });
    };
}


/***/ })

};
