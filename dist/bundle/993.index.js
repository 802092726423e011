export const id = 993;
export const ids = [993];
export const modules = {

/***/ 56993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   postJson: () => (/* binding */ postJson)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44526);
/* harmony import */ var _config_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(741);




const MAX_WAIT_SECONDS = 10;
/** Returns the status. Follows no redirect, and tries again only when throttled: nothing is posted twice. */
async function postJson(url, body, timeout) {
    const dispatcher = new undici__WEBPACK_IMPORTED_MODULE_2__.EnvHttpProxyAgent({ proxyTunnel: false });
    const login = Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(`${url.username}:${url.password}`)).toString('base64');
    const headers = {
        'content-type': 'application/json',
        'user-agent': `crawlgate/${_config_version_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION */ .x}`,
        ...((url.username || url.password) && { authorization: `Basic ${login}` }),
    };
    const post = () => {
        const signal = AbortSignal.timeout(Math.ceil(timeout * 1000));
        return (0,undici__WEBPACK_IMPORTED_MODULE_2__.request)(url, { method: 'POST', headers, body, dispatcher, signal });
    };
    try {
        const first = await post();
        await first.body.dump();
        const wait = Number(first.headers['retry-after'] ?? 1);
        if (first.statusCode !== 429 || !(wait <= MAX_WAIT_SECONDS))
            return first.statusCode;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(Math.max(wait, 0) * 1000);
        const second = await post();
        await second.body.dump();
        return second.statusCode;
    }
    finally {
        await dispatcher.destroy();
    }
}


/***/ })

};
