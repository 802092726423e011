export const id = 519;
export const ids = [519];
export const modules = {

/***/ 91519:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PagespeedMeter: () => (/* binding */ PagespeedMeter)
/* harmony export */ });
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44526);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91471);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36920);
/* harmony import */ var _util_sleep_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68148);




const ENDPOINT = 'https://pagespeedonline.googleapis.com/pagespeedonline/v5/runPagespeed';
/** The service loads the page itself, which can take a minute or two. */
const TIMEOUT_MS = 120_000;
const RETRY_MS = 2000;
const FIELD_KEYS = {
    lcp: 'LARGEST_CONTENTFUL_PAINT_MS',
    inp: 'INTERACTION_TO_NEXT_PAINT',
    cls: 'CUMULATIVE_LAYOUT_SHIFT_SCORE',
    fcp: 'FIRST_CONTENTFUL_PAINT_MS',
    ttfb: 'EXPERIMENTAL_TIME_TO_FIRST_BYTE',
};
const measured = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ numericValue: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() })
    .transform(({ numericValue }) => numericValue);
const result = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    lighthouseResult: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        categories: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ performance: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ score: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().nullish() }) }),
        audits: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
            'largest-contentful-paint': measured,
            'cumulative-layout-shift': measured,
            'total-blocking-time': measured,
            'first-contentful-paint': measured,
            'server-response-time': measured.catch(0),
        }),
    }),
    loadingExperience: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        origin_fallback: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
        metrics: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ percentile: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional() })).optional(),
    })
        .optional(),
});
/** Measures a public page with PageSpeed Insights. */
class PagespeedMeter {
    /** The service caches its result for a while, so more requests would return the same sample. */
    runs = 1;
    #options;
    #key;
    #signal;
    #dispatcher = new undici__WEBPACK_IMPORTED_MODULE_0__.EnvHttpProxyAgent({ proxyTunnel: false, headersTimeout: TIMEOUT_MS });
    constructor(options, key, signal) {
        this.#options = options;
        this.#key = key;
        this.#signal = signal;
    }
    async measure({ mapping }, path) {
        const { vitalsProfile: profile, pagespeedUrl = ENDPOINT } = this.#options;
        const url = new URL(pagespeedUrl);
        const query = {
            url: mapping.urlOf(path).href,
            strategy: profile.toUpperCase(),
            category: 'PERFORMANCE',
            key: this.#key,
        };
        for (const [name, value] of Object.entries(query))
            url.searchParams.set(name, value);
        let { status, text } = await this.#request(url);
        if (status === 0 || status === 429 || status >= 500) {
            await (0,_util_sleep_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .y)(RETRY_MS, this.#signal);
            ({ status, text } = await this.#request(url));
        }
        // Do not show the service's error message, because it may contain the key.
        if (status === 401 || status === 403 || (status === 400 && /API[ _]key/i.test(text)))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .AuditError */ .M(`PageSpeed Insights refused the key (${status}); check pagespeed-key, and that its API is enabled.`);
        if (status !== 200)
            return `PageSpeed Insights ${status ? `responded with ${status}` : 'did not respond'}`;
        return readingOf(text, profile) ?? 'PageSpeed Insights could not load it';
    }
    close() {
        return this.#dispatcher.destroy();
    }
    async #request(url) {
        try {
            const { statusCode, body } = await (0,undici__WEBPACK_IMPORTED_MODULE_0__.request)(url, {
                dispatcher: this.#dispatcher,
                signal: this.#signal,
            });
            return { status: statusCode, text: await body.text() };
        }
        catch {
            return { status: 0, text: '' };
        }
    }
}
function readingOf(text, profile) {
    let data;
    try {
        data = result.parse(JSON.parse(text));
    }
    catch {
        return undefined;
    }
    const { audits, categories } = data.lighthouseResult;
    const { metrics, origin_fallback: isOriginData } = data.loadingExperience ?? {};
    const field = Object.entries(isOriginData ? {} : FIELD_KEYS).flatMap(([name, key]) => {
        const value = metrics?.[key]?.percentile;
        return value === undefined ? [] : [[name, name === 'cls' ? value / 100 : value]];
    });
    const { score } = categories.performance;
    return {
        profile,
        sample: {
            lcp: Math.round(audits['largest-contentful-paint']),
            cls: Number(audits['cumulative-layout-shift'].toFixed(3)),
            tbt: Math.round(audits['total-blocking-time']),
            fcp: Math.round(audits['first-contentful-paint']),
            ttfb: Math.round(audits['server-response-time']),
        },
        ...(typeof score === 'number' && { performanceScore: Math.round(score * 100) }),
        ...(field.length > 0 && { field: Object.fromEntries(field) }),
    };
}


/***/ })

};
