export const id = 431;
export const ids = [431];
export const modules = {

/***/ 53431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HttpSource: () => (/* binding */ HttpSource)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/config/version.js
var version = __webpack_require__(741);
// EXTERNAL MODULE: ./src/page/headers.js
var page_headers = __webpack_require__(6246);
;// CONCATENATED MODULE: ./src/crawl/sources/dispatcher.js
/** Connections that are kept alive, through the environment's proxy if it names one. */
async function openDispatcher(lookup) {
    const options = {
        headersTimeout: 0,
        bodyTimeout: 0,
        maxHeaderSize: 256 * 1024,
        ...(lookup && { connect: { lookup } }),
    };
    if (Object.entries(process.env).some(([name, url]) => /^https?_proxy$/i.test(name) && url)) {
        const { EnvHttpProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(875), __webpack_require__.e(526)]).then(__webpack_require__.t.bind(__webpack_require__, 44526, 19));
        return new EnvHttpProxyAgent({ ...options, proxyTunnel: false });
    }
    // The whole package takes a tenth of a second to load, and its agent a fifth of that.
    const { default: Agent } = await __webpack_require__.e(/* import() */ 875).then(__webpack_require__.t.bind(__webpack_require__, 65875, 19));
    return new Agent(options);
}

// EXTERNAL MODULE: ./src/crawl/sources/exchange.js
var exchange = __webpack_require__(23666);
// EXTERNAL MODULE: ./src/crawl/sources/pace.js
var sources_pace = __webpack_require__(65728);
// EXTERNAL MODULE: ./src/crawl/sources/source.js
var source = __webpack_require__(346);
;// CONCATENATED MODULE: ./src/crawl/sources/http.js







const USER_AGENT = `Mozilla/5.0 (compatible; crawlgate/${version/* VERSION */.x}; +https://github.com/crawlgate/crawlgate)`;
const FIRST_BACKOFF_MS = 150;
const MAX_WAIT_MS = 60_000;
const MAX_TIMER_MS = 2 ** 31 - 1;
const TRANSIENT = new Set([408, 425, 500, 502, 503, 504, 520, 521, 522, 523, 524]);
/** A site over HTTP, with keep-alive, compression, retries and the environment's proxies. */
class HttpSource {
    requests = 0;
    #settings;
    #dispatcher;
    #paces = new Map();
    constructor(settings) {
        this.#settings = settings;
        if (settings.signal)
            (0,external_node_events_.setMaxListeners)(0, settings.signal);
        this.#dispatcher = openDispatcher(settings.lookup);
    }
    async fetch(url, purpose) {
        const { retries, signal, timeout } = this.#settings;
        const dispatcher = await this.#dispatcher;
        const pace = this.#paceOf(url.origin);
        const timeoutMs = Math.min(timeout * 1000, MAX_TIMER_MS);
        const request = { url, purpose, headers: this.#headersFor(url), timeoutMs, signal };
        for (let attempt = 0;; attempt++) {
            await pace.turn(signal);
            if (signal?.aborted)
                return exchange/* STOPPED */.y;
            this.requests++;
            const answer = await (0,exchange/* exchange */.c)(dispatcher, request);
            const backoffMs = Math.min(FIRST_BACKOFF_MS * 3 ** attempt, MAX_WAIT_MS);
            if (isThrottled(answer)) {
                const pauseMs = retryAfterMs(answer) ?? backoffMs * 3;
                if (attempt >= retries || pauseMs > MAX_WAIT_MS) {
                    return (0,source/* noAnswer */.qE)('throttled', `it kept answering ${answer.status}`, answer.status);
                }
                pace.throttled(pauseMs);
            }
            else if (attempt < retriesFor(answer, retries)) {
                await (0,sources_pace/* sleep */.y)(backoffMs * (1 + Math.random() / 4), signal);
            }
            else {
                pace.answered();
                return answer;
            }
        }
    }
    pace(origin, seconds) {
        this.#paceOf(origin).floorMs = seconds * 1000;
    }
    async close() {
        await (await this.#dispatcher).destroy();
    }
    #paceOf(origin) {
        let pace = this.#paces.get(origin);
        if (!pace)
            this.#paces.set(origin, (pace = new sources_pace/* Pace */.o()));
        return pace;
    }
    #headersFor(url) {
        const { secret, userAgent = USER_AGENT } = this.#settings;
        const trusted = url.origin === secret?.origin || `http://${url.host}` === secret?.origin;
        return {
            'user-agent': userAgent,
            accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
            'accept-encoding': 'gzip, deflate, br',
            ...(url.hostname.endsWith('.vercel.app') && { 'x-vercel-skip-toolbar': '1' }),
            ...(trusted && secret.headers),
        };
    }
}
function isThrottled(answer) {
    return answer.status === 429 || (answer.status === 503 && retryAfterMs(answer) !== undefined);
}
function retriesFor(answer, retries) {
    // Each try costs the whole timeout.
    if (answer.failure === 'timeout')
        return Math.min(retries, 1);
    const transient = answer.failure === 'network' || TRANSIENT.has(answer.status);
    return transient && !answer.final ? retries : 0;
}
function retryAfterMs({ headers }) {
    const value = (0,page_headers/* header */.wx)(headers, 'retry-after')?.trim();
    if (!value)
        return undefined;
    const ms = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
    return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}


/***/ })

};
